import type { Links } from "../../graph/graph";
import { formatShare } from "../formatShare";
import { transposed } from "../links";
import { explainDegreeParts, weighByDegrees } from "./degreeParts";
import type { Weighting } from "./weighting";

// Weights of 1 first, since a link of weight 0 counts here too.
const linksInto = (links: Links): Links => transposed({ ...links, weights: links.weights.map(() => 1) });

/** w(u→v) = I(v)/ΣI(p) + O(v)/ΣO(p), p over the nodes that link to u. */
export const inOut: Weighting = {
  weigh: (links) => weighByDegrees(links, linksInto(links), (partIn, partOut) => partIn + partOut),
  explain(question, weight) {
    const parts = explainDegreeParts(question, linksInto(question.links));
    const working = parts.map(({ value }) => formatShare(value)).join(" + ");
    return [...parts, { label: "Weight", working, value: weight }];
  },
};
