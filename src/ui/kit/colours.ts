// The colours of the style sheet, for scripts.
import { COLOUR_COUNT, type Palette } from "../../picture/palette";

const palettes = new Map<string | undefined, Palette>();

export function currentPalette(): Palette {
  const root = document.documentElement;
  let palette = palettes.get(root.dataset.theme);
  if (!palette) {
    const style = getComputedStyle(root);
    const read = (name: string): string => style.getPropertyValue(`--${name}`).trim();
    palette = {
      panel: read("panel"),
      ink: read("ink"),
      muted: read("muted"),
      line: read("link-line"),
      accent: read("accent"),
      glow: read("glow"),
      grey: read("node-grey"),
      nodes: Array.from({ length: COLOUR_COUNT }, (_, colour) => read(`node-${colour}`)),
    };
    palettes.set(root.dataset.theme, palette);
  }
  return palette;
}

/** A node's colour in CSS, from its place in the palette. */
export const cssColour = (colour?: number): string => `var(--node-${colour ?? "grey"})`;
