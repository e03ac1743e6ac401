// The tuned loop for big edge lists: rows of a source, a target and perhaps a weight, in ASCII and without quotes.
// It stops at any other row, which the general reader then takes.
import type { Draft } from "../../draft/draft";
import { SEPARATORS } from "../../text/options";
import { NameTable } from "./nameTable";
import type { Rows } from "./rows";

const [TAB, LF, CR, SPACE, QUOTE, HASH, PERCENT, POINT, ZERO] = [...'\t\n\r "#%.0'].map((mark) =>
  mark.charCodeAt(0),
);
/** The text is copied to bytes this much at a time, which stays in the processor's cache. */
const CHUNK = 2 ** 14;
/** Up to this many digits make a whole number that a double holds exactly. */
const MOST_DIGITS = 15;

export class PlainRows {
  /** The text from `from` up to `to`, then a 0. */
  private readonly bytes = new Uint8Array(CHUNK + 12);
  private from = 0;
  private to = 0;
  private isAscii = true;
  private givenUp = false;
  private readonly inName = new Uint8Array(256).fill(1, SPACE, 127);
  private readonly mark: number;
  /** Where each name starts and ends. A row has two names, and four bytes at least. */
  private readonly spans = new Int32Array(CHUNK + 2);
  private readonly names = new NameTable(new DataView(this.bytes.buffer), this.spans);
  private readonly sources = new Int32Array(CHUNK / 4);
  private readonly targets = new Int32Array(CHUNK / 4);
  private readonly weights?: Float64Array;

  /** `heading` is that of the source column: a row that starts with it may be the header again. */
  constructor(
    private readonly rows: Rows,
    private readonly draft: Draft,
    weighted: boolean,
    private readonly heading?: string,
  ) {
    this.mark = SEPARATORS[rows.separator].character.charCodeAt(0);
    this.inName[this.mark] = this.inName[QUOTE] = 0;
    if (weighted) this.weights = new Float64Array(CHUNK / 4);
  }

  /** Reads on from where the rows are, for as long as they are plain. */
  read(): void {
    const { rows, draft } = this;
    while (rows.at < rows.text.length && !this.givenUp) {
      if (rows.at >= this.to) this.load();
      if (!this.isAscii) return;
      const count = this.findNodes(this.split());
      // Room that is never written to costs no memory, so the guess is generous.
      if (draft.linksGiven === 0) draft.reserve(rows.text.length / 8);
      if (count > 0) draft.connectAll(this.sources, this.targets, this.weights, count);
      if (rows.at < this.to || count === 0) return;
      draft.progress(rows.at / rows.text.length);
    }
  }

  private load(): void {
    const { text, at } = this.rows;
    const piece = text.slice(at, at + CHUNK);
    const lines = piece.slice(0, piece.lastIndexOf("\n") + 1 || undefined);
    const { read, written } = new TextEncoder().encodeInto(lines, this.bytes);
    [this.from, this.to, this.isAscii] = [at, at + lines.length, read === lines.length && written === read];
    this.bytes[lines.length] = 0;
  }

  /** Marks the names and reads the weights of the plain rows that come next. Returns how many there are. */
  private split(): number {
    const { bytes, inName, mark, spans, weights } = this;
    const twin = mark === SPACE ? TAB : mark;
    let count = 0;
    for (let at = this.rows.at - this.from; bytes[at] !== HASH && bytes[at] !== PERCENT; count++) {
      let end = at;
      while (inName[bytes[end]] === 1) end++;
      if (bytes[end] !== mark && bytes[end] !== twin) break;
      const middle = end++;
      while (inName[bytes[end]] === 1) end++;
      const last = end;
      if (weights) {
        if (bytes[end] !== mark && bytes[end] !== twin) break;
        end = this.readWeight(end + 1, count);
        if (end < 0) break;
      }
      if (bytes[end] === CR) end++;
      if (bytes[end] !== LF || middle === at || last === middle + 1) break;

      if (
        bytes[at] === SPACE ||
        bytes[middle - 1] === SPACE ||
        bytes[middle + 1] === SPACE ||
        bytes[last - 1] === SPACE
      )
        break;
      spans[4 * count] = at;
      spans[4 * count + 1] = middle;
      spans[4 * count + 2] = middle + 1;
      spans[4 * count + 3] = last;
      spans[4 * count + 4] = at = end + 1;
    }
    return count;
  }

  /** Passes the rows whose nodes it has put in the arrays, and returns how many there are. */
  private findNodes(most: number): number {
    const { rows, names, sources, targets } = this;
    names.prepare(2 * most);
    let row = 0;
    for (; row < most; row++) {
      let source = names.find(2 * row);
      if (source < 0 && (source = this.meet(2 * row)) < 0) break;
      let target = names.find(2 * row + 1);
      if (target < 0 && (target = this.meet(2 * row + 1)) < 0) break;
      sources[row] = source;
      targets[row] = target;
    }
    if (row > 0) rows.at = this.from + this.spans[4 * row];
    rows.nextLine += row;
    return row;
  }

  /** Digits with at most one point. Returns where they end, or -1. */
  private readWeight(start: number, link: number): number {
    const { bytes, weights = [] } = this;
    let end = start;
    let digits = 0;
    let scale = 0;
    for (; end - start <= MOST_DIGITS; end++) {
      const digit = bytes[end] - ZERO;
      if (bytes[end] === POINT && scale === 0 && end > start) scale = 1;
      else if (digit < 0 || digit > 9) break;
      else {
        digits = digits * 10 + digit;
        scale *= 10;
      }
    }
    // Among semicolons, 1.200 may be meant as 1200.
    if (end === start || end - start > MOST_DIGITS || (scale === 1000 && this.rows.separator === "semicolon"))
      return -1;
    weights[link] = digits / (scale || 1);
    return end;
  }

  /** The node of a name that the table lacks; -1 to leave the rest of the rows to the general reader. */
  private meet(name: number): number {
    const { rows, draft, names, spans, from } = this;
    const id = rows.text.slice(from + spans[2 * name], from + spans[2 * name + 1]);
    this.givenUp = id === this.heading || names.isCrowded;
    if (this.givenUp) return -1;
    rows.line = rows.nextLine + (name >> 1);
    const node = names.size === draft.ids.length ? draft.newNode(id) : draft.node(id);
    names.add(name, node);
    return node;
  }
}
