import { unweighted } from "../links";
import type { Weighting } from "./weighting";

export const equal: Weighting = {
  weigh: unweighted,
  explain: (_, weight) => [{ label: "Weight, the same for every link", working: "1", value: weight }],
};
