// Sets each number that a source prints beside the one computed here.
import { nodeOf, type Graph } from "../../graph/graph";
import { parseNumber } from "../../graph/notation";
import { transposed, unweighted } from "../../rank/links";
import { buildModel, type Model } from "../../rank/model";
import { motifCounts } from "../../rank/motifs";
import { resolveSettings, scaleFactor } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { weighByDegrees } from "../../rank/weights/degreeParts";
import { denseRows, matrixChain, transpose, type MatrixRows } from "../matrices/matrices";
import type { Printed, PrintedMatrix, PrintedRanks } from "./printedTypes";

export interface CheckedNumber {
  readonly printed: string;
  /** At the scale of the settings. Null where the run diverges, or the graph has no such node. */
  readonly computed: number | null;
  readonly agrees: boolean;
}

interface Checked {
  readonly label: string;
  /** What the computed side was run with. */
  readonly settings: Settings;
  readonly agrees: boolean;
}

export interface CheckedRanks extends Checked {
  readonly kind: "ranks";
  readonly values: readonly (CheckedNumber & { readonly id: string })[];
}

export interface CheckedMatrix extends Checked {
  readonly kind: "matrix";
  readonly source: PrintedMatrix["source"];
  /** Laid out as printed; null for an entry that the source does not print. */
  readonly rows: readonly (readonly (CheckedNumber | null)[])[];
}

/** Two programs that add in different orders differ by about this much. */
const ROUNDING_NOISE = 1e-13;

/** A decimal is good to half a unit of its last digit. A whole number or a fraction is exact. */
export function agreesAsPrinted(printed: string, computed: number): boolean {
  const value = parseNumber(printed) ?? NaN;
  const [, decimals, exponent = "0"] = /^[^/]*\.(\d+)(?:e([+-]?\d+))?$/i.exec(printed.trim()) ?? [];
  const halfUnit = decimals ? 0.5 * 10 ** (Number(exponent) - decimals.length) : 0;
  return Math.abs(value - computed) <= halfUnit + ROUNDING_NOISE * Math.max(1, Math.abs(value));
}

/**
 * `settings` are those of the scene; the printed table's own are laid over them. `ids` are the nodes of a
 * printed matrix, in its order, for a graph that has been edited since.
 */
export function checkPrinted(
  graph: Graph,
  settings: Settings,
  printed: Printed,
  ids = graph.ids,
): CheckedRanks | CheckedMatrix {
  const own = resolveSettings(printed.settings ?? {}, settings);
  return printed.kind === "ranks" ? checkRanks(graph, own, printed) : checkMatrix(graph, own, printed, ids);
}

function checkNumber(printed: string, computed: number | undefined): CheckedNumber {
  return {
    printed,
    computed: computed ?? null,
    agrees: computed !== undefined && agreesAsPrinted(printed, computed),
  };
}

function checkRanks(
  graph: Graph,
  settings: Settings,
  { label, step, values: printed }: PrintedRanks,
): CheckedRanks {
  const run = step === undefined ? settings : { ...settings, tol: 0, "max-steps": step };
  const { status, ranks } = solve(buildModel(graph, run));
  const scale = scaleFactor(settings, ranks);
  const values = Object.entries(printed).map(([id, text]) => {
    const node = nodeOf(graph, id);
    return { id, ...checkNumber(text, node < 0 || status === "diverged" ? undefined : ranks[node] * scale) };
  });
  return { kind: "ranks", label, settings, values, agrees: values.every(({ agrees }) => agrees) };
}

function checkMatrix(
  graph: Graph,
  settings: Settings,
  printed: PrintedMatrix,
  ids: readonly string[],
): CheckedMatrix {
  const { label, source } = printed;
  const bySource = computeMatrix(buildModel(graph, settings), printed.matrix);
  const computed = source === "row" ? bySource : transpose(bySource);
  const nodes = ids.map((id) => nodeOf(graph, id));
  const rows = printed.rows.map((row, i) =>
    row.map((text, j) => (text ? checkNumber(text, computed[nodes[i]]?.[nodes[j]]) : null)),
  );
  return {
    kind: "matrix",
    label,
    settings,
    source,
    rows,
    agrees: rows.flat().every((cell) => cell?.agrees ?? true),
  };
}

function computeMatrix(model: Model, which: PrintedMatrix["matrix"]): MatrixRows {
  const { links, settings, start } = model;
  if (which === "C") return denseRows(motifCounts(links, settings.motif));
  if (which === "W-in" || which === "W-out") {
    const linksInto = transposed(unweighted(links));
    const peers = settings.weights === "popularity" ? links : linksInto;
    return denseRows(
      weighByDegrees(links, peers, (partIn, partOut) => (which === "W-in" ? partIn : partOut)),
    );
  }
  const { matrices } = matrixChain(model);
  const [{ rows }] = matrices.filter(({ symbol }) => symbol === (which === "flow" ? "H" : which));
  if (which !== "flow") return rows;
  const scale = scaleFactor(settings, start);
  return rows.map((row, node) => row.map((share) => settings.d * share * start[node] * scale));
}
