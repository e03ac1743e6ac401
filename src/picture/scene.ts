// A figure at one moment, placed on the screen: all that the painters need.
import { clamp, lerp } from "../graph/geometry";
import type { Contrast } from "./contrast";
import { figureAt, type Figure, type FigureLink } from "./figure";
import { onScreen, type Framing } from "./framing";
import type { Palette } from "./palette";
import { angleOf, BOW, curveBetween, freestAngle, loopOn, toward, type Disc, type Path } from "./paths";
import { largestAmong, shrinkage } from "./scale";
import { sameLink, type LinkIds, type Selection } from "./selection";
import { amountsAt, QUICKEST, type Moment, type Time } from "./step/amounts";
import type { Place } from "./step/ledger";
import { eased, progress, STRETCHES } from "./step/phases";
import { traysOf, type Tray } from "./trays";

export interface Look {
  readonly palette: Palette;
  readonly colours: ReadonlyMap<string, number>;
  readonly selection: Selection;
  readonly pointed?: string;
  readonly pointedLink?: LinkIds;
  /** 1 for the page; more for a projector. */
  readonly textScale: number;
  /** Ranks are withheld while a class predicts them. */
  readonly ranksHidden?: boolean;
  /** Beside other runs: what differs stands out, and the rest is quiet. */
  readonly contrast?: Contrast;
}

export interface DrawnLink {
  readonly link: FigureLink;
  readonly path: Path;
  readonly selected: boolean;
  /** It is no part of the backbone. */
  readonly spare: boolean;
  /** It is pointed at, or belongs to a node that is pointed at or selected. */
  readonly lit: boolean;
}

export interface Scene extends Look, Framing {
  readonly figure: Figure;
  readonly moment: Moment;
  /** Each as large as its node's rank, or as the ring of what it had, whichever reaches further. */
  readonly discs: readonly (Disc | undefined)[];
  readonly links: readonly DrawnLink[];
  readonly trays: readonly Tray[];
  /** Too many links for each to be drawn boldly and labelled. */
  readonly crowded: boolean;
  /** Of a node of the graph, or of a store. */
  readonly colourOf: (owner: Place) => string;
  /** The radius on screen of this much rank. */
  readonly radiusOf: (rank: number) => number;
}

export const SMALLEST_RADIUS = 3;
/** Among more nodes than this a small one is a plain dot, which still shows its rank and is quick to paint. */
export const DOTS = { nodes: 40, radius: 1.2 };
export const LOOP_RADIUS = 23;
const CROWDED = 60;
const UNRANKED_RADIUS = 24;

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

/** The places, and the far side of each self-link: what has to be in the frame. */
export function extentOf(figure: Figure, places: Framing["places"]): Framing["places"] {
  const loops =
    figure.links.length > CROWDED ? [] : figure.links.filter(({ source, target }) => source === target);
  const tips = loops.map(({ source }) => {
    const place = places[source];
    const angle = loopAngle(figure, places, source);
    // A group's is labelled in words, which are wide.
    const words = figure.run.groups ? 3 * Math.abs(Math.cos(angle)) : 0;
    return place && toward(place, angle, (2 + words) * LOOP_RADIUS);
  });
  return [...places, ...tips];
}

/** The line of a link between these discs. */
export function pathOf(
  { figure, places, zoom, crowded }: Pick<Scene, "figure" | "places" | "zoom" | "crowded">,
  link: FigureLink,
  source: Disc,
  target: Disc,
): Path {
  if (link.source !== link.target)
    return curveBetween(source, target, link.twoWay ? BOW * zoom : 0, Math.min(4, 4 * zoom));
  const angle = crowded ? -Math.PI / 2 : loopAngle(figure, places, link.source);
  return loopOn(source, angle, Math.max(4, LOOP_RADIUS * zoom));
}

