import { InputError } from "../../graph/errors";
import { counted, formatCount, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { errorOnLine, visitLines } from "../text/lines";
import { isWhole, parseCellNumber } from "../text/numbers";
import { notSquare } from "../tables/matrix";
import type { SourceText } from "../tables/source";

const BANNER = /^%{1,2}\s?MatrixMarket\b(.*)/i;

export const isMtx = (head: string): boolean => BANNER.test(head);

/** Matrix Market. The entry in row i and column j is a link from i to j. */
export function readMtx({ text }: SourceText, draft: Draft): void {
  const banner = BANNER.exec(text.slice(0, 1000).trimStart())?.[1].toLowerCase() ?? "";
  if (/complex|skew/.test(banner))
    throw errorOnLine(
      1,
      "The matrix is complex or skew-symmetric, so its entries would be complex or negative weights.",
    );
  const [dense, pattern, symmetric] = [/array/, /pattern/, /symmetric|hermitian/].map((word) =>
    word.test(banner),
  );
  let [size, announced, seen, row, column, lastLine] = [-1, 0, 0, 0, 0, 1];

  function readSize(words: readonly string[]): void {
    if (words.length !== (dense ? 2 : 3) || !words.every(isWhole))
      throw new InputError(
        `The numbers of rows${dense ? " and columns" : ", columns and entries"} were expected.`,
      );
    const [rows, columns, entries] = words.map(Number);
    if (rows !== columns) throw notSquare(counted(rows, "row"), columns);
    draft.expectNodes((size = rows));
    if (!dense) draft.expectLinks(entries);
    announced = !dense ? entries : symmetric ? (size * (size + 1)) / 2 : size * size;
    for (let id = 1; id <= size; id++) draft.node(String(id));
  }

  function count(): void {
    if (++seen > announced)
      throw new InputError(`There are more entries than the ${formatCount(announced)} announced.`);
  }

  /** An array runs down each column in turn; a symmetric one from the diagonal. */
  function readArrayEntry(word: string): void {
    count();
    if (parseCellNumber(word) !== 0) draft.connect(row, column, word, symmetric);
    if (++row < size) return;
    column++;
    row = symmetric ? column : 0;
  }

  function nodeOf(word = ""): number {
    if (isWhole(word) && Number(word) >= 1 && Number(word) <= size) return Number(word) - 1;
    throw new InputError(`"${shortened(word)}" is not a row or column from 1 to ${formatCount(size)}.`);
  }

  visitLines(text, draft, /^%/, (content, line) => {
    lastLine = line;
    const words = content.split(/\s+/);
    if (size < 0) return readSize(words);
    if (dense) return words.forEach(readArrayEntry);
    count();
    draft.connect(nodeOf(words[0]), nodeOf(words[1]), pattern ? undefined : words[2], symmetric);
  });
  if (seen < announced)
    throw errorOnLine(
      lastLine,
      `The file ends after ${formatCount(seen)} of its ${formatCount(announced)} entries; it may be cut off.`,
    );
}
