import { explainDegreeParts, weighByDegrees } from "./degreeParts";
import type { Weighting } from "./weighting";

/** w(u→v) = I(v)/ΣI(p) × O(v)/ΣO(p), p over the nodes that u links to. */
export const popularity: Weighting = {
  weigh: (links) => weighByDegrees(links, links, (partIn, partOut) => partIn * partOut),
  explain(question, weight) {
    const parts = explainDegreeParts(question, question.links);
    const working = parts.map(({ value }) => question.write(value)).join(" × ");
    return [...parts, { label: "Weight", working, value: weight }];
  },
};
