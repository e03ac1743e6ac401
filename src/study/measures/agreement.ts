// How well two rankings of the same nodes agree, and how well one agrees with known scores.
import { areLevel, bestFirst, leaders } from "../../rank/order";

/** Each node's place among the distinct values, from 0 for the lowest. */
function levels(values: Float64Array): Int32Array {
  const order = Int32Array.from(values.keys()).sort((a, b) => values[a] - values[b]);
  const levelOf = new Int32Array(values.length);
  for (let place = 1, level = 0; place < order.length; place++) {
    const [lower, higher] = [values[order[place - 1]], values[order[place]]];
    if (!areLevel(lower, higher)) level++;
    levelOf[order[place]] = level;
  }
  return levelOf;
}

function tiedPairs(sorted: Int32Array | Float64Array): number {
  let pairs = 0;
  for (let place = 1, run = 0; place < sorted.length; place++) {
    run = sorted[place] === sorted[place - 1] ? run + 1 : 0;
    pairs += run;
  }
  return pairs;
}

/** The pairs that are out of order, counted with a Fenwick tree. Every value is below the length. */
function inversions(sequence: Float64Array): number {
  const tree = new Int32Array(sequence.length + 1);
  let count = 0;
  sequence.forEach((value, seen) => {
    count += seen;
    for (let at = value + 1; at > 0; at -= at & -at) count -= tree[at];
    for (let at = value + 1; at < tree.length; at += at & -at) tree[at]++;
  });
  return count;
}

/** Kendall's τ-b, by Knight's method, in O(n log n). Null where one ranking ties all nodes. */
export function kendallTau(a: Float64Array, b: Float64Array): number | null {
  const count = a.length;
  const [levelsA, levelsB] = [levels(a), levels(b)];
  const byBoth = a.map((_, node) => levelsA[node] * count + levelsB[node]).sort();
  const pairs = (count * (count - 1)) / 2;
  const [tiedA, tiedB] = [tiedPairs(levelsA.sort()), tiedPairs(levelsB.sort())];
  if (tiedA === pairs || tiedB === pairs) return null;
  const untied = pairs - tiedA - tiedB + tiedPairs(byBoth);
  const discordant = inversions(byBoth.map((key) => key % count));
  return (untied - 2 * discordant) / Math.sqrt((pairs - tiedA) * (pairs - tiedB));
}

/** The part of one ranking's first k nodes that are among the other's, from 0 to 1. Ties go in node order. */
export function topOverlap(a: Float64Array, b: Float64Array, k: number): number {
  const top = new Set(leaders(a, k));
  return top.size === 0 ? 0 : leaders(b, k).filter((node) => top.has(node)).length / top.size;
}

/** Each is null where the best possible gain is not above 0. */
export interface Ndcg {
  /** Against the k best-scored nodes. */
  readonly ndcg: number | null;
  /** Against the same k nodes in their best order, as in Zhao et al.'s code. */
  readonly withinList: number | null;
}

/** `scores` are by node; nodes without one are passed over. */
export function ndcg(values: Float64Array, scores: ReadonlyMap<number, number>, k: number): Ndcg {
  const ranked = Array.from(bestFirst(values)).flatMap((node) => scores.get(node) ?? []);
  const top = ranked.slice(0, k);
  const gain = (list: number[]): number =>
    list.reduce((total, score, place) => total + score / Math.log2(place + 2), 0);
  const against = (pool: number[]): number | null => {
    const best = gain(pool.toSorted((x, y) => y - x).slice(0, k));
    return best > 0 ? gain(top) / best : null;
  };
  return { ndcg: against(ranked), withinList: against(top) };
}
