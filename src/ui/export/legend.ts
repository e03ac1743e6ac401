import type { Size } from "../../graph/geometry";
import { nodeOf } from "../../graph/graph";
import { nameOf } from "../../picture/names";
import { useDrawn } from "../../state/runs/drawn";
import { currentPalette } from "../kit/colours";
import { textWidth } from "../kit/font";
import { lineOfText, svgElement } from "./svg";

/** A dot in the colour, or with `dash` a line. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
  /** Shown where the legend is a column. */
  readonly value?: string;
}

export interface Legend extends Size {
  readonly items: readonly SVGElement[];
}

const FONT_SIZE = 18;
const LINE = 30;
const GAP = 26;
const WIDEST_LABEL = 240;

/** The nodes that have a colour or, where that is their group's, the groups. */
export function colouredNodes(): (LegendEntry & { readonly node: number })[] {
  const { graph: whole, groups, colours } = useDrawn.getState();
  const graph = groups?.asNodes ?? whole;
  return [...colours].flatMap(([id, colour]) => {
    const node = nodeOf(graph, id);
    return node < 0 ? [] : { node, label: nameOf(graph, node, 32), colour: currentPalette().nodes[colour] };
  });
}

const markWidth = ({ dash }: LegendEntry): number => (dash === undefined ? 22 : 54);

const widthOf = (entry: LegendEntry): number => markWidth(entry) + textWidth(entry.label, FONT_SIZE);

function drawEntry(entry: LegendEntry, x: number, y: number, room?: number): SVGElement[] {
  const { label, colour, dash } = entry;
  const mark =
    dash === undefined
      ? svgElement("circle", { cx: x + 7, cy: y, r: 7, fill: colour })
      : svgElement("path", {
          d: "M0 0h23",
          transform: `translate(${Math.round(x)} ${y}) scale(2)`,
          stroke: colour,
          "stroke-width": 1.5,
          "stroke-dasharray": dash || undefined,
        });
  return [mark, lineOfText(label, x + markWidth(entry), y, FONT_SIZE, currentPalette().ink, { room })];
}

export function legendRows(entries: readonly LegendEntry[], width: number): Legend {
  let [x, y] = [0, LINE / 2];
  const items = entries.flatMap((entry) => {
    if (x > 0 && x + widthOf(entry) > width) [x, y] = [0, y + LINE];
    const drawn = drawEntry(entry, x, y);
    x += widthOf(entry) + GAP;
    return drawn;
  });
  return { items, width, height: items.length > 0 ? y + LINE / 2 : 0 };
}

export function legendColumn(entries: readonly LegendEntry[]): Legend {
  const labels = Math.min(WIDEST_LABEL + GAP, Math.max(0, ...entries.map(widthOf))) + GAP / 2;
  const items = entries.flatMap((entry, row) => {
    const y = (row + 0.5) * LINE;
    const value = entry.value ? [lineOfText(entry.value, labels, y, FONT_SIZE, currentPalette().muted)] : [];
    return [...drawEntry(entry, 0, y, WIDEST_LABEL), ...value];
  });
  const values = Math.max(0, ...entries.map(({ value = "" }) => textWidth(value, FONT_SIZE)));
  return { items, width: labels + values, height: entries.length * LINE };
}
