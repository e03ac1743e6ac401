// I(v)/ΣI(p) and O(v)/ΣO(p), from which both popularity and in-out weights are made.
import { nodeCount, type Links } from "../../graph/graph";
import { listed } from "../../graph/words";
import { degrees } from "../links";
import { fraction } from "../vectors";
import { bracketed, MOST_TERMS, writeSum, type ShareLine, type ShareQuestion } from "../working";

const peersOf = ({ starts, targets }: Links, node: number): Int32Array =>
  targets.subarray(starts[node], starts[node + 1]);

/** For a link u→v, p runs over u's targets in `peers`. */
export function weighByDegrees(
  links: Links,
  peers: Links,
  combine: (partIn: number, partOut: number) => number,
): Links {
  const { starts, targets } = links;
  const { into, outOf } = degrees(links);
  const weights = new Float64Array(targets.length);
  for (let source = 0; source < nodeCount(links); source++) {
    let totalIn = 0;
    let totalOut = 0;
    for (let at = peers.starts[source]; at < peers.starts[source + 1]; at++) {
      totalIn += into[peers.targets[at]];
      totalOut += outOf[peers.targets[at]];
    }
    for (let link = starts[source]; link < starts[source + 1]; link++) {
      const target = targets[link];
      weights[link] = combine(fraction(into[target], totalIn), fraction(outOf[target], totalOut));
    }
  }
  return { starts, targets, weights };
}

export function explainDegreeParts(
  { links, source, target, nameOf }: ShareQuestion,
  peers: Links,
): [ShareLine, ShareLine] {
  const { into, outOf } = degrees(links);
  const others = peersOf(peers, source);
  const names = listed(Array.from(others, nameOf), "and", MOST_TERMS) || "no node";
  const part = (way: string, counts: Int32Array): ShareLine => {
    const terms = others.map((node) => counts[node]);
    const total = terms.reduce((a, b) => a + b, 0);
    const working = `${counts[target]} ÷ ${bracketed(writeSum(terms, String))}`;
    return {
      label: `Links ${way} ${nameOf(target)}, over those ${way} ${names}`,
      working: total === 0 ? `${working}, which counts as 0` : working,
      value: fraction(counts[target], total),
    };
  };
  return [part("into", into), part("out of", outOf)];
}
