import type { Size } from "../../graph/geometry";
import { nodeOf, type Point } from "../../graph/graph";
import { nameOf } from "../../picture/names";
import type { Lettering, Pen } from "../../picture/pen";
import { useDrawn } from "../../state/runs/drawn";
import { currentPalette } from "../kit/colours";
import { textWidth } from "../kit/font";
import { writeLine } from "./text";

/** A dot in the colour, or with `dash` a line. */
export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  readonly dash?: string;
  /** Shown where the legend is a column. */
  readonly value?: string;
}

export interface Legend extends Size {
  readonly paint: (pen: Pen) => void;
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

const letteringIn = (colour: string): Lettering => ({ size: FONT_SIZE, colour, fromLeft: true });

function paintEntry(pen: Pen, entry: LegendEntry, { x, y }: Point, room?: number): void {
  const { label, colour, dash } = entry;
  const along = (part: number): Point => ({ x: x + 46 * part, y });
  const lengths = dash ? dash.split(" ").map((length) => 2 * Number(length)) : undefined;
  if (dash === undefined) pen.disc({ x: x + 7, y }, 7, { fill: colour });
  else pen.curve(along(0), along(0.5), along(1), { stroke: colour, width: 3, dash: lengths });
  writeLine(pen, label, { x: x + markWidth(entry), y }, letteringIn(currentPalette().ink), room);
}

export function legendRows(entries: readonly LegendEntry[], width: number): Legend {
  let [x, y] = [0, LINE / 2];
  const places = entries.map((entry) => {
    if (x > 0 && x + widthOf(entry) > width) [x, y] = [0, y + LINE];
    const place = { x, y };
    x += widthOf(entry) + GAP;
    return place;
  });
  return {
    width,
    height: entries.length > 0 ? y + LINE / 2 : 0,
    paint: (pen) => entries.forEach((entry, at) => paintEntry(pen, entry, places[at])),
  };
}

export function legendColumn(entries: readonly LegendEntry[]): Legend {
  const labels = Math.min(WIDEST_LABEL + GAP, Math.max(0, ...entries.map(widthOf))) + GAP / 2;
  const values = Math.max(0, ...entries.map(({ value = "" }) => textWidth(value, FONT_SIZE)));
  return {
    width: labels + values,
    height: entries.length * LINE,
    paint: (pen) =>
      entries.forEach((entry, row) => {
        const y = (row + 0.5) * LINE;
        paintEntry(pen, entry, { x: 0, y }, WIDEST_LABEL);
        if (entry.value) pen.text(entry.value, { x: labels, y }, letteringIn(currentPalette().muted));
      }),
  };
}
