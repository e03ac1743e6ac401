import type { CSSProperties } from "react";

/** A style that sets `--name` for each entry. */
export const cssVariables = (values: Record<string, string | number>): CSSProperties =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`--${name}`, value]));
