// Where the parcels are. Their routes stay the same all through a step, however the discs change.
import { clamp, distance, lerp } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { angleOf, between, curveBetween, toward, type Disc, type Path } from "./paths";
import { pathOf, SMALLEST_RADIUS, type Scene } from "./scene";
import { JOURNEY, type Parcel } from "./step/holdings";
import type { Place } from "./step/ledger";
import { eased, progress } from "./step/phases";

export interface PlacedParcel extends Disc {
  readonly parcel: Parcel;
  /** Its way, where that is along no link. */
  readonly flight?: Path;
}

type Route = (part: number) => Point;

/** Where along its route a parcel may be at halfway, in order of preference. */
const HALFWAYS = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const MOST_SPREAD = 70;

/** The middle of a node or a store, with the radius of what it had. */
export function standOf({ figure, discs, trays, moment, radiusOf }: Scene, owner: Place): Disc | undefined {
  if (typeof owner === "string") {
    const tray = trays.find(({ store }) => store === owner);
    return tray && { x: tray.x, y: tray.y, radius: 0 };
  }
  const place = figure.placeOf.get(owner) ?? -1;
  const disc = discs[place];
  return disc && { ...disc, radius: Math.max(SMALLEST_RADIUS, radiusOf(moment.nodes[place].had)) };
}

/** Over the graph, in a low arc. */
const flightBetween = (from: Disc, to: Disc): Path =>
  curveBetween(from, to, (distance(from, to) / 7) * (Math.sign(to.x - from.x) || -3), 3);

function routeOf(scene: Scene, { transfer }: Parcel, from: Disc, to: Disc): Route {
  const { figure } = scene;
  const size = scene.radiusOf(transfer.amount);
  const [source, target] = [transfer.from, transfer.to].map((node) => figure.placeOf.get(Number(node)) ?? -1);
  const link = transfer.kind === "link" ? figure.linkBetween(source, target) : undefined;
  if (!link) return flightBetween(from, to).at;
  const path = pathOf(scene, link, from, to);
  // It keeps clear of the parcel that comes the other way, or of its own page.
  const clear = source === target ? size - 30 * scene.zoom : link.twoWay ? size - 20 * scene.zoom : 0;
  return (part) => {
    const [at, out, aside] = [
      path.at(part),
      path.outward(part),
      Math.max(0, clear) * Math.sin(Math.PI * part),
    ];
    return { x: at.x + out.x * aside, y: at.y + out.y * aside };
  };
}

const overlap = (a: Disc, b: Disc): number => Math.max(0, a.radius + b.radius + 2 - distance(a, b));

/** The largest first. A still is taken at halfway, so that is where they keep out of each other's way. */
export function placeParcels(scene: Scene): PlacedParcel[] {
  const parcels = scene.moment.parcels.toSorted((a, b) => b.transfer.amount - a.transfer.amount);
  const spreads = parcels.length <= MOST_SPREAD;
  const taken = spreads ? scene.figure.nodes.flatMap(({ node }) => standOf(scene, node) ?? []) : [];
  // Those on links have less choice, so they choose first.
  const onLinksFirst = parcels.toSorted(
    (a, b) => Number(b.transfer.kind === "link") - Number(a.transfer.kind === "link"),
  );
  const placed = onLinksFirst.flatMap((parcel): PlacedParcel[] => {
    const [from, to] = [standOf(scene, parcel.transfer.from), standOf(scene, parcel.transfer.to)];
    if (!from || !to) return [];
    const route = routeOf(scene, parcel, from, to);
    const at = (part: number): Disc => ({ ...route(part), radius: scene.radiusOf(parcel.transfer.amount) });
    const cost = (part: number): number =>
      taken.reduce((sum, other) => sum + overlap(at(part), other) ** 2, 30 * Math.abs(part - 0.5));
    const halfway = spreads ? HALFWAYS.reduce((best, part) => (cost(part) < cost(best) ? part : best)) : 0.5;
    if (spreads) taken.push(at(halfway));
    const flight = parcel.transfer.kind === "link" ? undefined : flightBetween(from, to);
    return [
      {
        ...pointOn(route, from, to, halfway, parcel.journey),
        radius: scene.radiusOf(parcel.amount),
        parcel,
        flight,
      },
    ];
  });
  return placed.sort((a, b) => b.radius - a.radius);
}

/** It grows out of its wedge, travels, and sinks into its target. */
function pointOn(route: Route, from: Disc, to: Disc, halfway: number, journey: number): Point {
  const part = lerp(journey, eased(journey), 0.6);
  const along = part < 0.5 ? halfway * 2 * part : lerp(halfway, 1, 2 * part - 1);
  const at = route(clamp(along, 0, 1));
  const wedge = toward(from, angleOf(from, route(0.02)), from.radius / 2);
  if (journey < 0.5) return between(wedge, at, eased(progress(journey, JOURNEY.leaving)));
  return between(at, to, eased(progress(journey, JOURNEY.landing)) * 0.8);
}
