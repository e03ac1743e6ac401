import { nodeCount } from "../../graph/graph";
import { CEILING, sum } from "../vectors";
import { bracketed, writeSum } from "../working";
import type { Split } from "./split";
import { twoStep } from "./twoStep";

/** M[i][j] = 1 / (the total of column j of W·A), wherever (W·A)[i][j] ≠ 0. */
export const twoStepTable: Split = {
  share(weighted, links) {
    const product = twoStep.share(weighted, links);
    const { sources, values } = product;
    const totals = new Float64Array(nodeCount(links));
    for (let entry = 0; entry < values.length; entry++) totals[sources[entry]] += values[entry];
    for (let entry = 0; entry < values.length; entry++) {
      values[entry] = Math.min(1 / totals[sources[entry]], CEILING);
    }
    return product;
  },

  explainWeight: twoStep.explainWeight,

  explain({ write, weighted, links, source, nameOf }, weight, share) {
    if (weight === 0) return [{ label: "Share", working: "no path has any weight", value: share }];
    const leadsOn = new Uint8Array(nodeCount(links));
    for (let node = 0; node < leadsOn.length; node++) {
      for (let link = links.starts[node]; link < links.starts[node + 1]; link++) {
        if (links.targets[link] === source) leadsOn[node] = 1;
      }
    }
    const paths = weighted.weights.filter((first, link) => first > 0 && leadsOn[weighted.targets[link]]);
    const total = sum(paths);
    return [
      {
        label: `All two-link paths that end at ${nameOf(source)}`,
        working: writeSum(paths, write),
        value: total,
      },
      { label: "Share", working: `1 ÷ ${bracketed(write(total))}`, value: share },
    ];
  },
};
