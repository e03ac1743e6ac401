// The runs' graphs in the room of a slide: one alone, or several side by side on one scale.
import type { Box, Size } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import { contrastOf, inAgreement } from "../../picture/contrast";
import type { Figure } from "../../picture/figure";
import { fitted, onScreen } from "../../picture/framing";
import { bestCell } from "../../picture/grid";
import { paint } from "../../picture/paint";
import type { Pen } from "../../picture/pen";
import { placedPen } from "../../picture/pens/strokes";
import type { NamedDisc } from "../../picture/pens/tikz";
import type { RunView } from "../../picture/runView";
import { extentOf, sceneOf, type Scene } from "../../picture/scene";
import { NOTHING } from "../../picture/selection";
import type { Time } from "../../picture/step/amounts";
import { useDrawn } from "../../state/runs/drawn";
import { placesOf } from "../../state/runs/figures";
import { currentPalette } from "../kit/colours";
import { writeLine } from "./text";

/** One moment of some runs. */
export interface Still extends Time {
  readonly views: readonly RunView[];
  /** One for each view, on one scale. */
  readonly figures: readonly Figure[];
  /** Room is left for the stores. */
  readonly stores: boolean;
  /** Runs that agree have a cell each all the same. */
  readonly apart?: boolean;
  /** Nothing marks how the runs differ. Those marks show only at whole steps, and would flash as steps go by. */
  readonly plain?: boolean;
}

export interface RunCell {
  /** Among other cells it has a frame and a name. */
  readonly frame?: Box & { readonly name: string };
  readonly origin: Point;
  /** The scene is laid out smaller and then enlarged, so that links and labels grow with the discs. */
  readonly scale: number;
  /** Absent for a run that cannot run, beside others. */
  readonly scene?: Scene;
}

const NAME_HEIGHT = 32;

function sceneIn(still: Still, figure: Figure, size: Size, scale: number): Scene {
  const { figures, position, stores } = still;
  const places = placesOf(figure);
  const frame = { width: size.width / scale, height: size.height / scale };
  const viewport = fitted(extentOf(figure, places), frame, { textScale: 1, stores });
  return sceneOf(
    figure,
    still,
    { ...viewport, ...frame, places },
    {
      palette: currentPalette(),
      colours: useDrawn.getState().colours,
      selection: NOTHING,
      textScale: 1,
      contrast:
        figures.length > 1 && !still.plain ? contrastOf(figure, figures, Math.floor(position)) : undefined,
    },
  );
}

export function cellsOf(still: Still, room: Size): RunCell[] {
  const { views, figures, stores } = still;
  const [first] = figures;
  if (figures.length === 1) {
    const scale = first.nodes.length > 30 ? 1.15 : 1.5;
    return [{ origin: { x: 0, y: 0 }, scale, scene: sceneIn(still, first, room, scale) }];
  }
  const alike = still.apart ? views.map((view) => [view]) : inAgreement(views);
  const places = placesOf(first).filter((place) => place !== undefined);
  const { columns, width, height } = bestCell(places, alike.length, room, NAME_HEIGHT, {
    textScale: 1,
    stores,
  });
  const scale = alike.length > 2 ? 1.1 : 1.35;
  return alike.map((same, place) => {
    const [x, y] = [(place % columns) * width, Math.floor(place / columns) * height];
    const name = same.map((view) => view.name).join(" = ");
    const figure = figures[views.indexOf(same[0])];
    return {
      frame: { name, left: x + 3, top: y - 2, right: x + width - 3, bottom: y + height - 4 },
      origin: { x, y: y + NAME_HEIGHT },
      scale,
      scene: figure.run.problem
        ? undefined
        : sceneIn(still, figure, { width, height: height - NAME_HEIGHT }, scale),
    };
  });
}

export function paintCells(pen: Pen, cells: readonly RunCell[]): void {
  const { ink, muted, line } = currentPalette();
  for (const { frame, origin, scale, scene } of cells) {
    if (frame) {
      const x = (frame.left + frame.right) / 2;
      const lettering = { size: 22, bold: true, colour: ink };
      pen.box(frame, 10, { stroke: line, alpha: 0.5 });
      writeLine(
        pen,
        frame.name,
        { x, y: origin.y - NAME_HEIGHT / 2 },
        lettering,
        frame.right - frame.left - 14,
      );
      if (!scene) pen.text("Cannot run", { x, y: origin.y + 12 }, { size: 16, colour: muted });
    }
    if (scene) paint(placedPen(pen, origin, scale), scene);
  }
}

/** Where the nodes stand in the room. */
export const discsOf = (cells: readonly RunCell[]): NamedDisc[] =>
  cells.flatMap(({ origin, scale, scene }, cell) =>
    (scene?.figure.nodes ?? []).flatMap(({ name }, place) => {
      const disc = scene?.discs[place];
      if (!disc) return [];
      const centre = onScreen(disc, { zoom: scale, pan: origin });
      return {
        ...centre,
        radius: scale * disc.radius,
        name: cells.length > 1 ? `run${cell + 1} ${name}` : name,
      };
    }),
  );
