// What can be made of rows of cells.
import { holdsWeights, withColumns } from "../../tables/delimited/columns";
import { listLayout, matrixLayout, type TableLayout } from "../../tables/delimited/layout";
import { areDistinct, columnOf, takeSample, widestOf } from "../../tables/delimited/sample";
import { Table } from "../../tables/delimited/table";
import { isNumeric } from "../../text/numbers";
import type { Offer } from "../offer";
import { extensionOf, SEPARATORS, type Columns, type Separator } from "../../text/options";
import { readAdjacency, readListCells, readPairRows } from "../../tables/adjacency";
import { readEdges } from "../../tables/edges";
import { readMatrix, readMatrixRows } from "../../tables/matrix";
import type { SourceText } from "../../tables/source";

/** NetworkX starts an adjacency list with the command and the time. */
const NETWORKX_STAMP = /^#.*[\r\n]+# GMT /;

export function matrixOffer({ text, sample, options }: SourceText): Offer | undefined {
  const layout = matrixLayout(text, sample, options);
  if (!layout) return undefined;
  const table = new Table(text, layout);
  const size = layout.rows.length - Number(layout.header);
  const way = layout.likely === undefined ? "a matrix" : `a ${size}×${size} matrix`;
  const offer: Offer = {
    id: "matrix",
    format: "matrix",
    way,
    usual: true,
    exact: true,
    table,
    read: (draft) => readMatrix(table, draft),
  };
  return layout.likely === false ? unlikely(offer) : offer;
}

const unlikely = (offer: Offer): Offer => ({
  ...offer,
  read(draft) {
    draft.clue("unlikeItsKind");
    offer.read(draft);
  },
});

export function edgesOffer(
  { text, options }: SourceText,
  layout: TableLayout,
  columns = options.columns,
): Offer {
  const table = new Table(text, withColumns(layout, columns));
  return {
    id: "edges",
    format: "edges",
    way: "an edge list",
    usual: true,
    table,
    read: (draft) => readEdges(table, draft),
  };
}

export function adjacencyOffer({ text }: SourceText, layout: TableLayout): Offer {
  const table = new Table(text, layout);
  return {
    id: "adjacency",
    format: "adjacency",
    way: "an adjacency list",
    usual: true,
    table,
    read: (draft) => readAdjacency(table, draft),
  };
}

export function tableOffers(source: SourceText): Offer[] {
  const { text, sample, options } = source;
  const extension = extensionOf(options);
  const layout = listLayout(sample, options);
  const rows = layout.rows.slice(Number(layout.header));
  if (NETWORKX_STAMP.test(text)) return [adjacencyOffer(source, layout)];
  const matrix = matrixOffer(source);
  const edges = edgesOffer(source, layout);
  if (matrix) {
    const { likely } = matrix.table?.layout ?? {};
    return likely === undefined ? [matrix] : likely ? [matrix, unlikely(edges)] : [edges, matrix];
  }
  if (layout.knownHeader) return [edges, ...listCellOffers(source)];

  const remarked = remarkedMatrixOffer(source, layout);
  if (remarked) return [remarked];

  const wide = widestOf(rows) > layout.margin + 2;
  const sif = wide ? sifOffers(source, layout) : [];
  if (extension === "sif" && sif.length > 0) return sif;
  const adjacency = wide ? [adjacencyOffer(source, layout)] : [];
  if (
    extension === "adjlist" &&
    wide &&
    !holdsWeights(
      rows.filter(({ cells }) => !/^\d+$/.test(cells[2] ?? "")),
      2,
    )
  )
    return adjacency;
  const pairs = wide ? pairOffers(source, layout) : [];
  // Wider gaps between the pairs than within them leave no doubt.
  const spaced = /^[ \t]*\S+ \S+(?: {2,}|\t)\S+ \S/m.test(source.head);
  const usual = [edges, ...adjacency];
  return [
    ...(spaced ? [...pairs, ...usual] : [...usual, ...pairs]),
    ...sif,
    ...listCellOffers(source),
    ...otherColumns(source, layout),
  ];
}

/** A matrix with further columns, which name no row. */
function remarkedMatrixOffer(
  { sample }: SourceText,
  { rows: [head, ...body], margin }: TableLayout,
): Offer | undefined {
  const names = columnOf(body, margin);
  if (sample.partial || !head || names.length > head.cells.length) return undefined;
  const columns = names.map((name) => head.cells.indexOf(name, margin + 1));
  const cells = body.map((row) => columns.map((column) => row.cells[column] || "0"));
  const fits =
    names.length > 2 && names.length === body.length && areDistinct(names) && !names.some(isNumeric);
  if (!fits || columns.includes(-1) || !cells.flat().every(isNumeric)) return undefined;
  const way = "a matrix, without the columns that name no row";
  return {
    id: "remarked matrix",
    format: "matrix",
    way,
    exact: true,
    read(draft) {
      draft.notice("way", `This was read as ${way}.`);
      readMatrixRows(cells, names, draft);
    },
  };
}

