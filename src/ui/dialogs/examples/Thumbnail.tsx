import { useMemo, type ReactNode } from "react";
import { exampleDoc, type Example } from "../../../content/examples";
import { eachLink } from "../../../graph/graph";
import { COLOUR_COUNT } from "../../../picture/palette";
import { arrowPathData, type Disc } from "../../../picture/paths";
import { buildModel } from "../../../rank/model";
import { leaders } from "../../../rank/order";
import { solve } from "../../../rank/run";
import { cssColour } from "../../kit/colours";

const WIDTH = 180;
const HEIGHT = 92;
const MARGIN = 15;
const LARGEST_RADIUS = 11;

const CROWD = 70;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** A graph without a layout is its leaders, packed like the seeds of a sunflower. */
const crowdOf = (ranks: Float64Array): Disc[] =>
  leaders(ranks, CROWD).map((node, place, [first]) => {
    const out = place === 0 ? 0 : Math.sqrt((place + 9) / (CROWD + 9));
    return {
      x: WIDTH / 2 + (WIDTH / 2 - MARGIN) * out * Math.cos(place * GOLDEN_ANGLE),
      y: HEIGHT / 2 + (HEIGHT / 2 - MARGIN / 2) * out * Math.sin(place * GOLDEN_ANGLE),
      radius: LARGEST_RADIUS * Math.sqrt(ranks[node] / ranks[first]),
    };
  });

function pictureOf(example: Example): { discs: Disc[]; arrows: string[] } {
  const { graph, positions, settings } = exampleDoc(example);
  const { ranks } = solve(buildModel(graph, { ...settings, d: 0.85 }));
  if (positions.size === 0) return { discs: crowdOf(ranks), arrows: [] };
  const places = graph.ids.map((id) => positions.get(id) ?? { x: 0, y: 0 });
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const values = places.map((place) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const zoomDown = (HEIGHT - 2 * MARGIN) / down.span;
  // A little stretch sideways makes room for the arrows.
  const zoomAcross = Math.min((WIDTH - 2 * MARGIN) / across.span, 1.4 * zoomDown);
  const discs = places.map(({ x, y }, node) => ({
    x: WIDTH / 2 + (x - across.middle) * zoomAcross,
    y: HEIGHT / 2 + (y - down.middle) * zoomDown,
    radius: Math.max(3, LARGEST_RADIUS * Math.sqrt(ranks[node] / Math.max(...ranks))),
  }));
  return {
    discs,
    arrows: [...eachLink(graph)].map(({ source, target }) =>
      arrowPathData(discs[source], discs[target], 3.8),
    ),
  };
}

/** The example's graph, with area for rank at the usual damping. */
export function Thumbnail({ example }: { readonly example: Example }): ReactNode {
  const { discs, arrows } = useMemo(() => pictureOf(example), [example]);
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
      <path d={arrows.join("")} stroke="var(--link-line)" fill="var(--link-line)" />
      {discs.map(({ x, y, radius }, node) => (
        <circle
          key={node}
          cx={x}
          cy={y}
          r={radius}
          fill={cssColour(node < COLOUR_COUNT ? node : undefined)}
        />
      ))}
    </svg>
  );
}
