// How a matrix is written so that ten nodes fit across a phone.
import type { Graph } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { formatRank } from "../../../../picture/numbers";
import { formatAlike, toDigits, toPlaces } from "../../../../rank/formatShare";
import type { MatrixRows } from "../../../../study/matrices/matrices";
import { textWidth } from "../../../kit/font";

export const MOST_LETTERS = 9;

const CROWDED_FROM = 8;
/** Round an entry. A crowded matrix has none to spare. */
const PADDING_EMS = { usual: 1, crowded: 0.5 };
const MARGIN_EMS = 3.4;

/** One entry, in a sentence or a sum. */
export const writeEntry = (value: number): string => String(Number(toDigits(value, 4)));

/** Ranks are decimals, so a matrix that stands with them is too. A crowded one loses a place and its leading zeros. */
export function writerFor(rows: MatrixRows, withRanks: boolean): (value: number) => string {
  const crowded = rows.length >= CROWDED_FROM;
  const places = crowded ? 3 : 4;
  const asDecimal = (value: number): string =>
    value >= 10 ** -places && value < 100 ? toPlaces(value, places) : formatRank(value, places + 2);
  const write = withRanks ? asDecimal : formatAlike(rows.flat());
  return crowded ? (value) => write(value).replace(/^0\./, ".") : write;
}

const widest = (texts: readonly string[]): number =>
  Math.max(...[...new Set(texts)].map((text) => textWidth(text.replace(/\d/g, "0"), 100, true))) / 100;

interface Across {
  /** The whole table's width. */
  readonly ems: number;
  /** The columns' names stand on end. */
  readonly upright: boolean;
}

export function measureAcross(graph: Graph, texts: readonly string[], marginCount: number): Across {
  const count = graph.ids.length;
  const padding = count >= CROWDED_FROM ? PADDING_EMS.crowded : PADDING_EMS.usual;
  const name = widest(graph.ids.map((_, node) => nameOf(graph, node, MOST_LETTERS))) + padding;
  const entry = Math.max(2, widest(texts) + padding);
  const upright = name > entry && count * name > 32;
  const margins = Math.max(MARGIN_EMS, name) + marginCount * MARGIN_EMS;
  return { ems: count * (upright ? entry : Math.max(entry, name)) + margins, upright };
}
