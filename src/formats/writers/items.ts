import { nodeCount, type Link, type Links } from "../../graph/graph";

/** A link, or a node on its own. */
export type WrittenItem = Link | number;

/**
 * The graph for a format without a list of nodes: its links, in an order in which the nodes first appear in their
 * own order, with a node on its own wherever no link can bring it in. Each node's links keep their order too, so
 * that sums and seeded walks come out the same.
 */
export function* itemsInNodeOrder(links: Links): Generator<WrittenItem> {
  const { starts, targets, weights } = links;
  const nextLink = starts.slice();
  const waitingFor = new Map<number, number[]>();
  let appeared = 0;

  function* linksOf(source: number): Generator<Link> {
    for (; nextLink[source] < starts[source + 1]; nextLink[source]++) {
      const target = targets[nextLink[source]];
      if (target > Math.max(appeared, source + 1)) {
        const waiting = waitingFor.get(target);
        if (waiting) waiting.push(source);
        else waitingFor.set(target, [source]);
        return;
      }
      appeared = Math.max(appeared, source + 1, target + 1);
      yield { source, target, weight: weights[nextLink[source]] };
    }
  }

  for (let node = 0; node < nodeCount(links); node++) {
    for (const source of waitingFor.get(node) ?? []) yield* linksOf(source);
    yield* linksOf(node);
    if (appeared === node) yield appeared++;
  }
}
