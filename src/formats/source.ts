import { guessLayout, type Layout } from "./delimited/layout";
import { Rows } from "./delimited/rows";
import type { Draft } from "./draft";
import { namingLine } from "./lines";
import type { ReadOptions } from "./options";

/** The text of a file. Its layout as rows of cells is worked out once, if anything asks for it. */
export class Source {
  private guess?: Layout;

  constructor(
    readonly text: string,
    readonly options: ReadOptions,
  ) {}

  get layout(): Layout {
    return (this.guess ??= guessLayout(this.text, this.options));
  }

  /** Gives `read` the rows below the titles and the header. An InputError from it names the row's line. */
  readRows(draft: Draft, read: (rows: Rows) => void): void {
    const { separator, titles, header, remarks } = this.layout;
    for (const { sentence, doubtful } of remarks) {
      if (doubtful) draft.doubt(sentence);
      else draft.notice(sentence);
    }
    const rows = new Rows(this.text, separator);
    for (let skipped = 0; skipped < titles + Number(header); skipped++) rows.next();
    namingLine(
      () => rows.line,
      () => read(rows),
    );
  }
}
