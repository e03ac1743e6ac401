import { COLOUR_COUNT } from "../../state/drawn";

/** The style sheet's colours, for a canvas or a file that cannot use its variables. */
export interface Palette {
  readonly panel: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly accent: string;
  readonly glow: string;
  readonly grey: string;
  readonly nodes: readonly string[];
}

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

/** White or near-black, whichever reads better on a `#rrggbb` colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2 ? "#11151c" : "#ffffff";
}
