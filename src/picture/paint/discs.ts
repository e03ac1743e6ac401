// Area is rank: in a disc, in a wedge of it, and in a parcel.
import type { Point } from "../../graph/graph";
import { angleOf, drawArrow } from "../paths";
import type { Pen } from "../pen";
import { standOf, type PlacedParcel } from "../routes";
import { DOTS, SMALLEST_RADIUS, type Scene } from "../scene";
import { tintOf, type Holding, type Piece } from "../step/holdings";

export const PICKED_DASH = [2, 3];
export const HAD_DASH = [4, 3];
const FLIGHT_DASH = [1.5, 4];
const DIMMED = 0.4;
const TURN = 2 * Math.PI;

/** The pieces in order around the disc, turned so that each faces the way that it goes, or came. */
function wedgesOf(
  scene: Scene,
  centre: Point,
  { pieces, amount }: Holding,
): { piece: Piece; from: number; to: number }[] {
  const facing = pieces.map((piece) => {
    const other = piece.facing === undefined ? undefined : standOf(scene, piece.facing);
    return {
      piece,
      angle: other && (other.x !== centre.x || other.y !== centre.y) ? angleOf(centre, other) : -Math.PI / 2,
    };
  });
  let [reached, x, y] = [0, 0, 0];
  const wedges = facing
    .sort((a, b) => a.angle - b.angle)
    .map(({ piece, angle }) => {
      const [from, to] = [reached, (reached += (TURN * piece.amount) / amount)];
      // A wedge that is nearly the whole disc faces every way.
      const weight = Math.sin((to - from) / 2);
      x += weight * Math.cos(angle - (from + to) / 2);
      y += weight * Math.sin(angle - (from + to) / 2);
      return { piece, from, to };
    });
  const turn = Math.atan2(y, x);
  return wedges.map(({ piece, from, to }) => ({ piece, from: from + turn, to: to + turn }));
}

export function paintHolding(
  pen: Pen,
  scene: Scene,
  centre: Point,
  holding: Holding,
  colour: string,
  alpha = 1,
): void {
  const { amount, pieces, cut, had, ring } = holding;
  const { palette, radiusOf } = scene;
  const radius = radiusOf(amount);
  const mark = { stroke: colour, width: 1.5, dash: HAD_DASH, alpha: ring * alpha };
  if (ring > 0 && had >= amount && had > 0) pen.disc(centre, radiusOf(had), mark);
  if (amount === 0) return;
  if (cut < 1) pen.disc(centre, radius, { fill: colour, stroke: palette.panel, width: 1, alpha });
  if (cut === 0) return;
  const edge = { stroke: palette.panel, width: Math.min(1.5, radius / 12), alpha: cut * alpha };
  if (pieces.length === 1) pen.disc(centre, radius, { fill: scene.colourOf(pieces[0].tint), ...edge });
  else
    for (const { piece, from, to } of wedgesOf(scene, centre, holding))
      pen.wedge(centre, radius, from, to, { fill: scene.colourOf(piece.tint), ...edge });
}

export function paintDiscs(pen: Pen, scene: Scene): void {
  const { figure, discs, palette, selection, pointed, moment } = scene;
  const chosen = new Set(selection.nodes);
  discs.forEach((disc, place) => {
    if (!disc) return;
    const { node, id, picked, deleted } = figure.nodes[place];
    const { radius } = disc;
    const colour = scene.colourOf(node);
    if (id === pointed || node === moment.turn) pen.disc(disc, radius + 9, { fill: colour, alpha: 0.2 });
    if (radius <= SMALLEST_RADIUS && discs.length > DOTS.nodes) pen.disc(disc, radius, { fill: colour });
    // A node with too little to see is a hollow ring.
    else if (radius <= SMALLEST_RADIUS)
      pen.disc(disc, radius, { fill: palette.panel, stroke: colour, width: 1.5 });
    else if (!moment.before) pen.disc(disc, radius, { fill: colour });
    else paintHolding(pen, scene, disc, moment.nodes[place], colour, deleted ? DIMMED : 1);
    if (chosen.has(id)) pen.disc(disc, radius + 4, { stroke: palette.ink, width: 2 });
    else if (picked) pen.disc(disc, radius + 4, { stroke: palette.ink, width: 2, dash: PICKED_DASH });
  });
}

/** A dotted way for each parcel in the air, so that even a still shows where it is going. */
export function paintFlights(pen: Pen, { colourOf }: Scene, parcels: readonly PlacedParcel[]): void {
  const flights = parcels.filter(({ flight }) => flight);
  for (const { flight, parcel } of flights) {
    const alpha = (parcel.amount / parcel.transfer.amount) * Math.min(0.8, 4 / flights.length);
    const ink = { stroke: colourOf(tintOf(parcel.transfer)), width: 1.2, dash: FLIGHT_DASH, alpha };
    if (flight) drawArrow(pen, flight, ink, 8);
  }
}

export function paintParcels(pen: Pen, { colourOf, palette }: Scene, parcels: readonly PlacedParcel[]): void {
  for (const each of parcels) {
    const edge = { stroke: palette.panel, width: Math.min(1.5, each.radius / 6) };
    pen.disc(each, each.radius, { fill: colourOf(tintOf(each.parcel.transfer)), ...edge });
  }
}
