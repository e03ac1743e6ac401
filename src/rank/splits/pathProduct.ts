// The product of two sparse matrices, for the splits whose shares follow paths of two links.
import { overLimit } from "../../graph/errors";
import { nodeCount, type Links } from "../../graph/graph";
import { formatCount } from "../../graph/words";
import type { Shares } from "../shares";
import { CEILING } from "../vectors";

/** About a second's work, and 240 MB. */
const MOST_PATHS = 2e8;
const MOST_ENTRIES = 2e7;

/**
 * Row i holds, for each j, the total over the paths i→k→j of the first link's weight times the second's.
 * `second` has no link of weight 0. `split` names the split in a refusal.
 */
export function pathProduct(first: Links, second: Links, split: string): Shares {
  const refuseBeyond = (most: number, count: number, things: string): void => {
    if (count <= most) return;
    throw overLimit(
      `A ${split} split of this graph has ${formatCount(count)} ${things}, and the limit is ${formatCount(most)}: choose another split, or a part of the graph.`,
    );
  };
  refuseBeyond(MOST_PATHS, countPaths(first, second), "paths to follow");
  // The entries are counted before any memory is taken for them.
  const starts = rowStarts(first, second);
  refuseBeyond(MOST_ENTRIES, starts[starts.length - 1], "derived links");
  return fillRows(first, second, starts);
}

function countPaths({ targets, weights }: Links, { starts }: Links): number {
  let paths = 0;
  for (let link = 0; link < targets.length; link++) {
    if (weights[link] !== 0) paths += starts[targets[link] + 1] - starts[targets[link]];
  }
  return paths;
}

function rowStarts(first: Links, { starts: onward, targets: ends }: Links): Int32Array {
  const starts = new Int32Array(nodeCount(first) + 1);
  const lastRow = new Int32Array(nodeCount(first)).fill(-1);
  for (let i = 0, link = 0, entries = 0; i < lastRow.length; i++) {
    for (const last = first.starts[i + 1]; link < last; link++) {
      if (first.weights[link] === 0) continue;
      const k = first.targets[link];
      for (let next = onward[k], end = onward[k + 1]; next < end; next++) {
        if (lastRow[ends[next]] !== i) entries++;
        lastRow[ends[next]] = i;
      }
    }
    starts[i + 1] = entries;
  }
  return starts;
}

function fillRows(first: Links, second: Links, starts: Int32Array): Shares {
  const { starts: onward, targets: ends, weights } = second;
  const count = nodeCount(first);
  const sources = new Int32Array(starts[count]);
  const values = new Float64Array(starts[count]);
  const placeOf = new Int32Array(count).fill(-1);
  for (let i = 0, link = 0, held = 0; i < count; i++) {
    const rowStart = held;
    for (const last = first.starts[i + 1]; link < last; link++) {
      const weight = first.weights[link];
      if (weight === 0) continue;
      const k = first.targets[link];
      for (let next = onward[k], end = onward[k + 1]; next < end; next++) {
        const j = ends[next];
        if (placeOf[j] < rowStart) sources[(placeOf[j] = held++)] = j;
        values[placeOf[j]] += weight * weights[next];
      }
    }
    // A product of weights can leave the range of numbers at either end, and shares hold no zero.
    for (let entry = rowStart; entry < held; entry++) {
      values[entry] = values[entry] > CEILING ? CEILING : values[entry] || Number.MIN_VALUE;
    }
  }
  return { starts, sources, values };
}
