// A figure at one moment, placed on the screen: all that the painters need.
import { boxAround, clamp, middleOf, type Size } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { LARGEST_RADIUS, type Figure, type FigureLink } from "./figure";
import { momentOf, type Moment, type Time } from "./moment";
import type { Palette } from "./palette";
import { angleOf, BOW, curveBetween, freestAngle, loopOn, type Disc, type Path } from "./paths";
import { sameLink, type LinkIds, type Selection } from "./selection";

export interface Viewport {
  readonly zoom: number;
  readonly pan: Point;
}

export interface Look {
  readonly palette: Palette;
  readonly colours: ReadonlyMap<string, number>;
  readonly selection: Selection;
  readonly pointed?: string;
  readonly pointedLink?: LinkIds;
  /** 1 for the page; more for a projector. */
  readonly textScale: number;
  readonly numbers: "all" | "shares" | "none";
}

export interface Framing extends Viewport, Size {
  /** For each of the figure's nodes. One without a place is not drawn. */
  readonly places: readonly (Point | undefined)[];
}

export interface SceneLink {
  readonly link: FigureLink;
  readonly path: Path;
  readonly selected: boolean;
  /** It is pointed at, or belongs to a node that is pointed at or selected. */
  readonly lit: boolean;
}

export interface Scene extends Look, Framing {
  readonly figure: Figure;
  readonly moment: Moment;
  readonly discs: readonly (Disc | undefined)[];
  readonly links: readonly SceneLink[];
  /** Too many links for each to be drawn boldly and labelled. */
  readonly crowded: boolean;
  readonly colourOf: (place: number) => string;
  /** The radius on screen of this much rank. */
  readonly radiusOf: (rank: number) => number;
}

export const SMALLEST_RADIUS = 3;
export const LOOP_RADIUS = 21;
const CROWDED = 60;
const UNRANKED_RADIUS = 24;

export const onScreen = ({ x, y }: Point, { zoom, pan }: Viewport): Point => ({
  x: x * zoom + pan.x,
  y: y * zoom + pan.y,
});

/** The viewport that shows all the places, with room for their discs and labels. */
export function fitted(places: Framing["places"], { width, height }: Size, mostZoom = 1.1): Viewport {
  const box = boxAround(places.filter((place) => place !== undefined));
  const margin = { x: clamp(width * 0.06, 8, 48), y: clamp(height * 0.04, 4, 18) };
  const zoom = clamp(
    Math.min(
      (width - 2 * margin.x) / (box.right - box.left + 2 * LARGEST_RADIUS),
      (height - 2 * margin.y) / (box.bottom - box.top + 2 * LARGEST_RADIUS),
    ),
    0.01,
    mostZoom,
  );
  const middle = middleOf(box);
  return { zoom, pan: { x: width / 2 - middle.x * zoom, y: height / 2 - middle.y * zoom } };
}

/** A self-link stands where its node has no other links. */
export function loopAngle({ links }: Figure, places: Framing["places"], place: number): number {
  const here = places[place];
  const angles = links.flatMap(({ source, target }) => {
    const other =
      source === target
        ? undefined
        : source === place
          ? places[target]
          : target === place
            ? places[source]
            : undefined;
    return here && other ? [angleOf(here, other)] : [];
  });
  return freestAngle(angles);
}

export function sceneOf(figure: Figure, time: Time, framing: Framing, look: Look): Scene {
  const { nodes, areaPerRank, backwards } = figure;
  const { zoom, places } = framing;
  const { palette, colours, selection, pointed, pointedLink } = look;
  const moment = momentOf(figure, time);
  const radiusOf = (rank: number): number =>
    Math.min(1.4 * LARGEST_RADIUS, Math.sqrt(rank * areaPerRank)) * zoom;
  const discs = places.map((at, place) => {
    const radius = moment.before ? radiusOf(moment.size(place)) : UNRANKED_RADIUS * zoom;
    return at && { ...onScreen(at, framing), radius: Math.max(SMALLEST_RADIUS, radius) };
  });

  const chosen = new Set(selection.nodes);
  const crowded = figure.links.length > CROWDED;
  const links: SceneLink[] = [];
  for (const link of figure.links) {
    const [source, target] = [discs[link.source], discs[link.target]];
    if (!source || !target) continue;
    const ids: LinkIds = [nodes[link.source].id, nodes[link.target].id];
    links.push({
      link,
      path:
        source === target
          ? loopOn(
              source,
              crowded ? -Math.PI / 2 : loopAngle(figure, places, link.source),
              Math.max(4, LOOP_RADIUS * zoom),
            )
          : curveBetween(source, target, link.twoWay ? BOW * zoom : 0, Math.min(4, 4 * zoom)),
      selected: selection.links.some((other) => sameLink(other, ids)),
      lit:
        chosen.has(ids[backwards ? 0 : 1]) ||
        ids[0] === pointed ||
        ids[1] === pointed ||
        sameLink(pointedLink, ids),
    });
  }
  const colourOf = (place: number): string =>
    palette.nodes[colours.get(nodes[place].id) ?? -1] ?? palette.grey;
  return { ...look, ...framing, figure, moment, discs, links, crowded, colourOf, radiusOf };
}
