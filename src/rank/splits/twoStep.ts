import { findLink } from "../../graph/graph";
import { unweighted } from "../links";
import { MOST_TERMS, writeSum, type ShareLine, type ShareQuestion } from "../working";
import { pathProduct } from "./pathProduct";
import type { Split } from "./split";

/** Rank flows against the paths: from `source` back to `target`, two links upstream. */
function explainPaths({ write, weighted, links, source, target, nameOf }: ShareQuestion): {
  weight: number;
  lines: ShareLine[];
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
    working: writeSum(weights, write),
    value: weight,
  };
  return { weight, lines: [...lines, total] };
}

/** M = W·A, untransposed: row i holds what i receives, from each j that lies two links on. */
export const twoStep = {
  share: (weighted, links) => pathProduct(weighted, unweighted(links), "two-step"),
  explainWeight: explainPaths,
  explain: ({ write }, weight, share) => [
    { label: "Share, that total as it is", working: write(weight), value: share },
  ],
} satisfies Split;
