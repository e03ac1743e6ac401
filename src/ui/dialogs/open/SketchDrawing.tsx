import type { ReactNode } from "react";
import type { Sketch } from "../../../formats/judge/sketch";
import type { Point } from "../../../graph/graph";
import { shortened } from "../../../graph/words";
import { arrowPathData } from "../../../picture/paths";

const [WIDTH, HEIGHT] = [240, 170];
const RING = 58;
const RADIUS = 5;

// Both ways round, so that the ring is not filled as the heads are.
const loopAt = ({ x, y }: Point): string => `M${x} ${y}a6 6 0 1 1 0.1 0a6 6 0 1 0 -0.1 0`;

const arrow = (from: Point, to: Point): string =>
  from === to ? loopAt(from) : arrowPathData(from, { ...to, radius: RADIUS }, 6.5);

/** The nodes on a ring, with their names outside it. */
export function SketchDrawing({ names, links }: Sketch): ReactNode {
  const angles = names.map((_, node) => (2 * Math.PI * node) / names.length);
  const onRing = (angle: number, reach: number): Point => ({
    x: WIDTH / 2 + reach * 0.85 * Math.sin(angle),
    y: HEIGHT / 2 - reach * Math.cos(angle),
  });
  const places = angles.map((angle) => onRing(angle, RING));
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
      <path
        d={links.map(([source, target]) => arrow(places[source], places[target])).join("")}
        stroke="var(--muted)"
        fill="var(--muted)"
      />
      {names.map((name, node) => {
        const side = Math.round(Math.sin(angles[node]) * 10);
        return (
          <g key={node}>
            <circle cx={places[node].x} cy={places[node].y} r={RADIUS} fill="var(--accent)" />
            <text
              {...onRing(angles[node], RING + (side === 0 ? 15 : 11))}
              textAnchor={side === 0 ? "middle" : side > 0 ? "start" : "end"}
              dominantBaseline="central"
              fontSize={11}
              fill="var(--ink)"
            >
              {shortened(name, side === 0 ? 28 : 9)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
