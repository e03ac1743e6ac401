import type { ReactNode } from "react";
import { eachLink, findLink, type Point } from "../../../graph/graph";
import { writeNumber } from "../../../graph/notation";
import { nameOf } from "../../../picture/names";
import { angleOf, arrowPathData, between, toward } from "../../../picture/paths";
import { useDoc } from "../../../state/document/document";
import { useDrawn } from "../../../state/runs/drawn";
import { cssColour } from "../../kit/colours";

const MOST_NODES = 8;
const RADIUS = 22;
const MARGIN = 64;
/** How far each of two opposite links stands from the line between their nodes. */
const APART = 8;

/** The nodes and links as an exam paper draws them: with weights, but no ranks or shares. */
export function BareGraph(): ReactNode {
  const { graph, positions, settings } = useDoc((doc) => doc);
  const colours = useDrawn((drawn) => drawn.colours);
  const places = graph.ids.flatMap((id) => positions.get(id) ?? []);
  if (places.length === 0 || places.length < graph.ids.length || places.length > MOST_NODES) return null;

  const [left, top] = (["x", "y"] as const).map((axis) => Math.min(...places.map((at) => at[axis])) - MARGIN);
  const [right, foot] = (["x", "y"] as const).map(
    (axis) => Math.max(...places.map((at) => at[axis])) + MARGIN,
  );
  const links = Array.from(eachLink(graph), ({ source, target, weight }) => {
    const label = settings.weights === "given" && weight !== 1 ? writeNumber(weight) : undefined;
    if (source === target) {
      const { x, y } = toward(places[source], Math.PI / 2, RADIUS + 8);
      return { line: <circle cx={x} cy={y} r={15} fill="none" />, label, at: { x: x + 28, y: y + 8 } };
    }
    const side = angleOf(places[source], places[target]) - Math.PI / 2;
    const shift = (point: Point): Point =>
      toward(point, side, findLink(graph, target, source) < 0 ? 0 : APART);
    const [from, to] = [shift(places[source]), shift(places[target])];
    const line = <path d={arrowPathData(from, { ...to, radius: RADIUS }, 14)} />;
    return { line, label, at: toward(between(from, to, 0.5), side, 14) };
  });
  return (
    <svg viewBox={`${left} ${top} ${right - left} ${foot - top}`} aria-hidden>
      <g stroke="var(--muted)" fill="var(--muted)" strokeWidth={1.6}>
        {links.map(({ line }, link) => (
          <g key={link}>{line}</g>
        ))}
      </g>
      <g textAnchor="middle" dominantBaseline="central" fontSize={18} fill="var(--ink)">
        {links.map(
          ({ label, at }, link) =>
            label && (
              <text key={link} {...at}>
                {label}
              </text>
            ),
        )}
        {places.map(({ x, y }, node) => (
          <g key={node}>
            <circle
              cx={x}
              cy={y}
              r={RADIUS}
              fill="var(--panel)"
              stroke={cssColour(colours.get(graph.ids[node]))}
              strokeWidth={4}
            />
            <text x={x} y={nameOf(graph, node).length > 2 ? y - RADIUS - 14 : y} fontWeight={650}>
              {nameOf(graph, node, 12)}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
