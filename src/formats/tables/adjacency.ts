// A node and its targets in each row: `A B C` or `A;B;C`, and the kinds of row that courses hand out.
import { InputError } from "../../graph/errors";
import { areDistinct, columnOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import type { Draft } from "../draft/draft";
import { isNumeric } from "../text/numbers";
import { linkTo, listIn } from "../typed/items";

/** `from` is the column of the first target, counted from the source's: SIF has the kind of link between them. */
export function readAdjacency(table: Table, draft: Draft, from = 1): void {
  const { margin } = table.layout;
  draft.listsTargets = true;
  if (draft.sampling && from === 1) noteRows(table, draft);
  table.eachRow(draft, (rows) => {
    if (rows.isEmpty(margin)) throw new InputError("The row has no source.");
    const source = rows.nodeIn(margin, draft);
    for (let column = margin + from; column < rows.length; column++)
      if (!rows.isEmpty(column) && !(draft.skipsBlanks && draft.isBlank(rows.cell(column))))
        draft.connect(source, rows.nodeIn(column, draft));
  });
}

/** Tells the judge of what is more like an edge list. */
function noteRows({ firstRows: rows, layout: { margin } }: Table, draft: Draft): void {
  const sources = columnOf(rows, margin);
  const names = new Set([...sources, ...columnOf(rows, margin + 1)]);
  const padded = rows.every(({ width }) => width === rows[0].width);
  const furtherAreNodes = rows.some(({ cells }) => cells.slice(margin + 2).some((cell) => names.has(cell)));
  if (rows.every(({ cells }) => cells.length === rows[0].cells.length) || (padded && !furtherAreNodes))
    draft.clue("oneLength");
  if (!areDistinct(sources)) draft.clue("sourceRepeats");
  const lists = rows.map(({ cells }) => cells.slice(margin));
  if (lists.some((cells) => cells.length > 3 && !areDistinct(cells))) draft.clue("rowRepeats");
}

/** Rows whose cells may each hold several targets: `1⇥2,3,4`. With `ranked`, Hadoop's starting rank is among them. */
export function readListCells(
  table: Table,
  draft: Draft,
  { spaces = false, ranked = false, end = Infinity },
): void {
  const { margin } = table.layout;
  draft.listsTargets = true;
  table.eachRow(draft, (rows) => {
    const [name, ...cells] = rows.cells().slice(margin, end);
    const source = draft.node(name);
    const targets = listIn(cells.join(","), spaces);
    const row = draft.sampling ? [name, ...targets.map((target) => target.name)] : [];
    if (spaces && draft.sampling) draft.spacedRows = [...draft.spacedRows, row];
    if (!ranked && !areDistinct(row.slice(1))) draft.clue("rowRepeats");
    if (ranked) {
      const isRank = (at: number): boolean => isNumeric(targets.at(at)?.name ?? "");
      const last = isRank(-1) && targets.at(-1)?.name.includes(".") && !targets[0].name.includes(".");
      if (!last && !isRank(0)) throw new InputError("The row has no starting rank.");
      targets.splice(last ? -1 : 0, 1);
    }
    for (const target of targets) linkTo(source, target, draft);
  });
}

/** Several links in a row, as in `1 2  1 3`. */
export function readPairRows(table: Table, draft: Draft): void {
  table.eachRow(draft, (rows) => {
    if (rows.length % 2 === 1) throw new InputError("The row's last link has no target.");
    for (let column = 0; column < rows.length; column += 2)
      draft.connect(rows.nodeIn(column, draft), rows.nodeIn(column + 1, draft));
  });
}
