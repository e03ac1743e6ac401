import { badSetting } from "../graph/errors";
import { buildModel, type Model } from "../rank/model";
import { alphaForDamping, resolveSettings } from "../rank/resolve";
import { runSteps, solve, type Step } from "../rank/run";
import type { Graph } from "../graph/graph";
import { graphOf } from "./graphInput";
import { settingsIn } from "./options";
import { rankedNodes, reportOf } from "./report";
import type { GraphInput, RankOptions, RankReport, RankStep } from "./types";

function prepare(input: GraphInput, options: RankOptions): [Graph, Model] {
  const { graph, saved } = graphOf(input);
  const given = settingsIn(options);
  const settings = resolveSettings(given, saved);
  const misnamed = alphaForDamping(given, settings);
  if (misnamed) throw badSetting(misnamed);
  return [graph, buildModel(graph, settings)];
}

/** Ranks a graph, and gives what the command's `--json` does. Bad input throws an `InputError`. */
export function pagerank(graph: GraphInput, options: RankOptions = {}): RankReport {
  const [own, model] = prepare(graph, options);
  return reportOf(own, model.settings, solve(model));
}

function* eachStep(
  graph: Graph,
  { settings }: Model,
  first: Step,
  rest: Iterable<Step>,
): Generator<RankStep, void> {
  for (const stretch of [[first], rest])
    for (const { index, ranks } of stretch) yield { step: index, ranks: rankedNodes(graph, settings, ranks) };
}

/** The ranks at step 0, and after each step to the end of the run. Bad input throws an `InputError` at once. */
export function steps(graph: GraphInput, options: RankOptions = {}): Generator<RankStep, void> {
  const [own, model] = prepare(graph, options);
  const run = runSteps(model);
  // Every run has a step 0, and the algebraic solver refuses a graph only as it works that out.
  return eachStep(own, model, run.next().value as Step, run);
}
