// One scale of area for a whole run: a disc, a wedge, a parcel and a store of the same amount are the same size.
import { lastStepOf, type Run } from "../study/history/run";
import { extraStepOf, hasExtraStep, ledgerBetween } from "./step/amounts";
import { STORES, storesOf, type Store } from "./step/ledger";
import { mannerOf } from "./step/phases";

export interface Scale {
  /** A disc's squared radius, per unit of rank. */
  readonly areaPerRank: number;
  /** The most that each store comes to hold. One that the run never uses has 0. */
  readonly storePeaks: Readonly<Record<Store, number>>;
}

/** In the units of positions. */
export const LARGEST_RADIUS = 52;
/** The radii of all the stores together. */
export const STORES_RADIUS = 84;
const USUAL_RADIUS = 36;
const CROWDED_RADIUS = 32;
const MANY = 40;
/** A step between groups is a pass over all the links. */
const COSTLY_LINKS = 100_000;

/** A crowd spreads wider, so its leader may be larger. Otherwise one hub would shrink all the rest to specks. */
export const largestAmong = (count: number): number => LARGEST_RADIUS * Math.max(1, count / MANY) ** 0.6;

/** Where a run makes rank, everything shrinks as the total grows, or it would outgrow the frame. */
export const shrinkage = (total: number): number => 1 / Math.max(1, total / 1.5);

/** Ranks change most at first. */
const telling = <Item>(all: readonly Item[], first: number, last: number): readonly Item[] =>
  all.length > first + last ? [...all.slice(0, first), ...all.slice(-last)] : all;

function storePeaksOf(run: Run): Record<Store, number> {
  const { model, steps, groups } = run;
  const peaks = { pool: 0, lost: 0, added: 0 };
  if (!model || mannerOf(run) !== "flow") return peaks;
  const [first, last] = model.shares.values.length > COSTLY_LINKS ? [1, 1] : [10, 3];
  for (const place of telling([...steps.keys()], first, last)) {
    const before = steps[place];
    const after = steps.at(place + 1) ?? (hasExtraStep(run) ? extraStepOf(model, before, groups) : undefined);
    if (after?.index !== before.index + 1) continue;
    const held = storesOf(ledgerBetween(model, before, after, groups));
    for (const store of STORES) peaks[store] = Math.max(peaks[store], held[store] * shrinkage(after.total));
  }
  return peaks;
}

/** An average node is of the usual size, unless the best, or a store, would then be too large. */
export function scaleOf(run: Run, drawn: readonly number[]): Scale {
  const storePeaks = storePeaksOf(run);
  let [peak, peakMean] = [Math.max(...Object.values(storePeaks)), 0];
  // In a crowd, a start on one node, or one surfer, would otherwise shrink all the later steps.
  const uneven = run.settings.start !== "" || run.settings.solver === "surfer";
  const first = uneven && drawn.length > MANY && mannerOf(run) === "ease" && lastStepOf(run) > 12 ? 4 : 0;
  const steps = run.steps.filter(({ index }) => index >= first);
  for (const { ranks, total } of telling(steps, 60, 20)) {
    let sum = 0;
    for (const node of drawn) {
      sum += ranks[node] * shrinkage(total);
      peak = Math.max(peak, ranks[node] * shrinkage(total));
    }
    peakMean = Math.max(peakMean, sum / drawn.length);
  }
  const stacked = STORES.reduce((sum, store) => sum + Math.sqrt(storePeaks[store]), 0);
  const areaPerRank = Math.min(
    (drawn.length > MANY ? CROWDED_RADIUS : USUAL_RADIUS) ** 2 / peakMean,
    largestAmong(drawn.length) ** 2 / peak,
    (STORES_RADIUS / stacked) ** 2,
  );
  return { areaPerRank: peak > 0 && areaPerRank < Infinity ? areaPerRank : 0, storePeaks };
}
