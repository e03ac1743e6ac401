import type { ReactNode } from "react";
import type { Doc } from "../../../document/document";
import { boxAround } from "../../../graph/geometry";
import { eachLink, findLink, type Graph, type Point } from "../../../graph/graph";
import { writeNumber } from "../../../graph/notation";
import { nameOf } from "../../../picture/names";
import { angleOf, arrowPathData, between, freestAngle, toward } from "../../../picture/paths";

const RADIUS = 22;
const MARGIN = 64;
/** How far each of two opposite links stands from the line between their nodes. */
const APART = 8;

const LETTER_WIDTH = 11;

/** A short name stands in its disc, and a longer one beside it, where no link passes. */
function nameAt(
  graph: Graph,
  places: readonly Point[],
  node: number,
): Point & { text: string; half: number } {
  const [place, text] = [places[node], nameOf(graph, node, 12)];
  const half = (text.length * LETTER_WIDTH) / 2;
  if (text.length <= 2) return { ...place, text, half };
  const taken = places.flatMap((other, each) => {
    if (findLink(graph, node, each) < 0 && findLink(graph, each, node) < 0) return [];
    return each === node ? Math.PI / 2 : angleOf(place, other);
  });
  const angle = freestAngle(taken);
  const { x, y } = toward(place, angle, RADIUS + 14);
  return { x: x + Math.cos(angle) * (half - 6), y, text, half };
}

interface Props extends Pick<Doc, "graph" | "settings"> {
  /** One for each node. */
  readonly places: readonly Point[];
  /** Of the nodes' rims, which are black without it. */
  readonly colourOf?: (id: string) => string;
  /** Pixels to a unit of the places. Without it, the drawing fills its box. */
  readonly scale?: number;
}

/** The nodes and links as an exam paper draws them: with weights, but no ranks or shares. */
export function BareGraph({ graph, settings, places, colourOf, scale }: Props): ReactNode {
  const names = places.map((_, node) => nameAt(graph, places, node));
  const {
    left,
    right,
    top,
    bottom: foot,
  } = boxAround([
    ...places.flatMap(({ x, y }) => [-MARGIN, MARGIN].map((by) => ({ x: x + by, y: y + by }))),
    ...names.flatMap(({ x, y, half }) => [-half, half].map((by) => ({ x: x + by, y }))),
  ]);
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
    <svg
      viewBox={`${left} ${top} ${right - left} ${foot - top}`}
      width={scale && scale * (right - left)}
      aria-hidden
    >
      <g stroke="var(--muted)" fill="var(--muted)" strokeWidth={1.6}>
        {links.map(({ line }, link) => (
          <g key={link}>{line}</g>
        ))}
      </g>
      <g
        textAnchor="middle"
        dominantBaseline="central"
        fontSize={18}
        fill="var(--ink)"
        stroke="var(--panel)"
        strokeWidth={5}
        strokeLinejoin="round"
        paintOrder="stroke"
      >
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
              stroke={colourOf?.(graph.ids[node]) ?? "var(--ink)"}
              strokeWidth={colourOf ? 4 : 2}
            />
            <text x={names[node].x} y={names[node].y} fontWeight={650}>
              {names[node].text}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
