import { InputError, overLimit, type InputErrorCode } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";

export const COMMENT = /^[#%]/;

export interface TextLine {
  readonly content: string;
  /** Counts from 1. */
  readonly line: number;
  readonly offset: number;
}

export type CellLine = { readonly cells: readonly string[]; readonly line: number };

/** The lines that are not blank, trimmed. They may end in LF, CRLF or CR. */
export function* eachLine(text: string): Generator<TextLine> {
  const lineEnd = /\r\n?|\n/g;
  for (let offset = 0, line = 1; offset < text.length; line++) {
    const end = lineEnd.exec(text);
    const content = text.slice(offset, end?.index).trim();
    if (content) yield { content, line, offset };
    offset = end ? lineEnd.lastIndex : text.length;
  }
}

export function firstLines(text: string, most: number): TextLine[] {
  const lines: TextLine[] = [];
  for (const line of eachLine(text)) if (lines.push(line) === most) break;
  return lines;
}

/** Short enough for every word to be accounted for, and to be shown. */
export const isShortText = (text: string): boolean =>
  text.length <= 40_000 && firstLines(text, 201).length <= 200;

/** The number of line ends from `start` up to `end`. */
export function countLineEnds(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) {
    if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) count++;
  }
  return count;
}

export const lineAt = (text: string, offset: number): number => 1 + countLineEnds(text, 0, offset);

/** Runs `work`, and adds the line it had reached to any InputError that names none. */
export function namingLine<Result>(line: () => number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.line !== undefined) throw error;
    throw errorOnLine(line(), error.message, error.code);
  }
}

export const errorOnLine = (line: number, sentence: string, code?: InputErrorCode): InputError =>
  new InputError(`On line ${line}, ${sentence[0].toLowerCase()}${sentence.slice(1)}`, line, code);

/** An InputError from `visit` names the line that it was given. */
export function visitEach<Line extends { line: number }>(
  lines: Iterable<Line>,
  visit: (line: Line) => void,
): void {
  let reached = 1;
  function visitAll(): void {
    for (const each of lines) {
      reached = each.line;
      visit(each);
    }
  }
  namingLine(() => reached, visitAll);
}

/** Visits the lines that are neither blank nor comments, and tells the draft how far it has got. */
export const visitLines = (
  text: string,
  draft: { progress(fraction: number): void },
  comment: RegExp,
  visit: (content: string, line: number) => void,
): void =>
  visitEach(eachLine(text), ({ content, line, offset }) => {
    draft.progress(offset / text.length);
    if (!comment.test(content)) visit(content, line);
  });

/** The place of the quote that closes the one at `open`, where a doubled quote is no end; or -1. */
export function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.depth) throw overLimit(`The nesting is deeper than the limit of ${LIMITS.depth}.`);
}
