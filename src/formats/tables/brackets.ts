// A matrix as a program or a paper writes it: [[0, 1], [1, 0]], array([[0. 1.] …]), [0 1; 1 0], R's print, LaTeX.
import { InputError } from "../../graph/errors";
import { entryValue } from "./delimited/matrixShape";
import { checkDepth, countLineEnds, errorOnLine, eachLine, lineAt, type CellLine } from "../text/lines";
import { ASSIGNMENT } from "../text/literal";
import { isWhole } from "../text/numbers";

const OPENING = /^(?:[\w.]{1,40}[([])?\s*(?:\[|\{\s*\{)[\s[{]*(?:[-+]?\.?\d|[¼-¾⅐-⅞]|true|false)/i;
const R_HEADER = /^\[,1\]/;
const LATEX = /^[^\r\n]{0,80}?\s*\\begin\{(?:[bpv]?matrix|array\}\{[lcr|]+)\}/;
const FRACTION = /\\[dt]?frac\s*(?:\{([^{}]*)\}|(\d))\s*(?:\{([^{}]*)\}|(\d))/g;

const withoutComments = (text: string): string => text.replace(/[#%].*/g, "");
const startOf = (text: string): string =>
  withoutComments(text.slice(0, 100_000)).trimStart().replace(ASSIGNMENT, "");
const cellsOf = (row: string): string[] =>
  row
    .replace(/(?<=\d) ?\/ ?/g, "/")
    .split(/[\s,]+/)
    .filter(Boolean);

export function isBracketed(head: string): boolean {
  const start = startOf(head);
  if (R_HEADER.test(start) || LATEX.test(start)) return true;
  if (!OPENING.test(start) || /["':>]/.test(start.replace(/dtype.*/, ""))) return false;
  // Many pairs or triples of numbers, or ones with a name among them, are a list of links.
  const rows = [...start.slice(0, 2000).matchAll(/\[([^[\]]*)\]/g)].map((row) => cellsOf(row[1]));
  const width = rows[0]?.length;
  if (width === 1 && !/^\[\s*\[/.test(start)) return false;
  const links = rows.every((row) => row.length === width && isWhole(row[0]) && isWhole(row[1]));
  const areLinks = links && width <= 3 && rows.length !== width;
  return !(areLinks && rows.flat().some((cell) => (entryValue(cell) ?? 0) > 1));
}

export function* bracketedRows(written: string): Generator<CellLine> {
  const text = withoutComments(written);
  const start = startOf(text);
  const elided = /^[ \t[]*\.\.\.|\d\.?,? +\.\.\.,? +[\d-]/m.exec(text);
  if (elided)
    throw errorOnLine(
      lineAt(text, elided.index),
      'The matrix was printed with "..." in place of some entries; save it whole, as with numpy.savetxt.',
    );
  if (R_HEADER.test(start)) {
    for (const { content, line } of eachLine(text))
      if (!content.startsWith("[,")) yield { cells: cellsOf(content.replace(/^\[\d+,\]/, "")), line };
  } else if (LATEX.test(start)) {
    const body = /\\begin\{(?:array\}\{)?[^{}]*\}([^]*?)\\end/.exec(text);
    if (!body) throw new InputError("The matrix has no \\end; it may be cut off.");
    const plain = body[1].replace(FRACTION, "$1$2/$3$4");
    yield* split(plain.replaceAll("&", " "), /\\\\/, lineAt(text, body.index));
  } else {
    yield* innermost(text);
  }
}

function* split(text: string, rowEnd: RegExp, firstLine: number): Generator<CellLine> {
  let line = firstLine;
  for (const piece of text.split(new RegExp(`(${rowEnd.source})`))) {
    const cells = rowEnd.test(piece) ? [] : cellsOf(piece);
    if (cells.length > 0) yield { cells, line: line + countLineEnds(piece, 0, piece.search(/\S/)) };
    line += countLineEnds(piece, 0, piece.length);
  }
}

/** The innermost brackets hold a row each; a single pair, as in MATLAB, holds a row to a line or a semicolon. */
function* innermost(text: string): Generator<CellLine> {
  let [depth, line, counted, open] = [0, 1, 0, -1];
  for (const { 0: bracket, index } of text.matchAll(/[[\]{}]/g)) {
    if (bracket === "[" || bracket === "{") {
      checkDepth(++depth);
      open = index;
      continue;
    }
    if (--depth < 0) break;
    if (open < 0) continue;
    line += countLineEnds(text, counted, (counted = open));
    const row = text.slice(open + 1, index);
    if (depth > 0) yield { cells: cellsOf(row), line };
    else yield* split(row.replace(/\.\.\.[ \t]*\r?\n/g, " "), /;|\r\n?|\n/, line);
    open = -1;
  }
  if (depth !== 0)
    throw errorOnLine(
      lineAt(text, text.trimEnd().length),
      "The brackets of the matrix do not match; it may be cut off.",
    );
}
