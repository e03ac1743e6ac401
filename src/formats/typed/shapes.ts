// The shapes in which a written-out value holds a graph: a matrix, a dictionary, a list of pairs or two vectors.
import { isWhole } from "../text/numbers";
import type { Literal, CodeTerm } from "./syntax";

export type TermLink = readonly [source: string, target?: string, weight?: string];
export type Shape = { readonly matrix?: readonly string[][]; readonly links?: readonly TermLink[] };

type Vector = readonly [name: string, cells: readonly string[]];

const SOURCE = /^(?:s|u|i|from|src|sources?|start|tails?|rows?|origin|citing)(?:_?(?:nodes?|ids?|pages?))?$/i;
const TARGET = /^(?:t|v|j|to|dst|dest\w*|tgt|targets?|end|heads?|cols?|cited)(?:_?(?:nodes?|ids?|pages?))?$/i;
const WEIGHT = /^(?:w|weights?|value)$/i;
const TAKES_ONE_VECTOR = /^(?:(?:make_(?:directed_)?)?graph|add_edges)$/;
const EMPTY_VECTOR = /^(?:character|integer|numeric)$/;
const NOTHING = /^(?:None|null|NULL|nil|nothing)$/;

export const isWritten = ({ kind }: CodeTerm): boolean => kind === "string" || kind === "number";
const isName = ({ items, term, key }: Literal): boolean =>
  !items && !key && isWritten(term) && !/^\d*[./]\d+$/.test(term.kind === "number" ? term.text : "");
const isNumber = ({ items, term }: Literal): boolean => !items && term.kind === "number";
const textsOf = (items: readonly Literal[]): string[] => items.map(({ term }) => term.text);
const under = (items: readonly Literal[], key: RegExp): Literal | undefined =>
  items.find((item) => key.test(item.key?.text ?? ""));
const all = <Each>(parts: readonly (readonly Each[] | undefined)[]): Each[] | undefined =>
  parts.every((part) => part !== undefined) ? parts.flat() : undefined;

/** Without the calls round it, as in `new ArrayList<>(List.of(…))`. */
const bare = (value: Literal): Literal =>
  value.callee && value.items?.length === 1 && value.items[0].items && !value.items[0].key
    ? bare(value.items[0])
    : value;

/** The names in a flat list. */
export function vectorOf(value: Literal): string[] | undefined {
  const { items, callee } = bare(value);
  if (!items?.every((item) => !item.items && !item.key && isWritten(item.term))) return undefined;
  const texts = textsOf(items);
  if (EMPTY_VECTOR.test(callee ?? "")) return [];
  if (callee === "list" && texts.length === 1 && items[0].term.kind === "string") return [...texts[0]];
  if (callee !== "range") return texts;
  const [from, to] = (texts.length > 1 ? texts : ["0", ...texts]).map(Number);
  return texts.length < 3 && to - from < 1e4
    ? Array.from({ length: to - from }, (_, at) => String(from + at))
    : undefined;
}

function linksTo(source: string, value: Literal): TermLink[] | undefined {
  const { items, term, callee } = bare(value);
  if (!items)
    return NOTHING.test(term.text) ? [[source]] : isName({ term }) ? [[source, term.text]] : undefined;
  if (callee === "range") return undefined;
  if (EMPTY_VECTOR.test(callee ?? "")) return [[source]];
  const targets = items.map((item): TermLink[] | undefined => {
    const weight = item.items ? under(item.items, WEIGHT) : item;
    if (item.key)
      return !weight || isNumber(weight) ? [[source, item.key.text, weight?.term.text]] : undefined;
    if (isName(item)) return [[source, item.term.text]];
    const [target, own, more] = item.items ?? [];
    return own && !more && isName(target) && isNumber(own)
      ? [[source, target.term.text, own.term.text]]
      : undefined;
  });
  return all([[[source] as TermLink], ...targets]);
}

/** One row: a source and a target, perhaps with a weight; a source and a list; or ends under their keys. */
export function rowOf(row: readonly Literal[]): TermLink[] | undefined {
  const attributes = row.flatMap((item) => (item.key ? item : (item.items?.filter(({ key }) => key) ?? [])));
  const weight = under(attributes, WEIGHT);
  if (weight && !isNumber(weight)) return undefined;
  const ends = [SOURCE, TARGET]
    .flatMap((key) => under(row, key) ?? [])
    .map((end) => ({ ...end, key: undefined }));
  const [source, target, third, ...more] = ends.length === 2 ? ends : row.filter(({ key }) => !key);
  if (!target || !isName(source) || more.length > 0) return undefined;
  if (target.items) return third ? undefined : linksTo(source.term.text, target);
  const isWeight = !third || third.items?.[0]?.key || isNumber(third);
  if (!isName(target) || target.term.kind !== source.term.kind || !isWeight) return undefined;
  return [[source.term.text, target.term.text, (third && !third.items ? third : weight)?.term.text]];
}

