import { unlessRefused } from "../../../graph/refusal";
import { LIMITS } from "../../../graph/limits";
import { formatCount } from "../../../graph/words";
import type { Draft } from "../../draft/draft";
import { unguardFormula } from "../../text/csv";
import { closingQuote, countLineEnds, errorOnLine } from "../../text/lines";
import { SEPARATORS, type Separator } from "../../text/options";
import type { MarkedLine } from "./marked";

const [TAB, LF, CR, SPACE, QUOTE, HASH, PERCENT, BRACE, HARD_SPACE] = [...'\t\n\r "#%{\u00a0'].map((mark) =>
  mark.charCodeAt(0),
);

const EXCEL_SEPARATOR = /"?sep=.{1,4}(?=[\r\n]|$)/iy;
const MARKDOWN_RULE = /[|+: ]{0,9}-{3}[-|+: ]*(?=[\r\n]|$)/y;
const ATTRIBUTES = /\{(?:['"][^\r\n]*)?\}(?=[ \t]*(?:[\r\n]|$))/y;

/**
 * Walks the rows of delimited text, past comments and empty rows. A cell is a span of the text, so that a million
 * rows make no strings. A CSV library would make them, and knows neither runs of spaces nor padding round quotes.
 */
export class Rows {
  /** The line on which the row starts. */
  line = 0;
  /** The number of cells, and that number without the empty cells at the end. */
  width = 0;
  length = 0;
  at = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly quoted: boolean[] = [];
  /** The line of the first row that was made into a comment. */
  firstRowLeftOut?: number;
  nextLine = 1;
  private readonly mark: number;

  constructor(
    readonly text: string,
    readonly separator: Separator,
    private readonly emptyRows = false,
    private readonly markedLine?: MarkedLine,
  ) {
    this.mark = SEPARATORS[separator].character.charCodeAt(0);
  }

  next(): boolean {
    while (this.at < this.text.length) {
      this.line = this.nextLine;
      this.width = this.length = 0;
      const first = this.text.charCodeAt(this.skipPadding(this.at));
      if (first === HASH || first === PERCENT) this.readMarked();
      else if (this.atRule()) this.skipLine();
      else while (this.readCell());
      this.at += this.text.charCodeAt(this.at) === CR && this.text.charCodeAt(this.at + 1) === LF ? 2 : 1;
      this.nextLine++;
      if (this.length > 0 || (this.emptyRows && this.width > 1)) return true;
    }
    return false;
  }

  isEmpty(column: number): boolean {
    return column >= this.length || this.starts[column] === this.ends[column];
  }

  cell(column: number): string {
    if (column >= this.length) return "";
    const written = this.text.slice(this.starts[column], this.ends[column]);
    return (this.quoted[column] ? unguardFormula(written.replaceAll('""', '"')) : written).trim();
  }

  cells(): string[] {
    return Array.from({ length: this.length }, (_, column) => this.cell(column));
  }

  nodeIn(column: number, draft: Draft): number {
    return this.quoted[column] ? draft.quotedNode(this.cell(column)) : draft.node(this.cell(column));
  }

  private readMarked(): void {
    const { at, line, markedLine } = this;
    const start = this.skipPadding(at);
    const tight = /^[#%][^\s#%!]/.test(this.text.slice(start, start + 2));
    const cellsOfLine = (): string[] => {
      while (this.readCell());
      return this.cells();
    };
    const kind = tight && unlessRefused(() => markedLine?.(cellsOfLine(), line));
    if (kind === "row") return;
    if (kind === "disabled") this.firstRowLeftOut ??= line;
    [this.at, this.nextLine, this.width, this.length] = [at, line, 0, 0];
    this.skipLine();
  }

  private atRule(): boolean {
    if (this.nextLine > 8) return false;
    const pattern = this.at === 0 ? EXCEL_SEPARATOR : MARKDOWN_RULE;
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private skipLine(): void {
    const { text } = this;
    while (this.at < text.length && text.charCodeAt(this.at) !== LF && text.charCodeAt(this.at) !== CR)
      this.at++;
  }

  private isPadding(code: number): boolean {
    return code === SPACE || code === HARD_SPACE || (code === TAB && this.mark !== TAB);
  }

  private skipPadding(from: number): number {
    let at = from;
    while (at < this.text.length && this.isPadding(this.text.charCodeAt(at))) at++;
    return at;
  }

  /** The place of the next separator or line end. */
  private cellEnd(from: number): number {
    const { text, mark } = this;
    const twin = mark === SPACE ? TAB : mark;
    let at = from;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === mark || code === twin || code === LF || code === CR) break;
    }
    return at;
  }

  /** Returns whether another cell follows in the row. */
  private readCell(): boolean {
    const { text } = this;
    const start = this.skipPadding(this.at);
    const first = start < text.length ? text.charCodeAt(start) : LF;
    if (first === QUOTE) this.readQuoted(start);
    else if (!(first === BRACE && this.width === 2 && this.readAttributes(start))) this.readBare(start);
    if (this.at >= text.length || text.charCodeAt(this.at) === LF || text.charCodeAt(this.at) === CR)
      return false;
    this.at++;
    return true;
  }

  private readBare(start: number): void {
    let end = (this.at = this.cellEnd(start));
    while (end > start && this.isPadding(this.text.charCodeAt(end - 1))) end--;
    this.add(start, end, false);
  }

  private readQuoted(open: number): void {
    const close = closingQuote(this.text, open);
    if (close < 0) throw errorOnLine(this.nextLine, "A quote is opened and never closed.");
    const lineEnds = countLineEnds(this.text, open, close);
    this.at = this.cellEnd(close + 1);
    if (this.skipPadding(close + 1) < this.at) {
      // A name that only starts with a quotation, such as `"Weird Al" Yankovic`, is taken as it stands.
      if (this.cellEnd(open) === this.at) return this.readBare(open);
      throw errorOnLine(
        this.nextLine,
        "A quote is not closed at the end of its cell; a quote inside one is doubled.",
      );
    }
    this.nextLine += lineEnds;
    this.add(open + 1, close, true);
  }

  /** NetworkX ends a row with `{'weight': 2, 'kind': 'x'}`, which is one cell whatever the separator. */
  private readAttributes(start: number): boolean {
    ATTRIBUTES.lastIndex = start;
    if (!ATTRIBUTES.test(this.text)) return false;
    this.add(start, ATTRIBUTES.lastIndex, false);
    this.at = ATTRIBUTES.lastIndex;
    this.skipLine();
    return true;
  }

  private add(start: number, end: number, quoted: boolean): void {
    if (this.width > LIMITS.nodes)
      throw errorOnLine(this.line, `There are more cells than the limit of ${formatCount(LIMITS.nodes)}.`);
    if (start === end && !quoted && this.mark === SPACE) return;
    this.starts[this.width] = start;
    this.ends[this.width] = end;
    this.quoted[this.width++] = quoted;
    if (end > start) this.length = this.width;
  }
}
