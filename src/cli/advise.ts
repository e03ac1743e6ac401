import { InputError } from "../graph/errors";
import { labelOf, type Graph } from "../graph/graph";
import { printable, shortened } from "../graph/words";
import { toDigits } from "../rank/formatShare";
import { advise as findLifts, type Lift } from "../study/advice";
import { findNamed } from "../study/namedValues";
import type { AdviseRequest } from "./arguments";
import { openGraph } from "./open";
import { endsById } from "./report";
import { EXIT, type Surroundings } from "./surroundings";

function nodeNamed(graph: Graph, name: string): number {
  const node = findNamed(graph, [{ name }]).known.at(0)?.node;
  if (node !== undefined) return node;
  const id = graph.ids[graph.labels?.indexOf(name) ?? -1];
  throw new InputError(
    id === undefined
      ? `This graph has no node named "${shortened(name)}".`
      : `Several nodes have the label "${shortened(name)}": give an id instead, such as "${shortened(id)}".`,
  );
}

export async function advise(request: AdviseRequest, surroundings: Surroundings): Promise<number> {
  const { graph, settings, notices } = await openGraph(request, surroundings);
  const node = nodeNamed(graph, request.node);
  const { rank, place, add, remove, isInFull, notes } = findLifts(graph, settings, node);

  for (const notice of notices) surroundings.warn(printable(notice));
  if (request.json) {
    const [added, removed] = [add, remove].map((lifts) =>
      lifts.map((lift) => ({ ...lift, ...endsById(graph, lift) })),
    );
    surroundings.print(
      JSON.stringify({ node: graph.ids[node], rank, place, add: added, remove: removed, notes }),
    );
    return EXIT.done;
  }
  const figures = ({ rank, place }: Lift): string[] => [toDigits(rank, 6), `place ${place}`];
  const widthOf = (column: number): number =>
    Math.max(...[...add, ...remove].map((lift) => figures(lift)[column].length));
  const lineOf = (lift: Lift): string =>
    [
      "",
      ...figures(lift).map((text, column) => text.padEnd(widthOf(column))),
      `${labelOf(graph, lift.source)} → ${labelOf(graph, lift.target)}`,
    ].join("  ");
  const section = (heading: string, lifts: readonly Lift[]): string[] => [
    "",
    lifts.length > 0 ? `${heading}:` : `${heading}: none ${isInFull ? "" : "that was run "}would lift it.`,
    ...lifts.map(lineOf),
  ];
  const lines = [
    `${labelOf(graph, node)} has rank ${toDigits(rank, 6)}, in place ${place}.`,
    ...notes,
    ...section("Links to add", add),
    ...section("Links to remove", remove),
  ];
  surroundings.print(lines.map(printable).join("\n"));
  return EXIT.done;
}
