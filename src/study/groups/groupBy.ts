// The ways to group a graph's nodes, as a link and the command name them.
import { badSetting } from "../../graph/errors";
import type { Graph, NodeColumn } from "../../graph/graph";
import { inQuotes, listed, shortened } from "../../graph/words";

const PLAIN_WAYS = ["structure", "folder", "clusters"] as const;
const COLUMN = "column:";

export type GroupBy = (typeof PLAIN_WAYS)[number] | `${typeof COLUMN}${string}`;

/** Undefined for a way that is no column's. */
export const columnOf = (by: GroupBy): string | undefined =>
  by.startsWith(COLUMN) ? by.slice(COLUMN.length) : undefined;

/** The column that `by` names. Throws an InputError, with the columns that exist, if the graph lacks it. */
export function columnNamed(by: GroupBy, { columns = [] }: Graph): NodeColumn {
  const wanted = by.slice(COLUMN.length).trim();
  const column =
    columns.find(({ name }) => name === wanted) ??
    columns.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (column) return column;
  const names = inQuotes(columns.map(({ name }) => name));
  const known = names.length > 0 ? `it has ${listed(names, "and", 12)}` : "its nodes have no columns";
  throw badSetting(`This graph has no column "${shortened(wanted)}": ${known}.`);
}

/** Throws an InputError, with the ways that exist, for one that this graph lacks. */
export function parseGroupBy(text: string, graph: Graph): GroupBy {
  const plain = PLAIN_WAYS.find((way) => way === text.trim().toLowerCase());
  if (plain) return plain;
  if (text.toLowerCase().startsWith(COLUMN))
    return `${COLUMN}${columnNamed(`${COLUMN}${text.slice(COLUMN.length)}`, graph).name}`;
  const ways = [...PLAIN_WAYS, ...(graph.columns ?? [{ name: "NAME" }]).map(({ name }) => COLUMN + name)];
  throw badSetting(`group must be ${listed(ways, "or", 15)}, not "${shortened(text)}".`);
}
