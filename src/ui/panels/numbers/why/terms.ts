// A node's rank as a short sum, in words and numbers.
import { counted, formatCount } from "../../../../graph/words";
import { formatRank } from "../../../../picture/numbers";
import { toDigits } from "../../../../rank/formatShare";
import type { Model } from "../../../../rank/model";
import { scaleFactor } from "../../../../rank/resolve";
import type { Step } from "../../../../rank/run";
import { explainRank } from "../../../../study/explain/explain";
import type { Run } from "../../../../study/history/run";

export interface RankTerm {
  readonly label: string;
  readonly working: string;
  /** At the scale shown. */
  readonly value: number;
  /** The node that it comes from. */
  readonly source?: number;
  readonly id?: string;
}

export interface Sum {
  readonly terms: readonly RankTerm[];
  /** What the terms' sum is divided by. */
  readonly rescale?: RankTerm;
}

const MOST_SOURCES = 8;

/** Ranks are decimals, so no fraction stands beside them: an even split is written as a division. */
function partOf(part: number): string {
  const ways = Math.round(1 / part);
  if (Math.abs(part * ways - 1) < 1e-12) return ways === 1 ? "" : ` ÷ ${formatCount(ways)}`;
  return ` × ${Number(toDigits(part, part < 0.1 ? 3 : 4))}`;
}

export function sumFor(
  { graph }: Run,
  model: Model,
  node: number,
  before: Step | undefined,
  after: Step,
  decimals: number,
): Sum {
  const { settings } = model;
  const isFilledIn = model.deletion?.order.includes(node);
  // Under scale=max each step has a factor of its own, and the terms are in that of the ranks they come from.
  const factor = scaleFactor(
    settings,
    (before && !isFilledIn && settings.solver !== "surfer" ? before : after).ranks,
  );
  const rank = (value: number): string => formatRank(value * factor, decimals);
  const value = after.ranks[node] * factor;
  const timesN =
    factor === 1 ? "" : ` × ${Number.isInteger(factor) ? formatCount(factor) : toDigits(factor, 3)}`;

  if (settings.solver === "surfer") {
    const visits = settings.surfers * (after.index + 1);
    const working = `${formatCount(Math.round(after.ranks[node] * visits))} of ${formatCount(visits)}${timesN}`;
    return { terms: [{ label: "visits", working, value }] };
  }
  if (!before && !isFilledIn)
    return {
      terms: [
        {
          label: "the start",
          working: value === 0 ? "nothing" : `1${partOf(after.ranks[node])}${timesN}`,
          value,
        },
      ],
    };

  const { links, deadEnds, jump, rescale } = explainRank(model, (before ?? after).ranks, after.ranks, node);
  const d = settings.d === 1 || isFilledIn ? "" : `${settings.d} × `;
  const listed = links.length > MOST_SOURCES + 1 ? links.slice(0, MOST_SOURCES) : links;
  const terms: RankTerm[] = listed.map(({ source, share, rank: held, value: given }) => ({
    label: "from",
    source,
    working: `${d}${rank(held)}${partOf(share)}`,
    value: given * factor,
    id: graph.ids[source],
  }));
  const rest = links.slice(listed.length);
  if (rest.length > 0) {
    terms.push({
      label: "the rest",
      working: counted(rest.length, "more link"),
      value: rest.reduce((sum, link) => sum + link.value, 0) * factor,
    });
  }
  if (deadEnds && deadEnds.part > 0) {
    const kept = settings.dangling === "keep";
    terms.push({
      label: kept ? "kept" : "dead ends",
      working: `${d}${rank(deadEnds.rank)}${partOf(deadEnds.part)}`,
      value: deadEnds.value * factor,
    });
  }
  const jumping = Number((1 - settings.d).toPrecision(12));
  const jumpWorking =
    jump.part === 0
      ? "none land here"
      : settings.teleport === "" && settings.scale === "n"
        ? `1 − ${settings.d}`
        : `${jumping}${partOf(jump.part)}${timesN}`;
  if (jumping > 0 && !isFilledIn)
    terms.push({ label: "jumps", working: jumpWorking, value: jump.value * factor });
  if (terms.length === 0) terms.push({ label: "nothing", working: "no rank arrives", value: 0 });
  const divisor = (rescale?.divisor ?? 1) * (factor / scaleFactor(settings, after.ranks));
  if (!rescale && divisor === 1) return { terms };
  const working = `by the new ${settings.scale === "max" ? "largest" : "total"}`;
  return { terms, rescale: { label: "rescale", working, value: divisor } };
}
