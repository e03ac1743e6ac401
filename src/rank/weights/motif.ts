import { findLink, linkCount, nodeCount } from "../../graph/graph";
import { LinkList } from "../../graph/links";
import { listed } from "../../graph/words";
import { outWeights } from "../links";
import { motifCounts, motifThirds } from "../motifs";
import type { Settings } from "../settings";
import { fraction } from "../vectors";
import { bracketed, MOST_TERMS } from "../working";
import type { Weighting } from "./weighting";

/** A zero entry stays zero under any power. */
const raise = (entry: number, power: number): number => (entry === 0 ? 0 : entry ** power);

/** What the normalised mix divides by: O(u), c(u) and c(v). */
type Totals = [out: number, ofSource: number, ofTarget: number];

interface Mix {
  /** The weight, from an entry of A and one of C. */
  of(a: number, c: number, alpha: number, ...totals: Totals): number;
  write(a: number, c: number, alpha: string, rest: string, ...totals: Totals): string;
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
  normalised: {
    of: (a, c, alpha, out, ofSource, ofTarget) =>
      alpha * fraction(a, out) + (1 - alpha) * fraction(c, Math.sqrt(ofSource * ofTarget)),
    write: (a, c, alpha, rest, out, ofSource, ofTarget) =>
      `${alpha} × ${a && `1/${out}`} + ${rest} × ${c && `${c}/√(${ofSource} × ${ofTarget})`}`,
  },
};

/** The links A, mixed with the motif counts C. */
export const motif: Weighting = {
  weigh(links, { motif, mix, alpha }) {
    const counts = motifCounts(links, motif);
    const totals = outWeights(counts);
    const { of } = MIXES[mix];
    const list = new LinkList(linkCount(links) + linkCount(counts));
    const countTo = new Float64Array(nodeCount(links));
    for (let source = 0; source < countTo.length; source++) {
      const [first, end] = [counts.starts[source], counts.starts[source + 1]];
      const out = links.starts[source + 1] - links.starts[source];
      for (let pair = first; pair < end; pair++) countTo[counts.targets[pair]] = counts.weights[pair];
      for (let link = links.starts[source]; link < links.starts[source + 1]; link++) {
        const target = links.targets[link];
        list.add(source, target, of(1, countTo[target], alpha, out, totals[source], totals[target]));
        countTo[target] = 0;
      }
      // The counts that are left have no link of their own: these are the derived links.
      for (let pair = first; pair < end; pair++) {
        const target = counts.targets[pair];
        const weight = of(0, countTo[target], alpha, out, totals[source], totals[target]);
        if (weight > 0) list.add(source, target, weight);
        countTo[target] = 0;
      }
    }
    return list.group(countTo.length);
  },

  explain({ write, links, source, target, nameOf, settings: { motif, mix, alpha } }, weight) {
    const linked = findLink(links, source, target) < 0 ? 0 : 1;
    const thirds = motifThirds(links, motif, source, target);
    const counted = mix === "normalised" ? outWeights(motifCounts(links, motif)) : [];
    const totals: Totals = [
      links.starts[source + 1] - links.starts[source],
      counted[source],
      counted[target],
    ];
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
        working: MIXES[mix].write(linked, thirds.length, write(alpha), write(1 - alpha), ...totals),
        value: weight,
      },
    ];
  },
};
