// Joins the board, the painted picture and the gestures into the graph that one sees and edits.
import { create } from "zustand";
import type { Size } from "../../../../graph/geometry";
import type { Point, Positions } from "../../../../graph/graph";
import type { Figure } from "../../../../picture/figure";
import { fitted, onScreen, zoomed, type Framing, type Viewport } from "../../../../picture/framing";
import { paint } from "../../../../picture/paint";
import { sceneOf, extentOf, type Scene } from "../../../../picture/scene";
import { isFollowable } from "../../../../picture/step/phases";
import { countCovered, usesPoolOnly } from "../../../../picture/trays";
import { useDocState } from "../../../../state/document/document";
import { currentTime } from "../../../../state/playhead/time";
import { figureNow } from "../../../../state/runs/figures";
import { useRuns } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { listenForLinking } from "./gestures";
import { Linking } from "./linking";
import type { Pointing } from "./pointing";
import { currentLook, openSurface, type PictureSize } from "./surface";

export interface Editor {
  /** What was last painted. */
  readonly scene: () => Scene | undefined;
  readonly close: () => void;
}

/** The editor on screen, if there is one. */
export const useEditor = create<{ editor?: Editor }>(() => ({}));

/** `frame` holds `container`, which is the board's, and `canvas`, which lies over it. */
export function openEditor(
  frame: HTMLElement,
  container: HTMLElement,
  canvas: HTMLCanvasElement,
  graphSize: PictureSize,
): Editor {
  const closing = new AbortController();
  let scene: Scene | undefined;
  let viewport: Viewport = { zoom: 1, pan: { x: 0, y: 0 } };
  let pointing: Pointing | undefined;
  let dragged: Positions = new Map();
  let fittedFor = "";
  let lastFit: { viewport: Viewport; positions: Positions } | undefined;
  const linking = new Linking(() => scene);

  function placesOf(figure: Figure): (Point | undefined)[] {
    const { positions } = useDocState.getState().doc;
    // A node just renamed is drawn under its old id until the new run arrives.
    const earlier = (place: number): Point | undefined =>
      scene?.figure === figure && useRuns.getState().stale ? scene.places[place] : undefined;
    return figure.nodes.map(({ id }, place) => dragged.get(id) ?? positions.get(id) ?? earlier(place));
  }

  function moveTo(to: Viewport): void {
    viewport = to;
    pointing?.follow(to);
  }

  /** Fits a new document or frame, and a graph that has gained a node out of sight. Other edits leave the view alone. */
  function fitIfDue(figure: Figure, places: Framing["places"], size: Size): void {
    const poolOnly = usesPoolOnly(figure);
    const occasion = [
      useRuns.getState().docId,
      useView.getState().fits,
      size.width,
      size.height,
      poolOnly,
    ].join();
    const known = new Set(scene?.figure.nodes.filter((_, place) => scene?.places[place]).map(({ id }) => id));
    const outOfSight = places.some((at, place) => {
      const { x, y } = at && !known.has(figure.nodes[place].id) ? onScreen(at, viewport) : { x: 0, y: 0 };
      return x < 0 || y < 0 || x > size.width || y > size.height;
    });
    if (occasion === fittedFor && !outOfSight) return;
    if (places.every(Boolean) && places.length >= Math.min(1, figure.run.graph.ids.length))
      fittedFor = occasion;
    const { textScale } = currentLook(graphSize);
    const fit = {
      textScale,
      stores: isFollowable(figure.run),
      poolOnly,
      mostZoom: places.length < 3 ? 0.9 * textScale : undefined,
    };
    moveTo(fitted(extentOf(figure, places), size, fit));
    lastFit = { viewport, positions: useDocState.getState().doc.positions };
  }

  /** Whether a step is under way, and edits have left its stores no free corner. A view that the reader chose is kept. */
  function needsRoom(shown: Scene): boolean {
    if (!lastFit || dragged.size > 0 || lastFit.positions === useDocState.getState().doc.positions)
      return false;
    const { zoom, pan } = lastFit.viewport;
    const isAsFitted = zoom === viewport.zoom && pan.x === viewport.pan.x && pan.y === viewport.pan.y;
    return isAsFitted && countCovered(shown.trays, shown) > 0;
  }

  const surface = openSurface(canvas, (pen, size) => {
    const figure = figureNow();
    const places = placesOf(figure);
    const framed = (): Scene => {
      fitIfDue(figure, places, size);
      return sceneOf(figure, currentTime(), { ...viewport, ...size, places }, currentLook(graphSize));
    };
    scene = framed();
    if (needsRoom(scene)) {
      fittedFor = "";
      scene = framed();
    }
    paint(pen, scene);
    linking.paint(pen, scene);
    const { tool, picking } = useView.getState();
    const over = scene.pointed ?? scene.pointedLink;
    frame.style.cursor = linking.ready
      ? "crosshair"
      : over
        ? picking
          ? "cell"
          : "pointer"
        : tool === "node"
          ? "copy"
          : "grab";
    return scene;
  });

  function prepareBoard(event: PointerEvent): void {
    if (pointing) return pointing.prepare(event, scene);
    // The module is in the page, so this is done before the browser sends the event that follows.
    void import("./pointing").then(({ startPointing }) => {
      if (closing.signal.aborted) return;
      pointing ??= startPointing(container, {
        onViewport(to) {
          viewport = to;
          surface.repaint();
        },
        onDrag(places) {
          dragged = places;
          surface.repaint();
        },
      });
      pointing.follow(viewport);
      pointing.prepare(event, scene);
    });
  }
  for (const type of ["pointerover", "pointerdown", "pointermove"] as const) {
    frame.addEventListener(type, prepareBoard, { capture: true, signal: closing.signal });
  }

  listenForLinking(frame, linking, surface.repaint, closing.signal);
  const stopWatching = useView.subscribe(({ tool, selection, zooming }, before) => {
    if (scene && zooming && zooming !== before.zooming) moveTo(zoomed(viewport, zooming.factor, scene));
    if (
      tool !== before.tool ||
      (selection.nodes.length === 0 && selection !== before.selection && !linking.active)
    )
      linking.cancel();
  });

  return {
    scene: () => scene,
    close() {
      closing.abort();
      stopWatching();
      surface.close();
      pointing?.close();
    },
  };
}
