import type { Links } from "../../graph/graph";
import { transposed, unweighted } from "../links";
import { explainDegreeParts, weighByDegrees } from "./degreeParts";
import type { Weighting } from "./weighting";

const linksInto = (links: Links): Links => transposed(unweighted(links));

/** w(u→v) = I(v)/ΣI(p) + O(v)/ΣO(p), p over the nodes that link to u. */
export const inOut: Weighting = {
  weigh: (links) => weighByDegrees(links, linksInto(links), (partIn, partOut) => partIn + partOut),
  explain(question, weight) {
    const parts = explainDegreeParts(question, linksInto(question.links));
    const working = parts.map(({ value }) => question.write(value)).join(" + ");
    return [...parts, { label: "Weight", working, value: weight }];
  },
};
