import { LIMITS } from "../../../graph/limits";
import type { Draft } from "../../draft/draft";
import { namingLine } from "../../text/lines";
import { headsLinksIn } from "./header";
import type { TableLayout } from "./layout";
import { Rows } from "./rows";
import { bodyOf, type Row } from "./sample";

/** Delimited text, and one way in which it may be laid out. */
export class Table {
  constructor(
    readonly text: string,
    readonly layout: TableLayout,
  ) {}

  get headings(): readonly string[] {
    return this.layout.header ? (this.layout.rows[0]?.cells ?? []) : [];
  }

  /** As under "Page, Linked from", or in a matrix with "to \\ from" in its corner. */
  private get listsLinksIn(): boolean {
    const [first = "", second] = this.headings.slice(this.layout.margin);
    return this.layout.shape
      ? /^(?:to|target)\W+(?:from|source)\W*$/i.test(first)
      : headsLinksIn(second) && this.headings.length === this.layout.margin + 2;
  }

  /** The first rows below the header. */
  get firstRows(): readonly Row[] {
    return bodyOf(this.layout);
  }

  /** Gives `read` the rows below the titles and the header. An InputError from it names the row's line. */
  readRows(draft: Draft, read: (rows: Rows) => void): void {
    this.layout.remarks.forEach((remark) => draft.notice(remark));
    if (this.listsLinksIn && !draft.options.direction) {
      draft.direction = "reverse";
      draft.notice("The headings say that each row lists the links into its node.", "direction");
    }
    if (this.layout.separator === "spaces" && !this.layout.knownHeader)
      draft.spacedRows = this.layout.rows.map(({ cells }) => cells);
    const rows = this.body();
    namingLine(
      () => rows.line,
      () => read(rows),
    );
    if (rows.firstRowLeftOut)
      draft.notice(`Line ${rows.firstRowLeftOut} has the cells of a row, but was skipped as a comment.`);
  }

  /** `readRows`, a row at a time. */
  eachRow(draft: Draft, visit: (rows: Rows) => void): void {
    this.readRows(draft, (rows) => {
      for (; rows.next(); draft.progress(rows.at / this.text.length)) visit(rows);
    });
  }

  /** The first cell of every row below the header. */
  firstColumn(): string[] {
    const cells: string[] = [];
    for (const rows = this.body(); cells.length <= LIMITS.nodes && rows.next();)
      cells.push(rows.cell(this.layout.margin));
    return cells;
  }

  body(): Rows {
    const { separator, titles, header, emptyRows, markedLine } = this.layout;
    const rows = new Rows(this.text, separator, emptyRows, markedLine);
    for (let skipped = 0; skipped < titles + Number(header); skipped++) rows.next();
    return rows;
  }
}
