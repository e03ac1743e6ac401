// The figures of Jaganathan and Desikan's Tables 1 to 4, with the settings that give each column.
import type { Settings } from "../../rank/settings";
import type { PrintedRanks } from "../../study/printed/printedTypes";

export const METHODS = {
  Original: { variant: "brin-page", direction: "reverse" },
  Weighted: { variant: "xing-ghorbani" },
  Proposed: { variant: "in-out", weights: "given" },
} as const satisfies Record<string, Partial<Settings>>;

export type Method = keyof typeof METHODS;

export const PRINTED_DAMPINGS = [0.85, 0.7, 0.5] as const;

export type PrintedDamping = (typeof PRINTED_DAMPINGS)[number];

/** A to E. Table 1 repeats the "Proposed" columns. */
const FIGURES: Record<PrintedDamping, Record<Method, string>> = {
  0.85: {
    Original: "1.4773 0.7778 1.1559 0.8112 0.7778",
    Weighted: "0.7008 0.1900 0.2824 0.3624 0.4580",
    Proposed: "0.5343 0.2783 0.5314 0.4368 0.2783",
  },
  0.7: {
    Original: "1.4068 0.7924 1.1538 0.8547 0.7924",
    Weighted: "1.0364 0.3638 0.4612 0.5688 0.6982",
    Proposed: "0.8149 0.4580 0.7885 0.6603 0.4580",
  },
  0.5: {
    Original: "1.2982 0.8246 1.1404 0.9123 0.8246",
    Weighted: "1.2115 0.5529 0.6346 0.7404 0.8702",
    Proposed: "1.0043 0.6371 0.9446 0.8172 0.6371",
  },
};

/** A column as printed, to be set against the run of the stop that shows it. */
export function figures(method: Method, d: PrintedDamping): PrintedRanks {
  const [A, B, C, D, E] = FIGURES[d][method].split(" ");
  return { kind: "ranks", label: `${method}, d = ${d}`, values: { A, B, C, D, E } };
}

/** A column with the settings that reproduce it. */
export const column = (method: Method, d: PrintedDamping): PrintedRanks => ({
  ...figures(method, d),
  settings: { ...METHODS[method], d },
});
