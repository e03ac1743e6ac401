import { nodeCount, type Links } from "../../graph/graph";
import { counted } from "../../graph/words";
import { outWeights } from "../links";
import { sum } from "../vectors";
import { bracketed } from "../working";
import { divideWeights, explainOutWeight } from "./divided";
import type { Split } from "./split";

function outPlusMean(weighted: Links): Float64Array {
  const out = outWeights(weighted);
  const mean = sum(out) / out.length;
  return out.map((total) => total + mean);
}

/** ArticleRank: M[v][u] = w(u→v) / (out(u) + the mean of out over all nodes). */
export const article: Split = {
  share: (weighted) => divideWeights(weighted, outPlusMean),
  explain(question, weight, share) {
    const out = explainOutWeight(question);
    const [total, count] = [sum(question.weighted.weights), nodeCount(question.weighted)];
    const divisor = `${question.write(out.value)} + ${question.write(total / count)}`;
    return [
      out,
      {
        label: `Mean total weight, over ${counted(count, "node")}`,
        working: `${bracketed(question.write(total))} ÷ ${count}`,
        value: total / count,
      },
      { label: "Share", working: `${bracketed(question.write(weight))} ÷ (${divisor})`, value: share },
    ];
  },
};
