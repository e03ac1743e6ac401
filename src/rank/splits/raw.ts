import { sharesByTarget } from "../shares";
import { CEILING } from "../vectors";
import type { Split } from "./split";

/** M[v][u] = w(u→v). */
export const raw: Split = {
  share: (weighted) =>
    sharesByTarget({ ...weighted, weights: weighted.weights.map((weight) => Math.min(weight, CEILING)) }),
  explain: ({ write }, weight, share) => [
    { label: "Share, the weight as it is", working: write(weight), value: share },
  ],
};
