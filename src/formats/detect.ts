import { findHintedEnds } from "./delimited/header";
import { Rows } from "./delimited/rows";
import type { Row } from "./delimited/sample";
import { refuseUnread } from "./foreign";
import { FORMATS } from "./formats";
import { closingQuote } from "./lines";
import { extensionOf, type FormatName } from "./options";
import type { Source } from "./source";

const ARROW = /[>→↔]/;

/** The content decides: a structured format, else arrow text, else some kind of table. */
export function detectFormat(source: Source): FormatName {
  const { text, head, options } = source;
  if (options.separator || options.columns) return source.layout.format;
  const structured = (Object.keys(FORMATS) as FormatName[]).find((name) => FORMATS[name].recognise?.(head));
  if (structured) return structured;
  refuseUnread(head, extensionOf(options));

  const { format, rows, header } = source.layout;
  // A table under a header of its own may hold an arrow in some cell.
  const tabled =
    header &&
    rows.length > 0 &&
    !ARROW.test(rows[0].cells.join()) &&
    (findHintedEnds(rows[0].cells) !== undefined || hasArrowsOnlyAside(source));
  const isLoneLink = ({ startsQuoted, width, cells }: Row): boolean =>
    width === 1 && !startsQuoted && ARROW.test(cells[0]);
  if (tabled && !rows.some(isLoneLink)) return format;
  if (rows.length === 0) return ARROW.test(text) ? "arrows" : format;
  return hasUnquotedArrow(text) || hasOneNamePerLine(source) ? "arrows" : format;
}

/** Of text taken as arrow text: whether most of it is rows of cells, so that its arrows may be parts of names. */
export function isMostlyCells({ layout: { rows, separator } }: Source): boolean {
  const plain = rows.filter(({ cells }) => cells.length > 1 && !ARROW.test(cells.join()));
  return separator !== "spaces" && plain.length > rows.length / 2;
}

/** Rows of one width whose arrows are all in further columns, as in a crawl's anchor "Home > Shop". */
function hasArrowsOnlyAside(source: Source): boolean {
  const { rows, columns } = source.layout;
  if (!columns || rows[0].width < 3 || !isMostlyCells(source)) return false;
  return rows.every(
    ({ cells, width }) =>
      width === rows[0].width && !ARROW.test([cells[columns.source], cells[columns.target]].join()),
  );
}

function hasUnquotedArrow(text: string): boolean {
  if (![">", "→", "↔"].some((arrow) => text.includes(arrow))) return false;
  // An arrow, a quote that opens a name, a comment, or NetworkX's attributes.
  const mark = /[>→↔]|(?<![^\s,;|])"|^[ \t]{0,40}[#%].*|\{'.*/gm;
  for (let found = mark.exec(text); found; found = mark.exec(text)) {
    if (">→↔".includes(found[0])) return true;
    if (found[0] === '"') mark.lastIndex = Math.max(closingQuote(text, found.index), found.index) + 1;
  }
  return false;
}

function hasOneNamePerLine({ text, layout }: Source): boolean {
  if (layout.titles > 0 || layout.rows.some((row) => row.width > 1)) return false;
  // A long list of nodes may come before the first link.
  for (const rows = new Rows(text, layout.separator); rows.next();)
    if (rows.width > 1 || (!rows.quoted[0] && /[,;|]/.test(rows.cell(0)))) return false;
  return true;
}
