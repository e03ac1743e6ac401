// A run set against others: other damping factors, other settings, other measures and someone else's numbers.
import { readPasted } from "../../formats/ranks/pasted";
import { readScores, type Score } from "../../formats/ranks/scores";
import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { solve, type Ending } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { advise, type Advice } from "../../study/advice";
import type { Groups } from "../../study/groups/groups";
import { matchNumbers, withDoubt, type MatchResult } from "../../study/match";
import { computeMeasure, type MeasureName } from "../../study/measures";
import { kendallTau, ndcg, topOverlap, type Ndcg } from "../../study/measures/agreement";
import { degreeCloud, type CloudPoint } from "../../study/measures/degreeCloud";
import { findNamed } from "../../study/namedValues";
import { scoreMotifs, sweepAlpha, type MotifScores } from "../../study/sweep/alphaSweep";
import { sweepDamping, type Sweep } from "../../study/sweep/sweep";
import { modelOf, type GraphAndSettings } from "../models";
import { occasionally } from "../progress";
import type { Emit } from "../protocol";

/** From 0 to 1. */
type Progress = Emit<{ done: number }>;

const reporter = (emit: Progress): ((done: number) => void) => occasionally((done) => emit({ done }));

export const sweep = (
  { graph, settings, swept }: GraphAndSettings & { swept: readonly number[] | Groups },
  emit: Emit<{ done: number; soFar: Sweep }>,
): Sweep =>
  sweepDamping(
    modelOf(graph, settings),
    swept,
    occasionally((done, soFar) => emit({ done, soFar })),
  );

export const sweepAlphas = (
  { graph, settings, nodes }: GraphAndSettings & { nodes: readonly number[] },
  emit: Progress,
): (number[] | null)[] => sweepAlpha(graph, settings, nodes, reporter(emit));

const byNode = (graph: Graph, scores: readonly Score[]): Map<number, number> =>
  new Map(findNamed(graph, scores).known.map(({ node, value }) => [node, value]));

export const scoreAlphas = (
  { graph, settings, scores, k }: GraphAndSettings & { scores: readonly Score[]; k: number },
  emit: Progress,
): MotifScores => scoreMotifs(graph, settings, byNode(graph, scores), k, reporter(emit));

/** How a run ends, and on which ranks at scale 1; or why it cannot run. */
export interface RunOutcome {
  readonly ending?: Ending;
  readonly ranks?: Float64Array;
  readonly problem?: string;
}

export function rankToTheEnd(
  { graph, runs }: { graph: Graph; runs: readonly Settings[] },
  emit: Progress,
): RunOutcome[] {
  const report = reporter(emit);
  return runs.map((settings, place) => {
    report(place / runs.length);
    try {
      const { ranks, ...ending } = solve(modelOf(graph, settings));
      return { ending, ranks };
    } catch (error) {
      if (error instanceof InputError) return { problem: error.message };
      throw error;
    }
  });
}

export const measure = (
  { graph, settings, name }: GraphAndSettings & { name: MeasureName },
  emit: Progress,
): Float64Array => computeMeasure(name, graph, settings, reporter(emit));

export interface RankingAgreement extends Partial<Ndcg> {
  readonly tau?: number | null;
  readonly overlap?: number;
}

interface Rivals {
  readonly graph: Graph;
  readonly columns: readonly (Float64Array | undefined)[];
  /** The column that the others are held against. */
  readonly base: number;
  readonly k: number;
  readonly scores?: readonly Score[];
}

export function agree({ graph, columns, base, k, scores }: Rivals): RankingAgreement[] {
  const reference = columns[base];
  const known = scores && byNode(graph, scores);
  return columns.map((values) => ({
    ...(values &&
      reference && { tau: kendallTau(reference, values), overlap: topOverlap(reference, values, k) }),
    ...(values && known && ndcg(values, known, k)),
  }));
}

export function readKnownScores({ graph, bytes }: { graph: Graph; bytes: Uint8Array }): {
  scores: Score[];
  unknown: string[];
} {
  const scores = readScores(bytes);
  return { scores, unknown: findNamed(graph, scores).unknown };
}

export const plotAgainstDegree = ({
  graph,
  settings,
  ranks,
  always,
}: GraphAndSettings & { ranks: Float64Array; always: readonly number[] }): CloudPoint[] =>
  degreeCloud(computeMeasure("in-degree", graph, settings), ranks, always);

export const findLifts = (
  { graph, settings, node, ownSite }: GraphAndSettings & { node: number; ownSite?: boolean },
  emit: Progress,
): Advice => advise(graph, settings, node, reporter(emit), ownSite);

export const match = (
  { graph, settings, text, doubt }: GraphAndSettings & { text: string; doubt?: string },
  emit: Progress,
): MatchResult =>
  withDoubt(matchNumbers(graph, readPasted(text, graph), settings, { onProgress: reporter(emit) }), doubt);
