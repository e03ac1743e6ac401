import type { Pen } from "./pen";
import { SMALLEST_RADIUS, type Scene } from "./scene";

export const PICKED_DASH = [2, 3];

/** Area is rank. A node with too little to see is a hollow ring. */
export function paintDiscs(pen: Pen, scene: Scene): void {
  const { figure, discs, palette, selection, pointed, moment } = scene;
  const chosen = new Set(selection.nodes);
  discs.forEach((disc, place) => {
    if (!disc) return;
    const { id, picked } = figure.nodes[place];
    const { radius } = disc;
    const colour = scene.colourOf(place);
    if (id === pointed || place === moment.turn) pen.disc(disc, radius + 9, { fill: colour, alpha: 0.25 });
    if (radius > SMALLEST_RADIUS) pen.disc(disc, radius, { fill: colour, stroke: palette.panel, width: 1 });
    else pen.disc(disc, radius, { fill: palette.panel, stroke: colour, width: 1.5 });
    if (chosen.has(id)) pen.disc(disc, radius + 4, { stroke: palette.ink, width: 2 });
    else if (picked) pen.disc(disc, radius + 4, { stroke: palette.ink, width: 2, dash: PICKED_DASH });
  });
}
