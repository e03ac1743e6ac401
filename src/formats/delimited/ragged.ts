import { isNumeric, isWhole } from "../numbers";
import type { Remark } from "./remark";
import { columnOf, widestOf, type Row } from "./sample";

interface Verdict {
  readonly format: "edges" | "adjacency";
  readonly remarks: readonly Remark[];
}

const SURELY_EDGES: Verdict = { format: "edges", remarks: [] };
const SURELY_ADJACENCY: Verdict = { format: "adjacency", remarks: [] };
const PROBABLY_EDGES: Verdict = {
  format: "edges",
  remarks: [
    {
      sentence: "The rows differ in length; they were read as an edge list, not as an adjacency list.",
      doubtful: true,
    },
  ],
};
const PROBABLY_ADJACENCY: Verdict = {
  format: "adjacency",
  remarks: [
    {
      sentence:
        "The rows differ in length; they were read as an adjacency list (a node, then its targets), not as an edge list.",
      doubtful: true,
    },
  ],
};

/** Tells an adjacency list from an edge list in which some rows lack a weight or a further column. */
export function judgeRagged(rows: readonly Row[], margin: number, extension: string): Verdict {
  const lengths = new Set(rows.map((row) => row.cells.length - margin));
  const widest = widestOf(rows) - margin;
  if (widest <= 2) return SURELY_EDGES;

  const sources = columnOf(rows, margin);
  const names = new Set([...sources, ...columnOf(rows, margin + 1)]);
  const numbered = [...names].every(isWhole);
  if (areWeights(columnOf(rows, margin + 2), names, numbered)) return SURELY_EDGES;
  if (extension === "adjlist") return SURELY_ADJACENCY;
  if (lengths.size === 1) return SURELY_EDGES;

  const furtherAreNodes = rows.some((row) => row.cells.slice(margin + 2).some((cell) => names.has(cell)));
  const padded = rows.every((row) => row.width === rows[0].width);
  if (new Set(sources).size === sources.length) {
    if (padded && !furtherAreNodes) return PROBABLY_EDGES;
    return (numbered && widest === 3) || padded ? PROBABLY_ADJACENCY : SURELY_ADJACENCY;
  }
  return (numbered ? widest > 4 && lengths.size > 2 : furtherAreNodes) ? PROBABLY_ADJACENCY : PROBABLY_EDGES;
}

/** Whether the cells are mostly numbers, and numbers of a kind that the nodes are not. */
function areWeights(cells: readonly string[], names: ReadonlySet<string>, numbered: boolean): boolean {
  const numbers = cells.filter((cell) => isNumeric(cell) || cell.startsWith("{"));
  if (numbers.length === 0 || numbers.length * 2 < cells.length) return false;
  return !numbers.every(isWhole) || (!numbered && !numbers.some((cell) => names.has(cell)));
}
