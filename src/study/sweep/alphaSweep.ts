// Motif weights against α, the part of the plain links: the final ranks, and how well they agree with known scores.
import type { Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { buildModel, type Model } from "../../rank/model";
import type { Motif } from "../../rank/motifs";
import { shownRanks } from "../../rank/resolve";
import { solve } from "../../rank/run";
import { SETTINGS, type Settings } from "../../rank/settings";
import { computeMeasure, measureCost, MEASURES } from "../measures";
import { ndcg, type Ndcg } from "../measures/agreement";
import type { OnProgress } from "../progress";

const ALPHA_STEPS = 50;
export const ALPHAS = Array.from({ length: ALPHA_STEPS + 1 }, (_, step) => step / ALPHA_STEPS);

/** The final ranks at each of `ALPHAS`, at the scale of the settings; undefined where the run has none. */
function* ranksByAlpha(graph: Graph, given: Settings): Generator<Float64Array | undefined> {
  const solver = given.solver === "surfer" ? "algebraic" : given.solver;
  let model: Model | undefined;
  for (const alpha of ALPHAS) {
    const built = (model = buildModel(graph, { ...given, weights: "motif", alpha, solver }, model));
    const run = unlessRefused(() => solve(built));
    yield run && run.status !== "diverged" ? shownRanks(given, run.ranks) : undefined;
  }
}

/** For each of `ALPHAS`, the ranks of `nodes`. */
export function sweepAlpha(
  graph: Graph,
  settings: Settings,
  nodes: readonly number[],
  onProgress?: OnProgress,
): (number[] | null)[] {
  return Array.from(ranksByAlpha(graph, settings), (ranks, step) => {
    onProgress?.(step / ALPHA_STEPS);
    return ranks ? nodes.map((node) => ranks[node]) : null;
  });
}

export interface MotifScores {
  /** For each motif, its agreement at each of `ALPHAS`. */
  readonly motifs: readonly { readonly motif: Motif; readonly points: readonly (Ndcg | null)[] }[];
  /** Rankings that have no α. Those that would take too long on this graph are left out. */
  readonly levels: readonly (Ndcg & { readonly name: string })[];
}

const MOTIFS = Object.keys(SETTINGS.motif.choices) as Motif[];
const RIVALS = ["in-degree", "betweenness", "closeness"] as const;

/** `scores` are by node, and `k` is how many leaders count. */
export function scoreMotifs(
  graph: Graph,
  settings: Settings,
  scores: ReadonlyMap<number, number>,
  k: number,
  onProgress?: OnProgress,
): MotifScores {
  const rivals = RIVALS.filter((name) => measureCost(name, graph, settings).advice === "run");
  const report = (done: number): void => onProgress?.(done / (MOTIFS.length + rivals.length));
  const motifs = MOTIFS.map((motif, place) => ({
    motif,
    points: Array.from(ranksByAlpha(graph, { ...settings, motif }), (ranks, step) => {
      report(place + step / ALPHAS.length);
      return ranks ? ndcg(ranks, scores, k) : null;
    }),
  }));
  const levels = rivals.map((name, place) => {
    const values = computeMeasure(name, graph, settings, (done) => report(MOTIFS.length + place + done));
    return { name: MEASURES[name].label, ...ndcg(values, scores, k) };
  });
  const plain = unlessRefused(() => solve(buildModel(graph, { ...settings, weights: "equal" })));
  const pageRank =
    plain && plain.status !== "diverged" ? [{ name: "PageRank", ...ndcg(plain.ranks, scores, k) }] : [];
  return { motifs, levels: [...pageRank, ...levels] };
}
