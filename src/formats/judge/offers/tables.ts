// What can be made of rows of cells.
import type { Draft } from "../../draft/draft";
import { readAdjacency, readListCells, readPairRows } from "../../tables/adjacency";
import { holdsWeights, withColumns } from "../../tables/delimited/columns";
import { findColumn } from "../../tables/delimited/header";
import { listLayout, matrixLayout, type TableLayout } from "../../tables/delimited/layout";
import { matrixAmongColumns } from "../../tables/delimited/matrixShape";
import { areDistinct, bodyOf, columnOf, countsUp, takeSample, widestOf } from "../../tables/delimited/sample";
import { Table } from "../../tables/delimited/table";
import { readEdges } from "../../tables/edges";
import { readMatrix, readMatrixRows } from "../../tables/matrix";
import type { SourceText } from "../../tables/source";
import { isNumeric, isWhole } from "../../text/numbers";
import {
  extensionOf,
  SEPARATORS,
  separatorOf,
  type Columns,
  type FormatName,
  type Separator,
} from "../../text/options";
import { offerOf, type Offer } from "../offer";
import { SMALL_WORD } from "../suspects";

/** NetworkX starts an adjacency list with the command and the time. */
const NETWORKX_STAMP = /^#.*[\r\n]+# GMT /;
/** Wider gaps between pairs than within them leave no doubt. */
const SPACED_PAIRS = /^[ \t]*\S+ \S+(?: {2,}|\t)\S+ \S/m;

const usually = (format: FormatName, way: string, table: Table, read: typeof readEdges): Offer =>
  offerOf(format, format, way, (draft) => read(table, draft), { usual: true, table });

export const edgesOffer = ({ text, options }: SourceText, layout: TableLayout, ends?: Columns): Offer =>
  usually("edges", "an edge list", new Table(text, withColumns(layout, ends ?? options.columns)), readEdges);

export const adjacencyOffer = ({ text }: SourceText, layout: TableLayout): Offer =>
  usually("adjacency", "an adjacency list", new Table(text, layout), readAdjacency);

const unlikely = (offer: Offer): Offer => ({ ...offer, unlikely: true });

export function matrixOffers({ text, sample, options }: SourceText): Offer[] {
  const layout = matrixLayout(text, sample, options);
  const found = layout?.shape?.corner || sample.partial ? undefined : matrixAmongColumns(sample.rows);
  if (found) {
    const read = (draft: Draft): void => readMatrixRows(found.rows, draft, found.names);
    return [
      offerOf("named matrix", "matrix", "a matrix, without the columns that name no row", read, {
        exact: true,
      }),
    ];
  }
  if (!layout) return [];
  const size = bodyOf(layout).length;
  const way = layout.likely === undefined ? "a matrix" : `a ${size}×${size} matrix`;
  return [{ ...usually("matrix", way, new Table(text, layout), readMatrix), exact: true }];
}

export function tableOffers(source: SourceText): Offer[] {
  const { text, head, sample, options } = source;
  const layout = listLayout(sample, options);
  const [edges, adjacency] = [edgesOffer(source, layout), adjacencyOffer(source, layout)];
  if (NETWORKX_STAMP.test(text)) return [adjacency];
  const [matrix] = matrixOffers(source);
  const likely = matrix?.table?.layout.likely;
  if (likely !== undefined) return likely ? [matrix, unlikely(edges)] : [edges, unlikely(matrix)];
  if (matrix) return [matrix];
  const lists = listCellOffers(source);
  if (layout.knownHeader || widestOf(bodyOf(layout)) <= layout.margin + 2) return [edges, ...lists];

  const [sif, pairs] = [sifOffers(source, layout), pairOffers(source, layout)];
  if (extensionOf(options) === "sif") return sif;
  const notWhole = bodyOf(layout).filter(({ cells }) => !isWhole(cells[2] ?? ""));
  if (extensionOf(options) === "adjlist" && !holdsWeights(notWhole, 2)) return [adjacency];
  const first = SPACED_PAIRS.test(head) ? [...pairs, edges, adjacency] : [edges, adjacency, ...pairs];
  return [...first, ...sif, ...lists, ...otherColumns(source, layout)];
}

function sifOffers({ text, options }: SourceText, layout: TableLayout): Offer[] {
  const [sources, kinds, targets] = [0, 1, 2].map((at) => columnOf(bodyOf(layout), layout.margin + at));
  // One row alone may as well be a title.
  const isTitle = sources.length === 1 && (layout.rows[0].width > 4 || SMALL_WORD.test(kinds[0]));
  const fits =
    !isTitle &&
    !(layout.header && countsUp(sources)) &&
    kinds.length === targets.length &&
    kinds.every((kind) => /^\p{L}/u.test(kind) && !sources.includes(kind)) &&
    !targets.every((cell) => isNumeric(cell) && !sources.includes(cell));
  if (!fits && extensionOf(options) !== "sif") return [];
  const way = "rows of a source, a kind of link and its targets (SIF)";
  return [offerOf("sif", "course", way, (draft) => readAdjacency(new Table(text, layout), draft, 2))];
}