/** Beyond the backbone: those of a selected node, those in focus, and those that a parcel is on. */
function sparesInUse(
  { spareLinks, placeOf, linkBetween }: Figure,
  { parcels }: Moment,
  look: Look,
): FigureLink[] {
  const { selection, pointedLink } = look;
  if (parcels.length + selection.nodes.length + selection.links.length === 0 && !pointedLink) return [];
  const placeFor = (owner: Place): number => placeOf.get(Number(owner)) ?? NaN;
  const busy = new Set(
    parcels.map(({ transfer }) => linkBetween(placeFor(transfer.from), placeFor(transfer.to))),
  );
  const inFocus = [pointedLink, ...selection.links];
  const chosen = new Set(selection.nodes);
  return spareLinks.filter(
    (link) =>
      busy.has(link) ||
      link.ids.some((id) => chosen.has(id)) ||
      inFocus.some((ids) => sameLink(ids, link.ids)),
  );
}

/** Gives the radius on screen of an amount of rank. */
export function radiusAt({ areaPerRank, nodes }: Figure, moment: Moment, zoom: number): Scene["radiusOf"] {
  const { before, after = before, fraction, manner } = moment;
  const shrunk = eased(manner === "flow" ? progress(fraction, [0, STRETCHES.split[0]]) : fraction);
  const area = areaPerRank * lerp(shrinkage(before?.total ?? 0), shrinkage(after?.total ?? 0), shrunk);
  const most = 1.6 * largestAmong(nodes.length);
  return (rank) => Math.min(most, Math.sqrt(rank * area)) * zoom;
}

export function sceneOf(given: Figure, time: Time, framing: Framing, look: Look): Scene {
  const { run, nodes } = given;
  const { zoom, places } = framing;
  const { palette, colours, selection, pointed, pointedLink } = look;
  const selected = nodes.find(({ id }) => id === selection.nodes.at(-1));
  const drawn = nodes.map(({ node }) => node);
  const moment = amountsAt(run, time, drawn, selected?.node);
  const { before, manner } = moment;
  // Groups' shares cost a pass over all the links, and those of a fleeting step could not be read.
  const figure = time.secondsPerStep < QUICKEST.parcels ? given : figureAt(given, before);

  const radiusOf = radiusAt(given, moment, zoom);
  const least = nodes.length > DOTS.nodes ? DOTS.radius : SMALLEST_RADIUS;
  const discs = places.map((at, place) => {
    const { amount, had, ring } = moment.nodes[place];
    const reach = Math.max(amount, manner === "ease" ? had : lerp(amount, had, ring));
    const radius = before ? radiusOf(reach) : UNRANKED_RADIUS * zoom;
    return at && { ...onScreen(at, framing), radius: Math.max(least, radius) };
  });

  const chosen = new Set(selection.nodes);
  const crowded = figure.links.length > CROWDED;
  const plan = { figure, places, zoom, crowded };
  const links: DrawnLink[] = [];
  const spares = new Set(sparesInUse(figure, moment, look));
  for (const link of [...spares, ...figure.links]) {
    const [source, target] = [discs[link.source], discs[link.target]];
    if (!source || !target) continue;
    const { ids } = link;
    const receiver = nodes[link.target];
    // In a crowd, a node's links out could not be told from the rest either.
    const isOwn =
      chosen.has(receiver.id) || (figure.spareLinks.length > 0 && chosen.has(nodes[link.source].id));
    const isFollowed = moment.turn === undefined ? isOwn : moment.turn === receiver.node;
    links.push({
      link,
      spare: spares.has(link),
      path: pathOf(plan, link, source, target),
      selected: selection.links.some((other) => sameLink(other, ids)),
      lit: isFollowed || ids[0] === pointed || ids[1] === pointed || sameLink(pointedLink, ids),
    });
  }

  const stores = { pool: palette.pool, lost: palette.loss, added: palette.ink };
  const colourOf = (owner: Place): string =>
    typeof owner === "string"
      ? stores[owner]
      : (palette.nodes[colours.get(run.graph.ids[owner]) ?? -1] ?? palette.rest);
  const trays = moment.after && manner === "flow" ? traysOf(figure, framing, look.textScale) : [];
  // On a large screen the words grow a little with the graph.
  const textScale = look.textScale * clamp(zoom / look.textScale, 1, 1.2);
  return { ...look, ...framing, textScale, figure, moment, discs, links, trays, crowded, colourOf, radiusOf };
}
