import { InputError } from "../../graph/errors";
import { shortened } from "../../graph/words";
import { lineAt, namingLine } from "./lines";

/** A place in a text, for the formats that are read by a grammar. Every pattern given to it must be sticky. */
export class Scanner {
  at = 0;
  /** Where the last token began: the line that an error names. */
  private token = 0;

  /** `gap` matches one run of what may lie between tokens: white space or a comment. */
  constructor(
    readonly text: string,
    private readonly gap: RegExp,
  ) {}

  /** The first character of the next token; empty at the end. */
  peek(): string {
    for (this.gap.lastIndex = this.at; this.gap.test(this.text);) this.at = this.gap.lastIndex;
    return this.text.charAt(this.at);
  }

  skip(mark: string): boolean {
    this.peek();
    if (!this.text.startsWith(mark, this.at)) return false;
    this.token = this.at;
    this.at += mark.length;
    return true;
  }

  take(pattern: RegExp): string | undefined {
    this.peek();
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return undefined;
    this.token = this.at;
    return this.text.slice(this.token, (this.at = pattern.lastIndex));
  }

  need(pattern: RegExp, wanted: string): string {
    const token = this.take(pattern);
    if (token === undefined) throw this.unexpected(wanted);
    return token;
  }

  expect(mark: string): void {
    if (!this.skip(mark)) throw this.unexpected(`"${mark}"`);
  }

  /** The text up to `close`, which is passed. Where `escapes` is set, a backslash protects the next character. */
  until(close: string, escapes = false): string {
    const { text, at: start } = this;
    let end = text.indexOf(close, start);
    while (escapes && end >= 0 && isEscaped(text, start, end)) end = text.indexOf(close, end + 1);
    if (end < 0) throw new InputError(`The closing ${close} is missing.`);
    this.at = end + close.length;
    return text.slice(start, end);
  }

  unexpected(wanted: string): InputError {
    const ended = this.peek() === "";
    if (ended) return new InputError(`The file ends where ${wanted} was expected; it may be cut off.`);
    this.token = this.at;
    const found = this.text.slice(this.at, this.at + 24).split(/[\r\n]/)[0];
    return new InputError(
      `There is ${found ? `"${shortened(found)}"` : "nothing more"} where ${wanted} was expected.`,
    );
  }

  /** An InputError from `work` names the line that was reached. */
  run<Result>(work: () => Result): Result {
    return namingLine(() => lineAt(this.text, this.token), work);
  }

  /** Makes errors name an earlier place, for what is checked after it was read. */
  blame(offset: number): void {
    this.token = offset;
  }
}

/** What a file must give; `lack` says so where it does not. */
export function required<Given>(given: Given | undefined, lack: string): Given {
  if (given === undefined) throw new InputError(lack);
  return given;
}

function isEscaped(text: string, start: number, at: number): boolean {
  let first = at;
  while (first > start && text[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}
