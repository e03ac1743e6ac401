import { findLink, nodeCount } from "../../graph/graph";
import { transposed } from "../links";
import { MOST_TERMS, writeSum } from "../working";
import { pathProduct } from "./pathProduct";
import type { Split } from "./split";
import { twoStep } from "./twoStep";

/** M = WᵀW: one round of HITS, back along the links to the hubs and forward again. */
export const coCitation: Split = {
  share(weighted) {
    const back = transposed(weighted);
    return pathProduct(back, transposed(back), "co-citation");
  },

  explainWeight({ write, weighted, source, target, nameOf }) {
    const both = source === target ? nameOf(source) : `${nameOf(source)} and ${nameOf(target)}`;
    const hubs = [];
    for (let hub = 0; hub < nodeCount(weighted); hub++) {
      const [back, on] = [source, target].map((end) => weighted.weights[findLink(weighted, hub, end)] ?? 0);
      if (back === 0 || on === 0) continue;
      const working = `${write(back)} × ${write(on)}`;
      hubs.push({ label: `${nameOf(hub)} links to ${both}`, working, value: back * on });
    }
    const products = hubs.map(({ value }) => value);
    const weight = products.reduce((a, b) => a + b, 0);
    const total = {
      label: `All that link to ${both}`,
      working: writeSum(products, write),
      value: weight,
    };
    return { weight, lines: [...hubs.slice(0, MOST_TERMS), total] };
  },

  explain: twoStep.explain,
};
