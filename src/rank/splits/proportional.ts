import { outWeights } from "../links";
import { bracketed } from "../working";
import { divideWeights, explainOutWeight } from "./divided";
import type { Split } from "./split";

/** M[v][u] = w(u→v) / out(u). */
export const proportional: Split = {
  share: (weighted) => divideWeights(weighted, outWeights),
  explain(question, weight, share) {
    const out = explainOutWeight(question);
    const working = [weight, out.value].map((value) => bracketed(question.write(value))).join(" ÷ ");
    return [
      out,
      { label: "Share", working: out.value === 0 ? `${working}, which counts as 0` : working, value: share },
    ];
  },
};
