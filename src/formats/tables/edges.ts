import { InputError } from "../../graph/errors";
import { counted } from "../../graph/words";
import { unusedColumns } from "./delimited/columns";
import { findColumn } from "./delimited/header";
import { PlainRows } from "./delimited/plainRows";
import type { Rows } from "./delimited/rows";
import { columnOf, widestOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import type { Draft } from "../draft/draft";
import { isNumeric } from "../text/numbers";
import { extensionOf } from "../text/options";
import { LinkTypes } from "./linkTypes";
import { leavesRowsOut, RowFilter } from "./rowFilter";

const WEIGHT_ATTRIBUTES = ["weight", "value"].map(
  (key) => new RegExp(`['"]${key}['"]: *(?:np\\.\\w+\\(|['"])?([^,'")}]*)`, "i"),
);

export function readEdges(table: Table, draft: Draft): void {
  const { text, layout, headings } = table;
  const { source, target, weight } = layout.columns ?? { source: 0, target: 1 };
  const [sourceLabel, targetLabel, follow] = (["sourceLabel", "targetLabel", "follow"] as const).map((role) =>
    findColumn(headings, role),
  );
  let unfollowed = 0;
  // Neo4j's APOC lists the nodes in the same table, in rows without ends.
  const ownId = headings.indexOf("_id");
  const types = new LinkTypes(table);
  // How a text is to be read is judged on all of its first rows.
  const filter =
    !draft.sampling && leavesRowsOut(draft.options) ? new RowFilter(table, draft.options) : undefined;
  const dashed = !layout.header && target === source + 2 && layout.rows[0]?.cells[source + 1] === "--";
  const widest =
    layout.header && weight !== undefined ? Math.max(headings.length, weight + 1) : widestOf(layout.rows);
  const [{ width } = { width: 0 }] = layout.rows;
  const isEven =
    width > 2 && layout.rows.length > 3 && layout.rows.slice(0, -1).every((row) => row.width === width);
  const mayBeCutOff = isEven && !/[\r\n]/.test(text.slice(-1));
  if (!layout.knownHeader) noteColumns(table, draft);
  if (/^% *sym\b/.test(text) && !draft.options.direction) {
    draft.direction = "both";
    draft.notice("The first line calls the graph undirected, so each link goes both ways.", "direction");
  }

  table.readRows(draft, (rows) => {
    const place = (): string => `line ${rows.line}: ${rows.cells().join(" ")}`;
    const inOrder = source === 0 && target === 1 && (weight ?? 2) === 2 && width === (weight ?? 1) + 1;
    const isPlain =
      inOrder &&
      !(draft.sampling || draft.skipsBlanks || draft.direction === "both" || types.matters || filter);
    const plain = isPlain ? new PlainRows(rows, draft, weight !== undefined, headings[source]) : undefined;
    for (plain?.read(); rows.next(); plain?.read()) {
      if (rows.line % 4096 === 0) draft.progress(rows.at / text.length);
      if (mayBeCutOff && rows.at >= text.length && rows.width < width) draft.clue("cutOff", place());
      if (layout.header && repeatsHeader(rows, headings, source, target)) {
        draft.notice(`The header is repeated on line ${rows.line}, and was skipped.`, "header repeated");
        continue;
      }
      const type = types.of(rows);
      if (type === "no link" || filter?.keeps(rows) === false) continue;
      if (rows.isEmpty(source)) {
        if (ownId < 0 || rows.isEmpty(ownId)) throw new InputError("The row has no source.");
        rows.nodeIn(ownId, draft);
        continue;
      }
      const from = rows.nodeIn(source, draft);
      if (sourceLabel !== undefined) draft.label(from, rows.cell(sourceLabel));
      if (rows.isEmpty(target)) {
        if (rows.width === 1 && !rows.quoted[0] && /[\s,;|>→]/.test(rows.cell(0)))
          draft.clue("unsplitRow", place());
        else if (weight !== undefined && !rows.isEmpty(weight))
          draft.clue("weightWithoutTarget", rows.cell(source));
        continue;
      }
      if (draft.skipsBlanks && !rows.quoted[target] && draft.isBlank(rows.cell(target))) continue;
      const to = rows.nodeIn(target, draft);
      if (targetLabel !== undefined) draft.label(to, rows.cell(targetLabel));
      if (rows.length > widest) draft.clue("longerRow", place());
      if (follow !== undefined && /^false$/i.test(rows.cell(follow))) unfollowed++;
      const given = weight === undefined ? undefined : weightIn(rows, weight, draft);
      draft.connect(from, to, given, dashed || type === "undirected");
    }
  });

  types.report(draft);
  filter?.report(draft);
  if (follow !== undefined && unfollowed > 0)
    draft.notice(
      `${counted(unfollowed, "row has", "rows have")} ${headings[follow]} = false, and counted like any other. To leave such rows out, choose "Read differently…" or pass --where ${headings[follow]}=true.`,
      "unfollowed",
    );
  if (/^# *undirected graph/i.test(text) && !draft.options.direction)
    draft.notice(
      'A comment calls the graph undirected, but links were read as written; the direction "both" follows them both ways.',
    );
  if (extensionOf(draft.options) === "cites" && !draft.options.direction && source < target)
    draft.notice(
      'A .cites file usually has the cited paper first, but links were read as written; the direction "reverse" turns them round.',
    );
  if (/^% *bip\b/.test(text))
    draft.notice("A comment calls the graph two-mode, but a number in both columns was read as one node.");
}

/** Tells the judge of what an edge list does not account for. */
function noteColumns({ layout: { columns, margin }, headings, firstRows }: Table, draft: Draft): void {
  if (!draft.sampling || !columns) return;
  draft.unused = unusedColumns(columns, headings, firstRows)
    .slice(0, 20)
    .map((column) => columnOf(firstRows, column));
  const lengths = new Set(firstRows.map(({ cells }) => cells.length));
  if (lengths.size > 1 && widestOf(firstRows) > margin + 2) draft.clue("ragged");
  const names = new Set(headings.filter((heading) => heading !== "" && !isNumeric(heading)));
  if (firstRows.length > 2 && firstRows.every(({ cells }) => cells.some((cell) => names.has(cell))))
    draft.clue("namedAsMatrix", [...names].join(", "));
}

/** As where several exports were joined into one file. */
const repeatsHeader = (rows: Rows, headings: readonly string[], source: number, target: number): boolean =>
  rows.ends[source] - rows.starts[source] === headings[source]?.length &&
  !rows.isEmpty(target) &&
  headings.every((heading, column) => rows.cell(column) === heading);

function weightIn(rows: Rows, column: number, draft: Draft): string | undefined {
  const cell = rows.cell(column);
  if (cell.startsWith("{")) return WEIGHT_ATTRIBUTES.map((pattern) => pattern.exec(cell)?.[1]).find(Boolean);
  const mayBeGrouped = rows.separator === "semicolon" && /^[1-9]\d{0,2}\.\d{3}$/.test(cell);
  if (mayBeGrouped && /;\d+,\d/.test(rows.text.slice(0, 2000)))
    draft.notice(
      `On line ${rows.line}, the point in ${cell} was read as a decimal one, though others are commas.`,
      "point in a weight",
    );
  if (!cell.includes(",") || !/^[1-9]\d{0,2},\d{3}$/.test(cell)) return cell;
  const thousands = rows.separator === "comma";
  const taken = cell.replace(",", thousands ? "" : ".");
  draft.notice(`On line ${rows.line}, the weight ${cell} was read as ${taken}.`, "comma in a weight");
  return taken;
}
