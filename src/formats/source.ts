import { LIMITS } from "../graph/limits";
import { guessLayout, type Layout } from "./delimited/layout";
import { Rows } from "./delimited/rows";
import type { Draft } from "./draft";
import { namingLine } from "./lines";
import type { ReadOptions } from "./options";

/** Enough to get past a licence in a comment. */
const HEAD_LENGTH = 100_000;

/** The text of a file. Its layout as rows of cells is worked out once, if anything asks for it. */
export class Source {
  private guess?: Layout;

  /** The start of the text, by which its format is known. */
  readonly head: string;

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
  ) {
    this.head = text.trimStart().slice(0, HEAD_LENGTH);
  }

  get layout(): Layout {
    return (this.guess ??= guessLayout(this.text, this.options));
  }

  /** Gives `read` the rows below the titles and the header. An InputError from it names the row's line. */
  readRows(draft: Draft, read: (rows: Rows) => void): void {
    for (const { sentence, doubtful } of this.layout.remarks) {
      if (doubtful) draft.doubt(sentence);
      else draft.notice(sentence);
    }
    const rows = this.body();
    namingLine(
      () => rows.line,
      () => read(rows),
    );
  }

  /** The first cell of every row below the header. */
  firstColumn(): string[] {
    const cells: string[] = [];
    for (const rows = this.body(); cells.length <= LIMITS.nodes && rows.next();)
      cells.push(rows.cell(this.layout.margin));
    return cells;
  }

  private body(): Rows {
    const { separator, titles, header, emptyRows } = this.layout;
    const rows = new Rows(this.text, separator, emptyRows);
    for (let skipped = 0; skipped < titles + Number(header); skipped++) rows.next();
    return rows;
  }
}
