// Cytoscape holds the drawn graph: its elements, the viewport, hit-testing, dragging and box selection.
// It cannot restyle on every frame, and a link's ends move with the discs, so its elements are
// transparent and the picture is painted on a canvas over it.
import cytoscape, { type Core, type ElementDefinition } from "cytoscape";
import type { Point } from "../../../../graph/graph";
import type { FigureLink } from "../../../../picture/figure";
import { ZOOM, type Viewport } from "../../../../picture/framing";
import { BOW } from "../../../../picture/paths";
import { LOOP_RADIUS, loopAngle, type Scene } from "../../../../picture/scene";
import type { LinkIds } from "../../../../picture/selection";
import { LEAST_HIT_RADIUS } from "./linking";

/** Cytoscape takes about a millisecond a link. Past this many, only the lit ones can be picked. */
const MOST_PICKABLE_LINKS = 250;

const STYLE = [
  {
    selector: "node",
    style: { width: "data(size)", height: "data(size)", opacity: 0, "overlay-opacity": 0 },
  },
  {
    selector: "edge",
    style: { width: "data(width)", opacity: 0, "overlay-opacity": 0, "curve-style": "straight" },
  },
  {
    selector: "edge[?twoWay]",
    style: {
      "curve-style": "unbundled-bezier",
      "control-point-distances": -BOW,
      "edge-distances": "node-position",
    },
  },
  {
    selector: "edge[loop]",
    style: {
      "curve-style": "bezier",
      "loop-direction": "data(loop)",
      "loop-sweep": "45deg",
      "control-point-step-size": "data(reach)",
    },
  },
  {
    selector: "core",
    style: {
      "active-bg-opacity": 0,
      "selection-box-color": "#5b8def",
      "selection-box-opacity": 0.18,
      "selection-box-border-width": 0,
    },
  },
] as unknown as cytoscape.StylesheetJson;

export function createBoard(container: HTMLElement): Core {
  return cytoscape({
    container,
    style: STYLE,
    minZoom: ZOOM.least,
    maxZoom: ZOOM.most,
    autounselectify: true,
    layout: { name: "preset", fit: false },
  });
}

export const viewportOf = (board: Core): Viewport => ({ zoom: board.zoom(), pan: { ...board.pan() } });

export const nodeIdOf = (element: cytoscape.SingularElementArgument): string => element.data("name");

export const linkIdsOf = (element: cytoscape.SingularElementArgument): LinkIds => element.data("ends");

/** The places of the nodes that are being dragged, which the document does not have yet. */
export function draggedPlaces(board: Core, grabbed: cytoscape.NodeSingular): Map<string, Point> {
  const nodes = grabbed.selected() ? board.nodes(":selected") : grabbed;
  return new Map(nodes.map((node) => [nodeIdOf(node), { ...node.position() }]));
}

function elementsOf(scene: Scene): ElementDefinition[] {
  const { figure, discs, places, zoom } = scene;
  const keyOf = (place: number): string => `n${figure.nodes[place].id}`;
  const sizeOf = (place: number): number =>
    Math.round((2 * Math.max(LEAST_HIT_RADIUS, discs[place]?.radius ?? 0)) / zoom);
  const chosen = new Set(scene.selection.nodes);
  const nodes = figure.nodes.flatMap(({ id }, place) => {
    const position = places[place];
    return position
      ? {
          data: { id: keyOf(place), name: id, size: sizeOf(place) },
          position: { ...position },
          selected: chosen.has(id),
        }
      : [];
  });

  const loopData = ({ source }: FigureLink): object => ({
    // Cytoscape measures from twelve o'clock, and puts the loop's far side at about 1.3 times the step size.
    loop: `${Math.round((loopAngle(figure, places, source) * 180) / Math.PI + 90)}deg`,
    reach: Math.round(((discs[source]?.radius ?? 0) / zoom + 1.4 * LOOP_RADIUS) / 1.3),
  });
  const pickable =
    scene.links.length <= MOST_PICKABLE_LINKS
      ? scene.links
      : scene.links.filter(({ lit, selected }) => lit || selected);
  const links = pickable.slice(0, MOST_PICKABLE_LINKS).map(({ link }) => {
    const [source, target] = [keyOf(link.source), keyOf(link.target)];
    const data = { id: JSON.stringify([source, ...link.ids]), source, target, ends: link.ids };
    const isLoop = link.source === link.target;
    const width = isLoop ? LOOP_RADIUS : Math.round(6 / zoom);
    return { data: { ...data, twoWay: link.twoWay, width, ...(isLoop && loopData(link)) } };
  });
  return [...nodes, ...links];
}

/** Makes the board's elements those of the scene, touching only what differs. */
export function matchBoard(board: Core, scene: Scene): void {
  const wanted = new Map(elementsOf(scene).map((element) => [element.data.id, element]));
  board.autounselectify(false);
  board.batch(() => {
    board
      .elements()
      .filter((element) => !wanted.has(element.id()))
      .remove();
    const fresh: ElementDefinition[] = [];
    for (const [key = "", definition] of wanted) {
      const { data, position, selected = false } = definition;
      const element = board.getElementById(key);
      if (element.empty()) {
        fresh.push(definition);
        continue;
      }
      if (Object.entries(data).some(([name, value]) => name !== "ends" && element.data(name) !== value))
        element.data(data);
      if (position && (element.position("x") !== position.x || element.position("y") !== position.y))
        element.position(position);
      if (element.selected() !== selected) element[selected ? "select" : "unselect"]();
    }
    board.add(fresh);
  });
  board.autounselectify(true);
}

interface RenderLoop {
  destroyed: boolean;
  renderLoopStarted: boolean;
  startRenderLoop(): void;
}

const AWAKE_MS = 400;

/**
 * Cytoscape asks for animation frames for ever, even with nothing to draw, and has no public way to stop.
 * The function returned runs its loop for a moment. The loop ends when it finds `destroyed` set.
 */
export function sleepWhenIdle(board: Core): () => void {
  const loop = (board as unknown as { renderer(): RenderLoop }).renderer();
  let timer: number | undefined;
  const sleep = (): void => {
    loop.destroyed = true;
    requestAnimationFrame(() => {
      if (board.destroyed()) return;
      loop.destroyed = loop.renderLoopStarted = false;
    });
  };
  const wake = (): void => {
    if (board.destroyed()) return;
    loop.startRenderLoop();
    clearTimeout(timer);
    timer = window.setTimeout(sleep, AWAKE_MS);
  };
  wake();
  return wake;
}
