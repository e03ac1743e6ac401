import type { ReactNode } from "react";
import { eachLink, labelOf, nodeCount, type Graph, type Point } from "../../../graph/graph";
import { shortened } from "../../../graph/words";
import { arrowPathData } from "../../../picture/paths";
import { COLOUR_COUNT } from "../../../picture/palette";
import { cssColour } from "../../kit/colours";

const [WIDTH, HEIGHT] = [340, 260];
const RING = 92;
const RADIUS = 9;
const MOST_NODES = 20;

// Both ways round, so that the ring is not filled as the heads are.
const loopAt = ({ x, y }: Point): string => `M${x} ${y}a10 10 0 1 1 0.1 0a10 10 0 1 0 -0.1 0`;

const arrow = (from: Point, to: Point): string =>
  from === to ? loopAt(from) : arrowPathData(from, { ...to, radius: RADIUS }, 8);

export const sketchColour = (node: number): string => cssColour(node < COLOUR_COUNT ? node : undefined);

/** The first nodes on a ring, with their names outside it. */
export function SketchDrawing({ graph }: { readonly graph: Graph }): ReactNode {
  const shown = Math.min(MOST_NODES, nodeCount(graph));
  const angles = Array.from({ length: shown }, (_, node) => (2 * Math.PI * node) / shown);
  const onRing = (angle: number, reach: number): Point => ({
    x: WIDTH / 2 + reach * Math.sin(angle),
    y: HEIGHT / 2 - reach * Math.cos(angle),
  });
  const places = angles.map((angle) => onRing(angle, RING));
  const links = [...eachLink(graph)].filter(({ source, target }) => source < shown && target < shown);
  const label = links.map(({ source, target }) => `${labelOf(graph, source)} to ${labelOf(graph, target)}`);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`Links: ${label.join(", ")}`}>
      <path
        d={links.map(({ source, target }) => arrow(places[source], places[target])).join("")}
        stroke="var(--muted)"
        fill="var(--muted)"
      />
      {angles.map((angle, node) => {
        const side = Math.round(Math.sin(angle) * 10);
        return (
          <g key={node}>
            <circle cx={places[node].x} cy={places[node].y} r={RADIUS} fill={sketchColour(node)} />
            <text
              {...onRing(angle, RING + (side === 0 ? 21 : 16))}
              textAnchor={side === 0 ? "middle" : side > 0 ? "start" : "end"}
              dominantBaseline="central"
              fontSize={12}
              fill="var(--ink)"
            >
              {shortened(labelOf(graph, node), side === 0 ? 20 : 9)}
            </text>
          </g>
        );
      })}
      {shown < nodeCount(graph) && (
        <text y={12} fontSize={11} fill="var(--muted)">{`The first ${shown} nodes`}</text>
      )}
    </svg>
  );
}
