// A table of nodes, as Gephi and Cytoscape write beside a table of links.
import { InputError } from "../../graph/errors";
import { labelOf, nodeOf, type Graph } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";
import { cleanName } from "../../graph/notation";
import { counted, shortened } from "../../graph/words";
import { isNumeric } from "../text/numbers";
import { findColumn, findHintedEnds, keyOf } from "../tables/delimited/header";
import { listLayout } from "../tables/delimited/layout";
import { columnOf } from "../tables/delimited/sample";
import { Table } from "../tables/delimited/table";
import { keepAttributes } from "../draft/attributes";
import { Draft } from "../draft/draft";
import { grammarOffer } from "./offers/grammars";
import { summarise, withId, type Reading } from "./reading";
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

const NO_KEY = "None of its columns holds at least half of the nodes that the links name.";

export class NodeTableAlone extends InputError {
  constructor() {
    super("This is a table of nodes, with no links: open it together with its table of links.");
  }
}

/** A table, with its columns of ids and of labels; -1 where it has no labels. */
type NodeTable = { readonly table: Table; readonly id: number; readonly label: number };

/** The column that is named for ids, if it holds enough of the links' nodes; else the one with most of them, or -1. */
function keyColumn({ headings, firstRows }: Table, links: Graph, named: number): number {
  const nodesIn = (at: number): number =>
    new Set(columnOf(firstRows, at).filter((cell) => nodeOf(links, cleanName(cell)) >= 0)).size;
  const counts = headings.slice(0, LIMITS.columns).map((_, at) => nodesIn(at));
  const isEnough = counts[named] * 2 >= Math.min(links.ids.length, firstRows.length);
  return isEnough ? named : counts.indexOf(Math.max(1, ...counts));
}

/**
 * Undefined unless there is a header with a column of ids, which no other column draws on as a column of targets would.
 * Where links are `beside` it, its other columns may have any names; where those `links` are known, so may the ids.
 */
export function nodeTableIn(text: string, beside = false, links?: Graph): NodeTable | undefined {
  const source = new SourceText(text, {});
  const mayHaveIds = links ?? /\b(?:id|key|name|node|vertex|page)|id\b/i.test(source.head.slice(0, 2000));
  if (!mayHaveIds || grammarOffer(source)) return undefined;
  const table = new Table(source.text, listLayout(source.sample, { header: true }));
  const { headings, firstRows } = table;
  const keys = headings.map((heading) => keyOf(heading.replace(/^\w+:ID$/, "id")));
  const find = (patterns: readonly RegExp[], but = -1): number =>
    patterns
      .map((pattern) => keys.findIndex((key, at) => at !== but && pattern.test(key)))
      .find((at) => at >= 0) ?? -1;
  const endsInId = headings.filter((heading) => /[_ .]id$/i.test(heading));
  const named = endsInId.length === 1 && endsInId[0] === headings[0] ? Math.max(find(IDS), 0) : find(IDS);
  const isHeaded = links && !headings.some((heading) => isNumeric(heading) || nodeOf(links, heading) >= 0);
  const id = isHeaded ? keyColumn(table, links, named) : named;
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
  if (!(describes || mayDescribe) || hasLinks) return undefined;
  if (isHeaded && id < 0 && (label >= 0 || keys.length > 2) && table.layout.separator !== "spaces")
    throw new InputError(NO_KEY);
  return ids.size < Math.max(1, firstRows.length * 0.9) ? undefined : { table, id, label };
}

/** The reading with the table's labels, positions, columns and further nodes. */
export function withNodes(reading: Reading, { table, id, label }: NodeTable, name: string): Reading {
  const { graph: links } = reading;
  const draft = new Draft();
  links.ids.forEach((each, node) => {
    draft.label(draft.newNode(each), labelOf(links, node));
    for (const column of links.columns ?? []) draft.describe(node, column.name, column.values[node]);
  });
  const { headings } = table;
  const [x, y] = ["x", "y"].map((axis) => headings.map(keyOf).indexOf(axis));
  const others = [...headings.keys()].filter((column) => column !== id && column !== label);
  const listed = new Set<number>();
  table.eachRow(draft, (rows) => {
    const node = draft.node(rows.cell(id));
    listed.add(node);
    if (label >= 0) draft.label(node, rows.cell(label));
    if (x >= 0 && y >= 0) draft.place(node, rows.cell(x), rows.cell(y), "up");
    const attributes = others.map((column) => [headings[column], rows.cell(column)] as const);
    keepAttributes(draft, node, attributes);
  });
  const [added, unlisted] = [draft.ids.length - links.ids.length, draft.ids.length - listed.size];
  if ((listed.size - added) * 2 < Math.min(links.ids.length, listed.size + 1)) throw new InputError(NO_KEY);

  const graph = { ...draft.finish(), targets: links.targets, weights: links.weights };
  graph.starts.fill(links.targets.length).set(links.starts);
  const notices = [
    `The nodes are described by "${shortened(name)}"${added > 0 ? `, which adds ${counted(added, "node")} without links` : ""}.`,
    ...(unlisted > 0 ? [`It lacks ${counted(unlisted, "node")} that the links name.`] : []),
  ];
  return {
    ...reading,
    graph,
    described: true,
    text: undefined,
    positions: new Map([...reading.positions, ...draft.positions]),
    summary: summarise(reading.choices, graph, reading.repeats),
    notices: [...withId("node table", notices), ...draft.notices, ...reading.notices],
  };
}
