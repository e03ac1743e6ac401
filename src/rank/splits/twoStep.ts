import { InputError } from "../../graph/errors";
import { findLink, nodeCount, type Links } from "../../graph/graph";
import { formatCount } from "../../graph/words";
import { formatShare } from "../formatShare";
import type { Shares } from "../shares";
import { CEILING } from "../vectors";
import { MOST_TERMS, writeSum, type Line, type Question } from "../working";
import type { Split } from "./split";

/** About a second's work, and 240 MB. */
const MOST_PATHS = 2e8;
const MOST_ENTRIES = 2e7;

function refuseBeyond(most: number, count: number, things: string): void {
  if (count <= most) return;
  throw new InputError(
    `A two-step split of this graph has ${formatCount(count)} ${things}, and the limit is ${formatCount(most)}: choose another split, or a part of the graph.`,
  );
}

/** Calls `visit` for each path i→k→j whose first link has weight, with that weight. */
function eachPathFrom(
  i: number,
  weighted: Links,
  links: Links,
  visit: (j: number, weight: number) => void,
): void {
  for (let first = weighted.starts[i]; first < weighted.starts[i + 1]; first++) {
    const k = weighted.targets[first];
    const weight = weighted.weights[first];
    if (weight === 0) continue;
    for (let second = links.starts[k]; second < links.starts[k + 1]; second++)
      visit(links.targets[second], weight);
  }
}

/** Where each row of W·A starts. It is counted before any memory is taken for it. */
function rowStarts(weighted: Links, links: Links): Int32Array {
  const paths = weighted.targets.reduce(
    (total, k, link) =>
      weighted.weights[link] === 0 ? total : total + links.starts[k + 1] - links.starts[k],
    0,
  );
  refuseBeyond(MOST_PATHS, paths, "paths to follow");

  const starts = new Int32Array(nodeCount(links) + 1);
  const lastRow = new Int32Array(nodeCount(links)).fill(-1);
  let entries = 0;
  for (let i = 0; i < lastRow.length; i++) {
    eachPathFrom(i, weighted, links, (j) => {
      if (lastRow[j] !== i) entries++;
      lastRow[j] = i;
    });
    starts[i + 1] = entries;
  }
  refuseBeyond(MOST_ENTRIES, entries, "derived links");
  return starts;
}

/** W·A, untransposed: row i holds what i receives, from each j that lies two links on. */
function twoStepProduct(weighted: Links, links: Links): Shares {
  const starts = rowStarts(weighted, links);
  const count = nodeCount(links);
  const sources = new Int32Array(starts[count]);
  const values = new Float64Array(starts[count]);
  const placeOf = new Int32Array(count).fill(-1);
  for (let i = 0, next = 0; i < count; i++) {
    eachPathFrom(i, weighted, links, (j, weight) => {
      if (placeOf[j] < starts[i]) {
        placeOf[j] = next++;
        sources[placeOf[j]] = j;
      }
      values[placeOf[j]] = Math.min(values[placeOf[j]] + weight, CEILING);
    });
  }
  return { starts, sources, values };
}

/** Rank flows against the paths: from `source` back to `target`, two links upstream. */
function explainPaths({ weighted, links, source, target, nameOf }: Question): {
  weight: number;
  lines: Line[];
} {
  const firstLinks: number[] = [];
  for (let link = weighted.starts[target]; link < weighted.starts[target + 1]; link++) {
    if (findLink(links, weighted.targets[link], source) >= 0) firstLinks.push(link);
  }
  const weights = firstLinks.map((link) => weighted.weights[link]);
  const weight = weights.reduce((a, b) => a + b, 0);
  const [from, to] = [nameOf(target), nameOf(source)];
  const lines = firstLinks.slice(0, MOST_TERMS).map((link, at) => {
    const through = nameOf(weighted.targets[link]);
    return {
      label: `Path ${from} → ${through} → ${to}`,
      working: `weight of ${from} → ${through}`,
      value: weights[at],
    };
  });
  const total = {
    label: `All two-link paths from ${from} to ${to}`,
    working: writeSum(weights, formatShare),
    value: weight,
  };
  return { weight, lines: [...lines, total] };
}

/** M = W·A. */
export const twoStep = {
  share: twoStepProduct,
  explainWeight: explainPaths,
  explain: (_, weight, share) => [
    { label: "Share, that total as it is", working: formatShare(weight), value: share },
  ],
} satisfies Split;
