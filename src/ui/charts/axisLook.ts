import { formatTick } from "./axes";

/** Recharts' props for an axis of numbers, so that all charts look alike. */
export const numberAxis = (fontSize: number) =>
  ({
    type: "number",
    allowDataOverflow: true,
    interval: 0,
    tickFormatter: formatTick,
    tickLine: false,
    tickSize: 2,
    tick: { fontSize, fill: "var(--muted)" },
  }) as const;
