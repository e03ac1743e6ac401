// The board at work: it pans, zooms, drags and picks. Cytoscape is large, so this is evaluated when a pointer first comes near.
import { distance } from "../../../../graph/geometry";
import type { Positions } from "../../../../graph/graph";
import type { Viewport } from "../../../../picture/framing";
import type { Scene } from "../../../../picture/scene";
import type { LinkIds } from "../../../../picture/selection";
import { addLink, moveNodes } from "../../../../state/document/edits";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { point } from "../../../../state/view/view";
import { createBoard, draggedPlaces, matchBoard, sleepWhenIdle, viewportOf } from "./board";
import { LEAST_HIT_RADIUS } from "./linking";
import { listenForTaps } from "./taps";

export interface Pointing {
  /** Tells the board of a viewport that it did not choose. */
  readonly follow: (viewport: Viewport) => void;
  /** Brings the board up to date for this event, which keeps it off the path of every edit and frame. */
  readonly prepare: (event: PointerEvent, scene?: Scene) => void;
  readonly close: () => void;
}

interface Listener {
  readonly onViewport: (viewport: Viewport) => void;
  /** The places of the nodes in mid-drag. */
  readonly onDrag: (places: Positions) => void;
}

/** One node that is dragged onto another asks for a link to it. */
function linkAskedFor(dragged: Positions, { figure, places, discs, zoom }: Scene): LinkIds | undefined {
  if (dragged.size !== 1) return undefined;
  const [[source, at]] = dragged;
  const target = figure.nodes.find(({ id }, place) => {
    const reach = Math.max(LEAST_HIT_RADIUS, discs[place]?.radius ?? 0) / zoom;
    return id !== source && places[place] && distance(places[place], at) < reach;
  });
  return target && [source, target.id];
}

export function startPointing(container: HTMLElement, { onViewport, onDrag }: Listener): Pointing {
  const board = createBoard(container);
  const wake = sleepWhenIdle(board);
  let matched: Scene | undefined;
  let dragged: Positions = new Map();

  listenForTaps(board);
  board.on("viewport", () => onViewport(viewportOf(board)));
  let asked: LinkIds | undefined;
  board.on("drag", "node", ({ target }) => {
    dragged = draggedPlaces(board, target);
    asked = matched && linkAskedFor(dragged, matched);
    // The node goes back to its place, and the link is shown as proposed.
    point(undefined, asked);
    onDrag(asked ? new Map() : dragged);
  });
  board.on("dragfreeon", "node", () => {
    if (asked) {
      point();
      addLink(asked);
    } else moveNodes(dragged);
    onDrag(new Map());
  });

  return {
    follow: ({ zoom, pan }) => void board.resize().viewport({ zoom, pan: { ...pan } }),
    prepare({ type, buttons }, scene) {
      wake();
      const isDragging = type === "pointermove" && buttons !== 0;
      const resting =
        !usePlayhead.getState().playing || type !== "pointermove" || scene?.figure !== matched?.figure;
      if (!scene || scene === matched || isDragging || !resting) return;
      if (type !== "pointermove") board.resize();
      matchBoard(board, (matched = scene));
    },
    close: () => board.destroy(),
  };
}
