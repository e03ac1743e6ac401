// The shapes in which a written-out value holds a graph: a matrix, a dictionary, a list of pairs or two vectors.
import type { Literal, CodeTerm } from "./syntax";

export type TermLink = readonly [source: string, target?: string, weight?: string];
export type Shape = { readonly matrix: readonly string[][] } | { readonly links: readonly TermLink[] };

const SOURCE = /^(?:s|u|i|from|src|sources?|start|tails?|rows?|origin|citing)(?:_?(?:nodes?|ids?|pages?))?$/i;
const TARGET = /^(?:t|v|j|to|dst|dest\w*|tgt|targets?|end|heads?|cols?|cited)(?:_?(?:nodes?|ids?|pages?))?$/i;
const WEIGHT = /^(?:w|weights?|value)$/i;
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
  if (/^(?:character|integer|numeric)$/.test(callee ?? "")) return [];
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
  if (/^(?:character|integer|numeric|range)$/.test(callee ?? ""))
    return callee === "range" ? undefined : [[source]];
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
  if (
    !isName(target) ||
    target.term.kind !== source.term.kind ||
    (third && !third.items?.[0]?.key && !isNumber(third))
  )
    return undefined;
  return [[source.term.text, target.term.text, (third && !third.items ? third : weight)?.term.text]];
}

/** Vectors of one length, by their names where those tell the ends apart, and else in their order. */
export function zipped(
  vectors: readonly (readonly [name: string, cells: readonly string[]])[],
): Shape | undefined {
  const named = (key: RegExp): readonly string[] | undefined => vectors.find(([name]) => key.test(name))?.[1];
  const [sources, targets] =
    named(SOURCE) && named(TARGET) ? [named(SOURCE), named(TARGET)] : vectors.map(([, cells]) => cells);
  const weights = named(WEIGHT);
  if (
    !sources ||
    !targets ||
    vectors.length !== (weights ? 3 : 2) ||
    vectors.some(([, { length }]) => length !== sources.length)
  )
    return undefined;
  if (!targets.some((target) => sources.includes(target)) || /\d\.\d/.test([sources, targets].join()))
    return undefined;
  return { links: sources.map((source, at) => [source, targets[at], weights?.[at]]) };
}

/** R fills a matrix column by column, unless it is told otherwise. */
function folded(cells: readonly string[], items: readonly Literal[]): string[][] | undefined {
  const [rows, columns] = [/^nrow$/, /^ncol$/].map((key, at) =>
    Number((under(items, key) ?? (items[at + 1]?.key ? undefined : items[at + 1]))?.term.text),
  );
  const width = columns || cells.length / rows;
  const height = cells.length / width;
  const byRow = /^T/.test(under(items, /^byrow$/)?.term.text ?? "");
  if (!Number.isInteger(width) || !Number.isInteger(height)) return undefined;
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, at) => cells[byRow ? row * width + at : at * height + row]),
  );
}

export function shapeOf(value: Literal, variable = ""): Shape | undefined {
  const { items, callee = "" } = value;
  if (!items?.length) return undefined;
  const cells = vectorOf(items[0]);
  const given = items.filter((item) => item.items);
  if (callee === "matrix" && cells) {
    const rows = folded(cells, items);
    return (
      rows &&
      (rows[0].length === 2 && rows.length > 2
        ? { links: rows.map(([source, target]) => [source, target]) }
        : { matrix: rows })
    );
  }
  if (
    cells &&
    given.length === 1 &&
    /^(?:(?:make_(?:directed_)?)?graph|add_edges)$/.test(callee) &&
    cells.length % 2 === 0
  )
    return { links: cells.flatMap((cell, at) => (at % 2 ? [] : [[cell, cells[at + 1]] as const])) };
  if (callee && given.length === 1 && !items.some(({ key }) => key?.kind === "string")) {
    const inner = shapeOf(given[0], variable);
    if (inner) return callee === "t" || /transpose/i.test(callee) ? undefined : inner;
  }
  const vectors = given.map((item) => [item.key?.text ?? "", vectorOf(item) ?? []] as const);
  const areEnds =
    (callee !== "" && given.length === 2 && vectors[0][1].length > 2 && !given[0].key) ||
    (under(given, SOURCE) &&
      under(given, TARGET) &&
      !vectors.some(([name]) => vectors.some(([, each]) => each.includes(name))));
  if (areEnds || callee === "cbind") return zipped(vectors);

  const rows = items.map((item) => (item.key ? undefined : vectorOf(item)));
  const numeric = items.every((item) => !item.key && bare(item).items?.every(isNumber));
  const tuples = items.every(({ term, callee }) => term.text === "(" && !callee);
  const width = rows[0]?.length;
  const even = rows.every((row) => row?.length === width);
  if (
    numeric &&
    even &&
    width === rows.length &&
    (width > 3 || (!tuples && rows.flat().includes("0") && !/edge|pair/i.test(variable)))
  )
    return { matrix: rows as string[][] };
  if (numeric && even && rows.length === 2 && Number(width) > 3) return zipped(vectors);
  if (
    numeric &&
    !tuples &&
    rows.flat().every((cell) => /^\d+$/.test(cell ?? "") && Number(cell) < rows.length)
  ) {
    // The lists of nodes 0, 1, 2…; lists that all have two entries are like pairs, and only a name tells them apart.
    if (!even || /adj|out|succ|neigh/i.test(variable))
      return { links: items.flatMap((item, at) => linksTo(String(at), item) ?? []) };
    if (
      !/edge|link|pair|arc|^E$/i.test(variable) &&
      rows.some((row, at) => Number(row?.[0]) < Number(rows[at - 1]?.[0]))
    )
      return undefined;
  }
  const alternating =
    items.length % 2 === 0 && items.every((item, at) => (at % 2 ? item.items : isName(item)));
  const links = all(
    items.map((item, at) => {
      if (alternating) return at % 2 ? [] : linksTo(item.term.text, items[at + 1]);
      return item.key ? linksTo(item.key.text, item) : item.items && rowOf(item.items);
    }),
  );
  // Settings are a dictionary too, but none of their values is another's key.
  const leadsOn = links?.some(
    ([from, target]) => from !== target && links.some(([source]) => source === target),
  );
  const scores = items.every((item) => isNumber(item)) && new Set(textsOf(items)).size === 1;
  // One pair may as well be a size, as in `zeros((4, 4))`.
  const areSeveral = items.length > 1 || /edge/i.test(variable);
  return links && areSeveral && (leadsOn || !items[0].key) && !scores ? { links } : undefined;
}
