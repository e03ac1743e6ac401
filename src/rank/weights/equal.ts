import type { Weighting } from "./weighting";

export const equal: Weighting = {
  weigh: (links) => ({ ...links, weights: new Float64Array(links.weights.length).fill(1) }),
  explain: (_, weight) => [{ label: "Weight, the same for every link", working: "1", value: weight }],
};
