// Width is share.
import { clamp } from "../../graph/geometry";
import { endsOf } from "../contrast";
import { turnedLink } from "../figure";
import { curveBetween, drawArrow, loopOn } from "../paths";
import type { Ink, Pen } from "../pen";
import { LOOP_RADIUS, type Scene, type DrawnLink } from "../scene";

export const DERIVED_DASH = [6, 5];
/** The zoom from which a crowd is seen from afar, by whether it has this many links. */
const FAR = { links: 600, many: 0.3, few: 0.12 };

const boldnessOf = ({ zoom }: Scene): number => clamp(zoom * 1.1, 0.45, 1.7);

function lookOf(scene: Scene, { link, lit, selected, spare }: DrawnLink): [ink: Ink, headLength: number] {
  const { palette, crowded, contrast, figure } = scene;
  const width = (1.1 + 3 * Math.min(1, link.share)) * boldnessOf(scene);
  const differs = !crowded && contrast?.links.has(endsOf(link));
  const isQuiet = (contrast && contrast.links.size > 0 && !differs) || figure.nodes[link.target].deleted;
  const plainAlpha = crowded ? clamp(13 / Math.sqrt(figure.links.length), 0.16, 1) : isQuiet ? 0.5 : 1;
  const ink = {
    stroke: selected ? palette.accent : lit || differs ? palette.ink : palette.line,
    width,
    dash: link.weight === undefined ? DERIVED_DASH : undefined,
    alpha: selected || (lit && !crowded) ? 1 : lit ? 0.6 : spare ? 0.25 : plainAlpha,
  };
  return [ink, 8 * boldnessOf(scene) + 1.5 * width];
}

export function paintLinks(pen: Pen, scene: Scene): void {
  const { links, palette, crowded, zoom } = scene;
  // In a crowd seen from afar, widths and heads cannot be made out, and hairlines are much quicker to paint.
  const hairlines = crowded && zoom < (links.length > FAR.links ? FAR.many : FAR.few);
  for (const each of links) {
    if (each.lit || each.selected) continue;
    const [ink, headLength] = lookOf(scene, each);
    if (hairlines && each.link.weight !== undefined) each.path.draw(pen, 1, { ...ink, width: 1 });
    else drawArrow(pen, each.path, ink, headLength);
  }
  for (const each of links) {
    if (!each.lit && !each.selected) continue;
    const [ink, headLength] = lookOf(scene, each);
    if (each.selected)
      each.path.draw(pen, 1, { stroke: palette.accent, width: (ink.width ?? 0) + 9, alpha: 0.2 });
    drawArrow(pen, each.path, ink, headLength);
  }
  paintProposal(pen, scene);
}

/** A link that is pointed at, though the graph lacks it, is one that is being proposed. */
function paintProposal(pen: Pen, { figure, discs, pointedLink, palette, zoom }: Scene): void {
  if (!pointedLink) return;
  const [source, target] = turnedLink(figure.run.settings, pointedLink).map((id) =>
    figure.nodes.findIndex((node) => node.id === id),
  );
  const [from, to] = [discs[source], discs[target]];
  if (!from || !to || figure.linkBetween(source, target)) return;
  const path =
    from === to ? loopOn(from, -Math.PI / 2, LOOP_RADIUS * zoom) : curveBetween(from, to, 60 * zoom, 4);
  drawArrow(pen, path, { stroke: palette.accent, width: 3, dash: DERIVED_DASH }, 14);
}

/** The instances of the motif that the weights count. */
export function paintTriangles(pen: Pen, { figure, discs, palette }: Scene): void {
  const alpha = clamp(0.3 / Math.sqrt(figure.triangles.length), 0.04, 0.2);
  for (const triangle of figure.triangles) {
    const corners = triangle.flatMap((place) => discs[place] ?? []);
    if (corners.length === 3) pen.polygon(corners, { fill: palette.glow, alpha });
  }
}
