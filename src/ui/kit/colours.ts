// The colours of the style sheet, for scripts.
import type { Palette } from "../../picture/palette";
import { MOST_GROUPS } from "../../study/groups/groups";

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
      well: read("well"),
      gain: read("good"),
      loss: read("bad"),
      pool: read("control-border"),
      rest: read("node-rest"),
      nodes: Array.from({ length: MOST_GROUPS }, (_, colour) => read(`node-${colour}`)),
    };
    palettes.set(root.dataset.theme, palette);
  }
  return palette;
}

/** Does `work` with the page in this theme. Nothing is painted meanwhile, so nobody sees it. */
export function inTheme<Result>(theme: string, work: () => Result): Result {
  const { dataset } = document.documentElement;
  const own = dataset.theme;
  dataset.theme = theme;
  try {
    return work();
  } finally {
    dataset.theme = own;
  }
}

/** A node's colour in CSS, from its place in the palette. */
export const cssColour = (colour?: number): string => `var(--node-${colour ?? "rest"})`;
