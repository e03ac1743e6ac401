// A table of nodes, as Gephi and Cytoscape write beside a table of links.
import { InputError } from "../../graph/errors";
import { labelOf, nodeOf, type Graph, type Positions } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";
import { findColumn, findHintedEnds, keyOf } from "../tables/delimited/header";
import { listLayout } from "../tables/delimited/layout";
import { columnOf } from "../tables/delimited/sample";
import { Table } from "../tables/delimited/table";
import { keepAttributes } from "../draft/attributes";
import { Draft, type ReadingNotice } from "../draft/draft";
import { grammarOffer } from "./offers/grammars";
import type { SourceText } from "../tables/source";

const IDS = [
  /^id$|^(?:node|page|vertex)(?:id|key)$|.id\(.*\)$/,
  /^(?:node|vertex|key|page|sharedname)$/,
  /^name$/,
];
const LABELS = [/^label$/, /^(?:node|page|display|full)?(?:name|title|label)$/, /^(?:url|address)$/];
const OF_A_NODE =
  /^(?:x|y|z|lat(?:itude)?|lo?ng?(?:itude)?|group|class|category|colou?r|size|type|age|gender|description|timeset|interval|community|cluster|(?:in|out)?degree|modularityclass)$/;

export class NodeTableAlone extends InputError {
  constructor() {
    super("This is a table of nodes, with no links: open it together with its table of links.");
  }
}

export interface NodeTable {
  readonly graph: Graph;
  readonly positions: Positions;
  readonly notices: readonly ReadingNotice[];
}

/**
 * Undefined unless there is a header with a column of ids, which no other column draws on as a column of targets would.
 * Where links are known to be `beside` it, its other columns may have any names.
 */
export function nodeTableIn(source: SourceText, beside = false): NodeTable | undefined {
  if (!/\b(?:id|key|name|node|vertex|page)|id\b/i.test(source.head.slice(0, 2000)) || grammarOffer(source))
    return undefined;
  const table = new Table(source.text, listLayout(source.sample, { header: true }));
  const { headings, firstRows } = table;
  const keys = headings.map((heading) => keyOf(heading.replace(/^\w+:ID$/, "id")));
  const find = (patterns: readonly RegExp[], but = -1): number =>
    patterns
      .map((pattern) => keys.findIndex((key, at) => at !== but && pattern.test(key)))
      .find((at) => at >= 0) ?? -1;
  const id = find(IDS);
  const label = find(LABELS, id);
  const ids = new Set(columnOf(firstRows, id));
  const repeatsIds = (column: number): boolean => {
    const others = firstRows.filter(({ cells }) => cells[column] !== cells[id] && ids.has(cells[column]));
    return column !== label && !OF_A_NODE.test(keys[column]) && others.length * 2 >= firstRows.length;
  };
  const describes =
    label >= 0 ||
    keys.some((key) => OF_A_NODE.test(key)) ||
    (beside && keys.length > 1 && !keys.some((_, at) => repeatsIds(at)));
  if (id < 0 || !describes || ids.size === 0 || ids.size < firstRows.length * 0.9) return undefined;
  if (
    findHintedEnds(headings) ||
    (/^(?:out(?:going|bound)?)?links(?:to)?$/.test(keys[id + 1]) &&
      columnOf(firstRows, id + 1).some((cell) => ids.has(cell))) ||
    findColumn(headings, "target") !== undefined ||
    keys.some(
      (_, at) =>
        keys[at].length > 0 &&
        /parent|link|friend|manager|boss|cite|follow|next|neighbo/.test(keys[at]) &&
        repeatsIds(at),
    )
  )
    return undefined;

  const draft = new Draft();
  const [x, y] = ["x", "y"].map((axis) => keys.indexOf(axis));
  const others = [...headings.keys()].filter((column) => column !== id && column !== label);
  table.readRows(draft, (rows) => {
    while (rows.next()) {
      const node = draft.node(rows.cell(id));
      if (label >= 0) draft.label(node, rows.cell(label));
      if (x >= 0 && y >= 0) draft.place(node, rows.cell(x), rows.cell(y), "up");
      const attributes = others.map((column) => [headings[column], rows.cell(column)] as const);
      keepAttributes(draft, node, attributes);
    }
  });
  return { graph: draft.finish(), positions: draft.positions, notices: draft.notices };
}

/** The graph with the table's labels, columns and further nodes; undefined where the table lists under half of its nodes. */
export function withNodes(graph: Graph, { graph: table }: NodeTable): Graph | undefined {
  const rows = graph.ids.map((id) => nodeOf(table, id));
  if (rows.filter((row) => row >= 0).length * 2 < Math.min(rows.length, table.ids.length + 1))
    return undefined;
  const further = table.ids.filter((id) => nodeOf(graph, id) < 0);
  const ids = [...graph.ids, ...further];
  new Draft().expectNodes(ids.length);
  const starts = new Int32Array(ids.length + 1).fill(graph.targets.length);
  starts.set(graph.starts);
  const labels = ids.map((id, node) =>
    nodeOf(table, id) < 0 ? labelOf(graph, node) : labelOf(table, nodeOf(table, id)),
  );
  const columns = new Map<string, string[]>();
  for (const from of [graph, table])
    for (const { name, values } of from.columns ?? [])
      columns.set(
        name,
        ids.map(
          (id, node) =>
            values[from === graph ? node : nodeOf(table, id)] || (columns.get(name)?.[node] ?? ""),
        ),
      );
  return {
    ...graph,
    ids,
    starts,
    ...((table.labels ?? graph.labels) && { labels }),
    ...(columns.size > 0 && {
      columns: [...columns].slice(0, LIMITS.columns).map(([name, values]) => ({ name, values })),
    }),
  };
}
