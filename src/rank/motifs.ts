// Finds the node triples whose links, self-links aside, are exactly those of a motif.
import { overLimit } from "../graph/errors";
import { linkCount, nodeCount, type Links } from "../graph/graph";
import { LinkList } from "../graph/links";
import { formatCount } from "../graph/words";
import { degrees } from "./links";
import type { Settings } from "./settings";

export type Motif = Settings["motif"];
type Corner = 0 | 1 | 2;
type Triple = [number, number, number];

/** Each motif's links, between its corners a = 0, b = 1 and c = 2. */
// prettier-ignore
export const MOTIF_LINKS: Record<Motif, [from: Corner, to: Corner][]> = {
  M1: [[0, 1], [1, 2], [2, 0]],
  M2: [[0, 1], [1, 0], [1, 2], [2, 0]],
  M3: [[0, 1], [1, 0], [1, 2], [2, 1], [2, 0]],
  M4: [[0, 1], [1, 0], [1, 2], [2, 1], [2, 0], [0, 2]],
  M5: [[0, 1], [1, 2], [0, 2]],
  M6: [[0, 1], [0, 2], [1, 2], [2, 1]],
  M7: [[1, 0], [2, 0], [1, 2], [2, 1]],
};

/** A few seconds' work. */
const MOST_CHECKS = 1e9;

// How a pair is linked, as seen from its first node. Both ways is their sum.
const OUT = 1;
const BACK = 2;

/** The shape of a triple, from how its pairs (0, 1), (0, 2) and (1, 2) are linked. */
const shapeOf = (first: number, second: number, third: number): number =>
  first | (second << 2) | (third << 4);

/** For each shape that is the motif: which of the triple's nodes play a, b and c. */
function castings(motif: Motif): (Triple | undefined)[] {
  const table = new Array<Triple | undefined>(64).fill(undefined);
  for (const a of [0, 1, 2]) {
    for (const b of [0, 1, 2].filter((corner) => corner !== a)) {
      const cast: Triple = [a, b, 3 - a - b];
      const ways: Triple = [0, 0, 0];
      for (const [from, to] of MOTIF_LINKS[motif]) {
        ways[cast[from] + cast[to] - 1] += cast[from] < cast[to] ? OUT : BACK;
      }
      table[shapeOf(...ways)] ??= cast;
    }
  }
  return table;
}

/**
 * Each linked pair once, weighing OUT, BACK or both. It is listed under the node with fewer links,
 * which keeps the hubs' lists short and meets each triangle once.
 */
function linkedPairs(links: Links, among?: ReadonlySet<number>): Links {
  const { into, outOf } = degrees(links);
  const list = new LinkList(among ? undefined : linkCount(links));
  for (let u = 0; u < nodeCount(links); u++) {
    if (among && !among.has(u)) continue;
    for (let link = links.starts[u]; link < links.starts[u + 1]; link++) {
      const v = links.targets[link];
      if (v === u || (among && !among.has(v))) continue;
      if ((into[u] + outOf[u] - into[v] - outOf[v] || u - v) < 0) list.add(u, v, OUT);
      else list.add(v, u, BACK);
    }
  }
  return list.group(nodeCount(links));
}

function refuseIfTooDense({ starts, targets }: Links): void {
  const checks = targets.reduce((total, node) => total + starts[node + 1] - starts[node], 0);
  if (checks <= MOST_CHECKS) return;
  throw overLimit(
    `Counting motifs in this graph would take ${formatCount(checks)} checks, and the limit is ${formatCount(MOST_CHECKS)}: choose other weights, or a part of the graph.`,
  );
}

/** Calls `visit` with each instance's first node and its three places in `pairs`, until it returns false. */
function eachInstance(
  pairs: Links,
  motif: Motif,
  visit: (u: number, uv: number, uw: number, vw: number, cast: Triple) => boolean,
): void {
  refuseIfTooDense(pairs);
  const { starts, targets, weights: ways } = pairs;
  const casts = castings(motif);
  const placeOf = new Int32Array(nodeCount(pairs)).fill(-1);
  for (let u = 0; u < placeOf.length; u++) {
    const [first, end] = [starts[u], starts[u + 1]];
    for (let uw = first; uw < end; uw++) placeOf[targets[uw]] = uw;
    for (let uv = first; uv < end; uv++) {
      for (let vw = starts[targets[uv]], last = starts[targets[uv] + 1]; vw < last; vw++) {
        const uw = placeOf[targets[vw]];
        if (uw < first) continue;
        const cast = casts[shapeOf(ways[uv], ways[uw], ways[vw])];
        if (cast && !visit(u, uv, uw, vw, cast)) return;
      }
    }
  }
}

/** Counting takes far longer than mixing, and a change of α needs only that. */
const lastCounted = new WeakMap<Links, { motif: Motif; counts: Links }>();

/** The symmetric matrix C: how many instances hold each pair of nodes. */
export function motifCounts(links: Links, motif: Motif): Links {
  const last = lastCounted.get(links);
  const counts = last?.motif === motif ? last.counts : countMotifs(links, motif);
  lastCounted.set(links, { motif, counts });
  return counts;
}

function countMotifs(links: Links, motif: Motif): Links {
  const pairs = linkedPairs(links);
  const counts = new Int32Array(linkCount(pairs));
  eachInstance(pairs, motif, (_, uv, uw, vw) => {
    counts[uv]++;
    counts[uw]++;
    counts[vw]++;
    return true;
  });
  const list = new LinkList();
  for (let u = 0; u < nodeCount(pairs); u++) {
    for (let pair = pairs.starts[u]; pair < pairs.starts[u + 1]; pair++) {
      if (counts[pair] === 0) continue;
      list.add(u, pairs.targets[pair], counts[pair]);
      list.add(pairs.targets[pair], u, counts[pair]);
    }
  }
  return list.group(nodeCount(pairs));
}

/** Up to `most` instances, each as its nodes a, b and c; with `among`, only those wholly among these nodes. */
export function motifInstances(
  links: Links,
  motif: Motif,
  most: number,
  among?: ReadonlySet<number>,
): Triple[] {
  const pairs = linkedPairs(links, among);
  const found: Triple[] = [];
  eachInstance(pairs, motif, (u, uv, uw, _, [a, b, c]) => {
    const nodes = [u, pairs.targets[uv], pairs.targets[uw]];
    return found.length < most && found.push([nodes[a], nodes[b], nodes[c]]) < most;
  });
  return found;
}

/** The nodes that complete an instance with u and v. */
export function motifThirds(links: Links, motif: Motif, u: number, v: number): number[] {
  if (u === v) return [];
  const [fromU, fromV] = [waysFrom(links, u), waysFrom(links, v)];
  const casts = castings(motif);
  const thirds: number[] = [];
  for (let w = 0; w < fromU.length; w++) {
    if (w !== u && w !== v && casts[shapeOf(fromU[v], fromU[w], fromV[w])]) thirds.push(w);
  }
  return thirds;
}

function waysFrom(links: Links, node: number): Uint8Array {
  const ways = new Uint8Array(nodeCount(links));
  for (let source = 0; source < ways.length; source++) {
    for (let link = links.starts[source]; link < links.starts[source + 1]; link++) {
      if (source === node) ways[links.targets[link]] |= OUT;
      if (links.targets[link] === node) ways[source] |= BACK;
    }
  }
  return ways;
}
