// A line that starts with # or % is a comment, unless it is a row like the others: of hashtags, or of encoded titles.
import type { CellLine } from "../../text/lines";
import { isNumeric } from "../../text/numbers";
import type { Separator } from "../../text/options";

/** "disabled" is a row that someone has made into a comment. */
export type MarkedLine = (cells: readonly string[], line: number) => "row" | "comment" | "disabled";

export const isMarked = (cell = ""): boolean => /^[#%]/.test(cell);

/** The rule for marked lines among these unmarked rows. */
export function markedLineAmong(rows: readonly CellLine[], separator: Separator): MarkedLine {
  const names = new Set(rows.flatMap(({ cells }) => cells));
  const lengths = new Set(rows.map(({ cells }) => cells.length));
  const numbered = rows.length > 1 && rows.slice(1).every(({ cells }) => cells.slice(0, 2).every(isNumeric));
  return (cells, line) => {
    const bare = cells[0].slice(1);
    const tagged = names.has(cells[0]) || /^(?:%[\dA-F]{2})+/.test(cells[0]) || cells.slice(1).some(isMarked);
    if (cells.length < 2 || (rows.length > 1 && !lengths.has(cells.length) && !tagged)) return "comment";
    if (tagged) return "row";
    if (names.has(bare) || (numbered && isNumeric(bare))) return "disabled";
    if (numbered || rows.length === 0) return "comment";
    // A heading, or words that the spaces happen to split as they split the rows, names no node.
    const mayBeWords = line < rows[0].line || separator === "spaces";
    return mayBeWords && !names.has(cells[1]) ? "comment" : "row";
  };
}
