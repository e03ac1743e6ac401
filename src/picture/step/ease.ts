// A step that is too quick or too crowded to follow: the discs ease to their new ranks, and only one node's parcels fly.
import { lerp } from "../../graph/geometry";
import type { Model } from "../../rank/model";
import type { Step } from "../../rank/run";
import { EMPTY_STORES, parcelOf, passage, whole, type Amounts } from "./holdings";
import { amountOf, type Transfer } from "./ledger";
import { eased } from "./phases";

const MOST_PARCELS = 40;

/** The largest parcels between this node and the others that are drawn. */
export function parcelsOfNode(
  model: Model,
  before: Step,
  after: Step,
  drawn: readonly number[],
  node: number,
): Transfer[] {
  const { starts, sources, values } = model.shares;
  const isDrawn = new Set(drawn);
  const all: Transfer[] = [];
  for (const to of drawn) {
    for (let entry = starts[to]; entry < starts[to + 1]; entry++) {
      const from = sources[entry];
      const amount = model.settings.d * values[entry] * before.ranks[from];
      if ((from === node || (to === node && isDrawn.has(from))) && amount > 0)
        all.push({ kind: "link", from, to, amount });
    }
  }
  // Where shares make rank, a parcel may be more than its source has, or than its target ends with.
  const fitting: Transfer[] = [];
  for (const each of all.sort((a, b) => b.amount - a.amount).slice(0, MOST_PARCELS)) {
    const along = (end: "from" | "to"): number =>
      amountOf([each, ...fitting.filter((other) => other[end] === each[end])]) * (1 - 1e-12);
    if (along("from") <= before.ranks[Number(each.from)] && along("to") <= after.ranks[Number(each.to)])
      fitting.push(each);
  }
  return fitting;
}

export function easeAt(
  before: Step,
  after: Step,
  drawn: readonly number[],
  flying: readonly Transfer[],
  fraction: number,
): Amounts {
  const part = eased(fraction);
  const { left, landed } = passage(fraction);
  let elsewhere = lerp(before.total, after.total, part);
  const nodes = drawn.map((node) => {
    const sent = amountOf(flying.filter(({ from }) => from === node));
    const received = amountOf(flying.filter(({ to }) => to === node));
    const [had, gets] = [before.ranks[node], after.ranks[node]];
    elsewhere -= lerp(had, gets, part);
    const rest = Math.max(0, lerp(had - sent, gets - received, part));
    // Its links end where they would if it kept its parcels.
    return { ...whole(rest + sent * (1 - left) + received * landed), had: lerp(had, gets, part) };
  });
  return {
    nodes,
    parcels: flying.flatMap((each) => parcelOf(each, fraction)),
    stores: EMPTY_STORES,
    elsewhere: drawn.length < before.ranks.length ? Math.max(0, elsewhere) : 0,
  };
}