function sifOffers({ text, options }: SourceText, layout: TableLayout): Offer[] {
  const table = new Table(text, layout);
  const { firstRows: rows } = table;
  const kinds = columnOf(rows, layout.margin + 1);
  const sources = new Set(columnOf(rows, layout.margin));
  const fits =
    rows.every(({ cells }) => cells.length !== layout.margin + 2) &&
    kinds.every((kind) => /^\p{L}/u.test(kind) && !sources.has(kind)) &&
    !columnOf(rows, layout.margin + 2).every((cell) => isNumeric(cell) && !sources.has(cell));
  if (!fits && extensionOf(options) !== "sif") return [];
  const way = "rows of a source, a kind of link and its targets (SIF)";
  return [{ id: "sif", format: "course", way, read: (draft) => readAdjacency(table, draft, 2) }];
}

function pairOffers({ text }: SourceText, layout: TableLayout): Offer[] {
  const { rows } = layout;
  if (layout.header || rows.some(({ cells }) => cells.length % 2 === 1 || !cells.every(isNumeric))) return [];
  return [
    {
      id: "pair rows",
      format: "course",
      way: "several links in a row",
      read: (draft) => readPairRows(new Table(text, layout), draft),
    },
  ];
}

/** The source ends at a tab, or else at the first mark of any kind. */
function listCellOffers(source: SourceText): Offer[] {
  const { text, lines, sample, options } = source;
  const line = lines.findLast((each) => /[\s,;|]/.test(each)) ?? "";
  const mark = line.includes("\t") ? "\t" : /[ ,;|]/.exec(line.replace(/^"[^"]*"/, ""))?.[0];
  const first = (Object.keys(SEPARATORS) as Separator[]).find((name) => SEPARATORS[name].character === mark);
  return [...new Set([sample.separator, first ?? sample.separator])].flatMap((separator) => {
    const layout = listLayout(separator === sample.separator ? sample : takeSample(text, separator), options);
    const table = new Table(text, layout);
    const names = columnOf(table.firstRows, layout.margin);
    // Under a header, only the second column holds targets.
    const end = layout.header && table.headings.length > layout.margin + 2 ? layout.margin + 2 : undefined;
    const {
      source: from = layout.margin,
      target = from + 1,
      weight,
    } = edgesOffer(source, layout).table?.layout.columns ?? {};
    if (!layout.knownHeader && table.headings.length > 4) return [];
    if (end && layout.knownHeader && (from !== layout.margin || target !== from + 1 || weight !== undefined))
      return [];
    const lists = table.firstRows.map(({ cells }) => cells.slice(layout.margin + 1, end));
    const inCells = (marks: RegExp): boolean =>
      !names.some((name) => marks.test(name)) &&
      lists.some((cells) => cells.some((cell) => marks.test(cell)));
    if (!areDistinct(names) && !inCells(/[,;|]/)) return [];
    const ranked =
      areDistinct(names) &&
      lists.some((cells) => cells.join().includes(",")) &&
      lists.every((cells) => /^[\d.]+(?:[\s,;|]|$)|\d\.\d+$/.test(cells.join()));
    const offer = (way: string, manner: { spaces?: boolean; ranked?: boolean }): Offer[] => [
      {
        id: ["cells", separator, ...Object.entries(manner)].join("+"),
        format: "course",
        way: `${way}, split at ${SEPARATORS[separator].label.toLowerCase()}`,
        read: (draft) => readListCells(table, draft, { ...manner, end: manner.ranked ? undefined : end }),
      },
    ];
    const spaces = !names.some((name) => /\s/.test(name));
    const wholeRanks = names.every(isNumeric) && !lists.some((cells) => cells.join().includes("."));
    return [
      ...(inCells(/[,;|[{]/) ? offer("rows with several targets in a cell", {}) : []),
      ...(inCells(/ /) ? offer("rows with spaces between the targets", { spaces }) : []),
      ...(ranked && !wholeRanks
        ? offer("rows of a node, its starting rank and its targets", { spaces, ranked })
        : []),
    ];
  });
}

/** Where the first columns number the rows or say their kind, the ends are the two columns that share most names. */
function otherColumns(source: SourceText, layout: TableLayout): Offer[] {
  const rows = layout.rows.slice(Number(layout.header), 200);
  const width = Math.min(widestOf(rows), 12);
  if (width < layout.margin + 3 || rows.length < 3 || rows.some((row) => row.width !== rows[0].width))
    return [];
  const columns = Array.from({ length: width }, (_, column) => columnOf(rows, column));
  const names = columns.map((cells) => new Set(cells));
  const [first, second] = columns.slice(layout.margin);
  const weightBetween = second.every(isNumeric) && !first.some(isNumeric);
  if (!weightBetween && new Set(first).size > 1 && !(areDistinct(first) && (layout.header || width > 3)))
    return [];
  let best: Columns & { shared: number } = { source: 0, target: 0, shared: 1 };
  for (let source = 0; source < width; source++)
    for (let target = source + 1; target < width; target++) {
      const shared = [...names[target]].filter((name) => names[source].has(name)).length;
      if (shared > best.shared) best = { source, target, shared };
    }
  if (best.target <= layout.margin + 1) return [];
  const weight = weightBetween && best.source === layout.margin ? layout.margin + 1 : undefined;
  const offer = edgesOffer(source, layout, { source: best.source, target: best.target, weight });
  return [
    {
      ...offer,
      id: "other columns",
      usual: false,
      way: `an edge list from column ${best.source + 1} to column ${best.target + 1}`,
    },
  ];
}