/** Vectors of one length, by their names where those tell the ends apart, and else in their order. */
export function zipped(vectors: readonly Vector[]): Shape | undefined {
  const [from, to, weights] = [SOURCE, TARGET, WEIGHT].map(
    (key) => vectors.find(([name]) => key.test(name))?.[1],
  );
  if (vectors.length !== (weights ? 3 : 2)) return undefined;
  const [sources, targets] = from && to ? [from, to] : vectors.map(([, cells]) => cells);
  const areEnds =
    targets.some((target) => sources.includes(target)) && !/\d\.\d/.test([sources, targets].join());
  if (!areEnds || vectors.some(([, { length }]) => length !== sources.length)) return undefined;
  return { links: sources.map((source, at) => [source, targets[at], weights?.[at]]) };
}

/** R fills a matrix column by column, unless it is told otherwise. Two columns are the ends of links. */
function folded(cells: readonly string[], items: readonly Literal[]): Shape | undefined {
  const [rows, columns] = [/^nrow$/, /^ncol$/].map((key, at) =>
    Number((under(items, key) ?? (items[at + 1]?.key ? undefined : items[at + 1]))?.term.text),
  );
  const width = columns || cells.length / rows;
  const height = cells.length / width;
  const byRow = /^T/.test(under(items, /^byrow$/)?.term.text ?? "");
  if (!Number.isInteger(width) || !Number.isInteger(height)) return undefined;
  const matrix = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, at) => cells[byRow ? row * width + at : at * height + row]),
  );
  return width === 2 && height > 2
    ? { links: matrix.map(([source, target]) => [source, target]) }
    : { matrix };
}

export function shapeOf(value: Literal, variable = ""): Shape | undefined {
  const { items, callee = "" } = value;
  if (!items?.length) return undefined;
  const cells = vectorOf(items[0]);
  const lists = items.filter((item) => item.items);
  if (callee === "matrix" && cells) return folded(cells, items);
  if (cells && cells.length % 2 === 0 && lists.length === 1 && TAKES_ONE_VECTOR.test(callee))
    return { links: cells.flatMap((cell, at) => (at % 2 ? [] : [[cell, cells[at + 1]] as const])) };
  const wraps = callee && lists.length === 1 && !items.some(({ key }) => key?.kind === "string");
  const inner = wraps && shapeOf(lists[0], variable);
  if (inner) return /^t$|transpose/i.test(callee) ? undefined : inner;

  const vectors = lists.map((item): Vector => [item.key?.text ?? "", vectorOf(item) ?? []]);
  const areArguments = callee && lists.length === 2 && vectors[0][1].length > 2 && !lists[0].key;
  // Nodes may be called s and t too, and are then among the values.
  const areNodes = vectors.some(([name]) => vectors.some(([, each]) => each.includes(name)));
  if (areArguments || callee === "cbind" || (under(lists, SOURCE) && under(lists, TARGET) && !areNodes))
    return zipped(vectors);
  const areNumbers = items.every(
    (item) => !item.key && bare(item).items?.every((each) => isNumber(each) && !each.key),
  );
  return areNumbers ? shapeOfNumbers(items, variable) : shapeOfRows(items, variable);
}

/** Lists of numbers are a matrix, two vectors, the targets of nodes 0, 1, 2…, or else rows like any other. */
function shapeOfNumbers(items: readonly Literal[], variable: string): Shape | undefined {
  const rows = items.map((item) => vectorOf(item) ?? []);
  const areTuples = items.every(({ term, callee }) => term.text === "(" && !callee);
  const width = rows.every(({ length }) => length === rows[0].length) ? rows[0].length : 0;
  const mayBeLinks = width <= 3 && (areTuples || !rows.flat().includes("0") || /edge|pair/i.test(variable));
  if (width === rows.length && !mayBeLinks) return { matrix: rows };
  if (rows.length === 2 && width > 3) return zipped(rows.map((row) => ["", row]));
  if (areTuples || !rows.flat().every((cell) => isWhole(cell) && Number(cell) < rows.length))
    return shapeOfRows(items, variable);
  // Lists that all have two entries are like pairs: only a name tells them apart, or pairs in order.
  if (width === 0 || /adj|out|succ|neigh/i.test(variable))
    return { links: items.flatMap((item, at) => linksTo(String(at), item) ?? []) };
  const inOrder = !rows.some((row, at) => Number(row[0]) < Number(rows[at - 1]?.[0]));
  return inOrder || /edge|link|pair|arc|^E$/i.test(variable) ? shapeOfRows(items, variable) : undefined;
}

/** A dictionary, keys and values by turns, or a list of rows. */
function shapeOfRows(items: readonly Literal[], variable: string): Shape | undefined {
  const alternate = items.length % 2 === 0 && items.every((item, at) => (at % 2 ? item.items : isName(item)));
  const links = all(
    items.map((item, at) => {
      if (alternate) return at % 2 ? [] : linksTo(item.term.text, items[at + 1]);
      return item.key ? linksTo(item.key.text, item) : item.items && rowOf(item.items);
    }),
  );
  // Settings are a dictionary too, but none of their values is another's key.
  const leadsOn = links?.some(([from, to]) => from !== to && links.some(([source]) => source === to));
  const areScores = items.every(isNumber) && new Set(textsOf(items)).size === 1;
  // One pair may as well be a size, as in `zeros((4, 4))`.
  const areSeveral = items.length > 1 || /edge/i.test(variable);
  return links && areSeveral && (leadsOn || !items[0].key) && !areScores ? { links } : undefined;
}
