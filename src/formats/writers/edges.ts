import { labelOf, type Graph } from "../../graph/graph";
import { writeCsv } from "../text/csv";
import { NOT_TEXT, refuseNames, type Annotations } from "./annotations";
import { itemsInNodeOrder } from "./items";

/** An edge list, where a row without a target is a node on its own. */
export function writeEdges(graph: Graph, { ranks }: Annotations): string {
  refuseNames(graph, NOT_TEXT, "CSV");
  const details: [string, (node: number) => string | number][] = [];
  if (graph.labels) details.push(["label", (node) => labelOf(graph, node)]);
  if (ranks) details.push(["rank", (node) => ranks[node]]);

  function* rows(): Generator<(string | number)[]> {
    yield [
      "Source",
      "Target",
      "Weight",
      ...details.flatMap(([name]) => [`Source ${name}`, `Target ${name}`]),
    ];
    for (const item of itemsInNodeOrder(graph)) {
      if (typeof item === "number") {
        yield [graph.ids[item], "", "", ...details.flatMap(([, of]) => [of(item), ""])];
      } else {
        const { source, target, weight } = item;
        yield [
          graph.ids[source],
          graph.ids[target],
          weight,
          ...details.flatMap(([, of]) => [of(source), of(target)]),
        ];
      }
    }
  }
  return writeCsv(rows());
}
