import { findLink, linkCount, nodeCount } from "../../graph/graph";
import { LinkList } from "../../graph/links";
import { listed } from "../../graph/words";
import { formatShare } from "../formatShare";
import { motifCounts, motifThirds } from "../motifs";
import type { Settings } from "../settings";
import { bracketed, MOST_TERMS } from "../working";
import type { Weighting } from "./weighting";

/** A zero entry stays zero under any power. */
const raise = (entry: number, power: number): number => (entry === 0 ? 0 : entry ** power);

interface Mix {
  /** The weight, from an entry of A and one of C. */
  of(a: number, c: number, alpha: number): number;
  write(a: number, c: number, alpha: string, rest: string): string;
}

const MIXES: Record<Settings["mix"], Mix> = {
  linear: {
    of: (a, c, alpha) => alpha * a + (1 - alpha) * c,
    write: (a, c, alpha, rest) => `${alpha} × ${a} + ${rest} × ${c}`,
  },
  "power-sum": {
    of: (a, c, alpha) => raise(a, alpha) + raise(c, 1 - alpha),
    write: (a, c, alpha, rest) => `${a}^${bracketed(alpha)} + ${c}^${bracketed(rest)}`,
  },
  "power-product": {
    of: (a, c, alpha) => raise(a, alpha) * raise(c, 1 - alpha),
    write: (a, c, alpha, rest) => `${a}^${bracketed(alpha)} × ${c}^${bracketed(rest)}`,
  },
};

/** The links A, mixed with the motif counts C. */
export const motif: Weighting = {
  weigh(links, { motif, mix, alpha }) {
    const counts = motifCounts(links, motif);
    const list = new LinkList(linkCount(links) + linkCount(counts));
    const countTo = new Float64Array(nodeCount(links));
    for (let source = 0; source < countTo.length; source++) {
      const [first, end] = [counts.starts[source], counts.starts[source + 1]];
      for (let pair = first; pair < end; pair++) countTo[counts.targets[pair]] = counts.weights[pair];
      for (let link = links.starts[source]; link < links.starts[source + 1]; link++) {
        const target = links.targets[link];
        list.add(source, target, MIXES[mix].of(1, countTo[target], alpha));
        countTo[target] = 0;
      }
      // The counts that are left have no link of their own: these are the derived links.
      for (let pair = first; pair < end; pair++) {
        const target = counts.targets[pair];
        const weight = MIXES[mix].of(0, countTo[target], alpha);
        if (weight > 0) list.add(source, target, weight);
        countTo[target] = 0;
      }
    }
    return list.group(countTo.length);
  },

  explain({ links, source, target, nameOf, settings: { motif, mix, alpha } }, weight) {
    const linked = findLink(links, source, target) < 0 ? 0 : 1;
    const thirds = motifThirds(links, motif, source, target);
    return [
      {
        label: `Link from ${nameOf(source)} to ${nameOf(target)}`,
        working: linked ? "in the graph" : "not in the graph",
        value: linked,
      },
      {
        label: `${motif} triangles that hold both`,
        working: thirds.length > 0 ? `with ${listed(thirds.map(nameOf), "and", MOST_TERMS)}` : "none",
        value: thirds.length,
      },
      {
        label: "Weight",
        working: MIXES[mix].write(linked, thirds.length, formatShare(alpha), formatShare(1 - alpha)),
        value: weight,
      },
    ];
  },
};
