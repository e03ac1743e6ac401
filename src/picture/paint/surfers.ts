// Each surfer waits beside its node, then walks a link (solid) or jumps through the air (hollow).
import { clamp, distance, lerp } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import { MOVES } from "../../rank/run";
import { curveBetween, toward } from "../paths";
import type { Pen } from "../pen";
import type { Scene } from "../scene";
import { eased } from "../step/phases";

const GOLDEN_ANGLE = 2.39996;

/** A surfer's radius, and how deep a crowd of them stands. */
function sizesOf(count: number, zoom: number): { radius: number; depth: number } {
  return {
    radius: clamp(36 / Math.sqrt(count), 1.8, 8) * clamp(zoom, 0.85, 1.4),
    depth: Math.min(14, Math.sqrt(count) / 2) * Math.min(1, zoom),
  };
}

/** How far beyond a disc its waiting surfers reach. */
export function crowdReach({ moment, zoom }: Scene): number {
  const walk = moment.before?.walk;
  if (!walk) return 0;
  const { radius, depth } = sizesOf(walk.places.length, zoom);
  return 2 * radius + depth;
}

export function paintSurfers(pen: Pen, scene: Scene): void {
  const { figure, moment, discs, palette, zoom } = scene;
  const [before, after] = [moment.before?.walk, moment.after?.walk];
  if (!before) return;
  const count = before.places.length;
  const { radius, depth } = sizesOf(count, zoom);
  const paths = new Map(scene.links.map(({ link, path }) => [`${link.source} ${link.target}`, path]));

  for (let surfer = 0; surfer < count; surfer++) {
    const scatter = (surfer * 0.754877) % 1;
    const [from, to] = [before, after ?? before].map(
      ({ places }) => figure.placeOf.get(places[surfer]) ?? -1,
    );
    const [start, end] = [from, to].map((place) => {
      const disc = discs[place];
      return (
        disc && toward(disc, surfer * GOLDEN_ANGLE - Math.PI / 4, disc.radius + radius + 2 + scatter * depth)
      );
    });
    if (!start || !end) {
      // It is leaving or joining the drawn part of a big graph.
      const [seen, alpha] = start ? [start, 1 - moment.fraction] : [end, moment.fraction];
      if (seen) pen.disc(seen, radius, { fill: palette.ink, alpha });
      continue;
    }
    // They set off a little apart, so that a crowd on one link reads as a stream.
    const part = after ? eased(clamp((moment.fraction - 0.25 * scatter) / 0.72, 0, 1)) : 0;
    const walks = after?.moves[surfer] === MOVES.link;
    const path = walks ? paths.get(`${from} ${to}`) : undefined;
    const at = path ? viaLink(start, end, path.at, part) : throughTheAir(start, end, part);
    const airborne = !walks && part > 0 && part < 1;
    pen.disc(
      at,
      radius,
      airborne
        ? { fill: palette.panel, stroke: palette.accent, width: 1.4 }
        : { fill: palette.ink, stroke: palette.panel, width: 0.6 },
    );
  }
}

function viaLink(start: Point, end: Point, link: (part: number) => Point, part: number): Point {
  const onLink = link(clamp((part - 0.12) / 0.76, 0, 1));
  const [rest, pull] = part < 0.5 ? [start, 1 - part / 0.12] : [end, (part - 0.88) / 0.12];
  return pull <= 0 ? onLink : { x: lerp(onLink.x, rest.x, pull), y: lerp(onLink.y, rest.y, pull) };
}

function throughTheAir(start: Point, end: Point, part: number): Point {
  const span = distance(start, end);
  if (span < 1) return { x: start.x, y: start.y - 30 * Math.sin(Math.PI * part) };
  return curveBetween(
    { ...start, radius: 0 },
    { ...end, radius: 0 },
    (span / 3) * Math.sign(end.x - start.x),
  ).at(part);
}
