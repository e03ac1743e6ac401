import { InputError } from "../../graph/errors";
import type { Graph, NodeColumn, Positions } from "../../graph/graph";
import { shortened } from "../../graph/words";

/** What is written beside the graph, where the format has room. */
export interface Annotations {
  readonly positions: Positions;
  /** By node. */
  readonly ranks?: ArrayLike<number>;
}

/** The graph's columns, under names other than the lower-case ones that are `taken`. New ranks replace old ones. */
export function columnsToWrite(
  { columns = [] }: Graph,
  { ranks }: Annotations,
  taken: readonly string[] = [],
): NodeColumn[] {
  const names = new Set(taken);
  return columns
    .filter(({ name }) => !ranks || name.toLowerCase() !== "pagerank")
    .map(({ name, values }) => {
      let free = name;
      for (let count = 2; names.has(free.toLowerCase()); count++) free = `${name} ${count}`;
      names.add(free.toLowerCase());
      return { name: free, values };
    });
}

/** Refuses a graph with a name that `barred` matches, rather than write a file that reads back as another graph. */
export function refuseNames(graph: Graph, barred: RegExp, format: string): void {
  for (const name of [...graph.ids, ...(graph.labels ?? [])]) {
    const character = barred.exec(name)?.[0];
    if (character === undefined) continue;
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new InputError(
      `${format} cannot hold the character U+${code} in the name ${JSON.stringify(shortened(name))}; rename the node, or save the document instead.`,
    );
  }
}

/** NUL marks a file as binary, and half a surrogate pair has no UTF-8. */
export const NOT_TEXT = /[\0\p{Cs}]/u;
