import { clamp } from "../graph/geometry";
import { drawArrow } from "./paths";
import type { Pen } from "./pen";
import type { Scene, SceneLink } from "./scene";

export const DERIVED_DASH = [6, 5];

const FAR = 0.12;

/** Width is share. */
export function paintLinks(pen: Pen, scene: Scene): void {
  const { links, palette, crowded, zoom } = scene;
  const boldness = clamp(zoom * 1.15, 0.45, 1.7);
  const plainAlpha = crowded ? clamp(13 / Math.sqrt(links.length), 0.16, 1) : 1;

  function draw({ link, path, lit, selected }: SceneLink): void {
    const width = (1.1 + 3.4 * Math.min(1, link.share)) * boldness;
    if (selected) path.draw(pen, 1, { stroke: palette.accent, width: width + 9, alpha: 0.2 });
    const ink = {
      stroke: selected ? palette.accent : lit ? palette.ink : palette.line,
      width,
      dash: link.weight === undefined ? DERIVED_DASH : undefined,
      alpha: selected || (lit && !crowded) ? 1 : lit ? 0.6 : plainAlpha,
    };
    drawArrow(pen, path, ink, 8 * boldness + 1.5 * width);
  }

  // In a crowd seen from afar, widths and heads cannot be made out, and hairlines are much quicker to paint.
  const hairline = crowded && zoom < FAR && { stroke: palette.line, width: 1, alpha: plainAlpha };
  for (const each of links) {
    if (each.lit || each.selected) continue;
    if (hairline && each.link.weight !== undefined) each.path.draw(pen, 1, hairline);
    else draw(each);
  }
  for (const link of links) if (link.lit || link.selected) draw(link);
}

/** The instances of the motif that the weights count. */
export function paintTriangles(pen: Pen, { figure, discs, palette }: Scene): void {
  const alpha = clamp(0.3 / Math.sqrt(figure.triangles.length), 0.04, 0.2);
  for (const triangle of figure.triangles) {
    const corners = triangle.flatMap((place) => discs[place] ?? []);
    if (corners.length === 3) pen.polygon(corners, { fill: palette.glow, alpha });
  }
}
