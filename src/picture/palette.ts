export const COLOUR_COUNT = 10;

/** The style sheet's colours, for a canvas or a file that cannot use its variables. */
export interface Palette {
  readonly panel: string;
  readonly ink: string;
  readonly muted: string;
  readonly line: string;
  readonly accent: string;
  readonly glow: string;
  readonly well: string;
  readonly gain: string;
  readonly loss: string;
  /** Rank that jumps. */
  readonly pool: string;
  /** The one quiet tint of the nodes that have no colour of their own. */
  readonly rest: string;
  readonly nodes: readonly string[];
}

/** White or near-black, whichever reads better on a `#rrggbb` colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.2 ? "#11151c" : "#ffffff";
}
