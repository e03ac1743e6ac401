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
import { SourceText } from "../tables/source";

const IDS = [
  /^id$|^(?:node|page|vertex)(?:id|key)$|.id\(.*\)$/,
  /^(?:node|vertex|key|page|sharedname)$/,
  /^name$/,
];
const LABELS = [/^label$/, /^(?:node|page|display|full)?(?:name|title|label)$/, /^(?:url|address)$/];
const OF_A_NODE =
  /^(?:x|y|z|lat(?:itude)?|lo?ng?(?:itude)?|group|class|category|colou?r|size|type|age|gender|description|timeset|interval|community|cluster|(?:in|out)?degree|modularityclass)$/;

const OF_A_LINK = /parent|link|friend|manager|boss|cite|follow|next|neighbo/;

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
export function nodeTableIn(text: string, beside = false): NodeTable | undefined {
  const source = new SourceText(text, {});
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
  const describes = label >= 0 || keys.some((key) => OF_A_NODE.test(key));
  const mayDescribe = beside && keys.length > 1 && !keys.some((_, at) => repeatsIds(at));
  const holdsTargets = (key: string, at: number): boolean =>
    (OF_A_LINK.test(key) && repeatsIds(at)) ||
    (at === id + 1 &&
      /^(?:out(?:going|bound)?)?links(?:to)?$/.test(key) &&
      columnOf(firstRows, at).some((cell) => ids.has(cell)));
  const hasLinks =
    findHintedEnds(headings) || findColumn(headings, "target") !== undefined || keys.some(holdsTargets);
  if (!(describes || mayDescribe) || hasLinks || ids.size < Math.max(1, firstRows.length * 0.9))
    return undefined;

  const draft = new Draft();
  const [x, y] = ["x", "y"].map((axis) => keys.indexOf(axis));
  const others = [...headings.keys()].filter((column) => column !== id && column !== label);
  table.eachRow(draft, (rows) => {
    const node = draft.node(rows.cell(id));
    if (label >= 0) draft.label(node, rows.cell(label));
    if (x >= 0 && y >= 0) draft.place(node, rows.cell(x), rows.cell(y), "up");
    const attributes = others.map((column) => [headings[column], rows.cell(column)] as const);
    keepAttributes(draft, node, attributes);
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
  const own = ids.map((id) => nodeOf(table, id));
  const labels = own.map((row, node) => (row < 0 ? labelOf(graph, node) : labelOf(table, row)));
  const byName = new Map(
    graph.columns?.map(({ name, values }) => [name, ids.map((_, at) => values[at] ?? "")]),
  );
  for (const { name, values } of table.columns ?? []) {
    const merged = own.map((row, node) => values[row] || (byName.get(name)?.[node] ?? ""));
    byName.set(name, merged);
  }
  const columns = [...byName].slice(0, LIMITS.columns).map(([name, values]) => ({ name, values }));
  const isLabelled = table.labels ?? graph.labels;
  return { ...graph, ids, starts, ...(isLabelled && { labels }), ...(columns.length > 0 && { columns }) };
}