function pairOffers({ text }: SourceText, layout: TableLayout): Offer[] {
  if (layout.header || layout.rows.some(({ cells }) => cells.length % 2 || !cells.every(isNumeric)))
    return [];
  const read = (draft: Draft): void => readPairRows(new Table(text, layout), draft);
  return [offerOf("pair rows", "course", "several links in a row", read)];
}

/** The source ends at a tab, or else at the first mark of any kind. */
function listCellOffers(source: SourceText): Offer[] {
  const line = source.lines.findLast((each) => /[\s,;|]/.test(each)) ?? "";
  const mark = line.includes("\t") ? "\t" : /[ ,;|]/.exec(line.replace(/^"[^"]*"/, ""))?.[0];
  const { separator } = source.sample;
  return [...new Set([separator, separatorOf(mark) ?? separator])].flatMap((each) =>
    listsAfter(each, source),
  );
}

function listsAfter(separator: Separator, { text, sample, options }: SourceText): Offer[] {
  const layout = listLayout(separator === sample.separator ? sample : takeSample(text, separator), options);
  const table = new Table(text, layout);
  const { margin, knownHeader } = layout;
  // Under a header, only the second column holds targets, and the others must be no more than remarks.
  const end = table.headings.length > margin + 2 ? margin + 2 : undefined;
  const { source, target, weight } = withColumns(layout, options.columns).columns;
  const hasOtherColumns = source !== margin || target !== margin + 1 || weight !== undefined;
  if (knownHeader ? end && hasOtherColumns : table.headings.length > 4) return [];

  const names = columnOf(table.firstRows, margin);
  const lists = table.firstRows.map(({ cells }) => cells.slice(margin + 1, end));
  const inLists = (marks: RegExp): boolean =>
    !names.some((name) => marks.test(name)) && lists.flat().some((cell) => marks.test(cell));
  if (!areDistinct(names) && !inLists(/[,;|]/)) return [];
  // Among numbered nodes, only its point tells a rank from a target.
  const areRanked =
    areDistinct(names) &&
    lists.some((cells) => cells.join().includes(",")) &&
    lists.every((cells) => /^[\d.]+(?:[\s,;|]|$)|\d\.\d+$/.test(cells.join())) &&
    (!names.every(isNumeric) || lists.join().includes("."));
  const spaces = !names.some((name) => /\s/.test(name));
  const manners = [
    [inLists(/[,;|[{]/), "rows with several targets in a cell", { end }],
    [inLists(/ /), "rows with spaces between the targets", { end, spaces }],
    [areRanked, "rows of a node, its starting rank and its targets", { spaces, ranked: true }],
  ] as const;
  const splitAt = `split at ${SEPARATORS[separator].label.toLowerCase()}`;
  return manners.flatMap(([fits, way, manner], at) => {
    const read = (draft: Draft): void => readListCells(table, draft, manner);
    return fits ? offerOf(`cells+${separator}+${at}`, "course", `${way}, ${splitAt}`, read) : [];
  });
}

/** Where the first columns number the rows or say their kind, the ends are the two columns that share most names. */
function otherColumns(text: SourceText, layout: TableLayout): Offer[] {
  const { margin, header } = layout;
  const rows = bodyOf(layout).slice(0, 200);
  if (rows.length < 3 || rows.some(({ width }) => width !== rows[0].width)) return [];
  const columns = Array.from({ length: Math.min(widestOf(rows), 12) }, (_, at) => columnOf(rows, at));
  const [first = [], second = []] = columns.slice(margin);
  const weightBetween = second.every(isNumeric) && !first.some(isNumeric);
  const numbersRows = areDistinct(first) && (header || columns.length > 3);
  if (!weightBetween && !numbersRows && new Set(first).size > 1) return [];
  const names = columns.map((cells) => new Set(cells));
  // Row numbers have much in common with any column of small numbers.
  const index = header && countsUp(first) ? margin : -1;
  let [source, target, most] = [0, 0, 1];
  for (let from = 0; from < names.length; from++)
    for (let to = from + 1; to < names.length; to++) {
      const shared = [...names[to]].filter((name) => names[from].has(name)).length / (from === index ? 2 : 1);
      if (shared > most) [source, target, most] = [from, to, shared];
    }
  if (target <= margin + 1) return [];
  const unheaded = [source + 1, target + 1].filter((at) => at !== target && (!header || at === margin + 1));
  const headed = header ? findColumn(layout.rows[0].cells, "weight") : undefined;
  const weight = headed ?? unheaded.find((at) => holdsWeights(rows, at));
  const way = `an edge list from column ${source + 1} to column ${target + 1}`;
  return [
    { ...edgesOffer(text, layout, { source, target, weight }), id: "other columns", usual: false, way },
  ];
}
