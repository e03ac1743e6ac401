// The chain of matrices from the links to G, written out in full.
import { InputError } from "../../graph/errors";
import { eachLink, nodeCount, type Links } from "../../graph/graph";
import { formatCount } from "../../graph/words";
import { unweighted } from "../../rank/links";
import { isZeroStart } from "../../rank/mixVector";
import { deadEndLanding, type Model } from "../../rank/model";
import { motifCounts } from "../../rank/motifs";
import { SETTINGS, type Settings } from "../../rank/settings";
import { sharesBySource } from "../../rank/shares";
import { fillIn } from "../../rank/solvers/filledIn";

export const MOST_MATRIX_NODES = 200;

/** A row per source: `rows[u][v]` belongs to u→v. */
export type MatrixRows = number[][];

export interface NamedMatrix {
  readonly symbol: "A" | "C" | "W" | "H" | "S" | "G";
  readonly name: string;
  readonly meaning: string;
  readonly rows: MatrixRows;
}

/** A step of the power method is x·G, plus `added` if there is one, and divided by its total if `rescaled`. */
export interface MatrixChain {
  /** G is the last. */
  readonly matrices: readonly NamedMatrix[];
  /** The jumps, where the ranks do not total 1 and G therefore cannot hold them. */
  readonly added?: number[];
  readonly rescaled: boolean;
  readonly d: number;
}

const DEAD_END_RULES: Record<Settings["dangling"], string> = {
  teleport: "H, with each dead end handing its rank to where jumps land.",
  uniform: "H, with each dead end spreading its rank evenly.",
  keep: "H, with each dead end giving its rank to itself.",
  leak: "The same as H: a dead end's rank is lost.",
  rescale: "The same as H: a dead end's rank is lost, and rescaling makes up for it.",
  delete: "The shares of the graph that is left when the dead ends are deleted, round after round.",
};

export function denseRows(links: Links): MatrixRows {
  const count = nodeCount(links);
  if (count > MOST_MATRIX_NODES) {
    throw new InputError(
      `Matrices are written out for up to ${MOST_MATRIX_NODES} nodes, and this graph has ${formatCount(count)}.`,
    );
  }
  const rows = Array.from({ length: count }, () => new Array<number>(count).fill(0));
  for (const { source, target, weight } of eachLink(links)) rows[source][target] = weight;
  return rows;
}

export const transpose = <Cell>(rows: readonly (readonly Cell[])[]): Cell[][] =>
  (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]));

export const keepsTotal = (rows: MatrixRows): boolean =>
  rows.every((row) => Math.abs(row.reduce((a, b) => a + b) - 1) < 1e-12);

export const sameRows = (a: MatrixRows, b: MatrixRows): boolean =>
  a.every((row, source) => row.every((entry, target) => Math.abs(entry - b[source][target]) < 1e-12));

export function matrixChain(model: Model): MatrixChain {
  const { links, weighted, shares, settings, teleport, deadEnds, deletion } = model;
  const { d, dangling, weights, split, motif } = settings;
  const A = denseRows(unweighted(links));
  const H = denseRows(sharesBySource(deletion?.whole ?? shares));
  const S = treatDeadEnds(model);
  const deleted = new Set(deletion?.order);

  const rescaled = dangling === "rescale";
  const holdsJumps =
    rescaled || (keepsTotal(S.filter((_, node) => !deleted.has(node))) && !isZeroStart(settings.start));
  // Filling in is linear, so it can be done to each row of G, and a step is still one product.
  const filled = (row: ArrayLike<number>): number[] => Array.from(fillIn(model, Float64Array.from(row)));
  const jumps = filled(teleport.map((part) => (1 - d) * part));
  const G = S.map((row, source) =>
    deleted.has(source)
      ? row
      : filled(row.map((share, target) => d * share + (holdsJumps ? jumps[target] : 0))),
  );
  const filling = deletion ? " A deleted node's entries are what filling in then hands on to it." : "";

  const matrices = [
    named(
      "A",
      "Links",
      "The adjacency matrix: 1 where there is a link to follow, and 0 where there is none.",
      A,
    ),
    ...(weights === "motif"
      ? [
          named(
            "C",
            "Motif counts",
            `How many ${motif} triangles hold both nodes.`,
            denseRows(motifCounts(links, motif)),
          ),
        ]
      : []),
    named("W", "Weights", SETTINGS.weights.choices[weights].help, denseRows(weighted)),
    named(
      "H",
      "Shares",
      `The part of its rank that a node gives to each other. ${SETTINGS.split.choices[split].help}`,
      H,
    ),
    named(
      "S",
      "Dead ends treated",
      deletion || deadEnds.length > 0
        ? DEAD_END_RULES[deletion || dangling !== "delete" ? dangling : "teleport"]
        : "The same as H: there are no dead ends.",
      S,
    ),
    named("G", holdsJumps ? "Google matrix" : "Damped shares", meaningOfG(settings, holdsJumps) + filling, G),
  ];
  return { matrices, rescaled, d, ...(!holdsJumps && { added: jumps }) };
}

export interface MatrixProduct {
  /** What the sums are divided by, where the ranks are rescaled. */
  readonly total?: number;
  readonly after: readonly number[];
}

/** One step of the power method, by way of G. Undefined where there is no rank to rescale. */
export function multiply(
  { matrices, added, rescaled }: MatrixChain,
  before: ArrayLike<number>,
): MatrixProduct | undefined {
  const G = matrices[matrices.length - 1].rows;
  const sums = G.map((_, target) =>
    G.reduce((sum, row, source) => sum + before[source] * row[target], added?.[target] ?? 0),
  );
  if (!rescaled) return { after: sums };
  const total = sums.reduce((a, b) => a + b);
  return total > 0 ? { total, after: sums.map((sum) => sum / total) } : undefined;
}

function named(symbol: NamedMatrix["symbol"], name: string, meaning: string, rows: MatrixRows): NamedMatrix {
  return { symbol, name, meaning, rows };
}

function treatDeadEnds(model: Model): MatrixRows {
  const S = denseRows(sharesBySource(model.shares));
  for (const node of model.deletion?.order ?? []) for (const row of S) row[node] = 0;
  const landing = deadEndLanding(model);
  for (const node of model.deadEnds) {
    if (landing) S[node] = Array.from(landing);
    else if (model.settings.dangling === "keep") S[node][node] = 1;
  }
  return S;
}

function meaningOfG({ dangling, start }: Settings, holdsJumps: boolean): string {
  if (!holdsJumps)
    return "d·S. The ranks do not keep a total of 1, so the jumps are added after the product.";
  const product = "d·S plus (1 − d) times the jumps. A step multiplies the ranks by it";
  if (dangling !== "rescale") return `${product}.`;
  return `${product}, then divides them by their total${isZeroStart(start) ? "; from zero, step 1 is the jumps alone" : ""}.`;
}
