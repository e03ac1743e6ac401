// The board at work: it pans, zooms, drags and picks. Cytoscape is large, so this is evaluated when a pointer first comes near.
import type { Positions } from "../../../../graph/graph";
import type { Viewport } from "../../../../picture/framing";
import type { Scene } from "../../../../picture/scene";
import { moveNodes } from "../../../../state/document/edits";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { createBoard, draggedPlaces, matchBoard, sleepWhenIdle, viewportOf } from "./board";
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

export function startPointing(container: HTMLElement, { onViewport, onDrag }: Listener): Pointing {
  const board = createBoard(container);
  const wake = sleepWhenIdle(board);
  let matched: Scene | undefined;
  let dragged: Positions = new Map();

  listenForTaps(board);
  board.on("viewport", () => onViewport(viewportOf(board)));
  board.on("drag", "node", ({ target }) => onDrag((dragged = draggedPlaces(board, target))));
  board.on("dragfreeon", "node", () => {
    moveNodes(dragged);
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
