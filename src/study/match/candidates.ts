// The distinct runs that the conventions give on one graph, simplest first.
import { InputError } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { isZeroStart } from "../../rank/mixVector";
import { buildModel, whyNot, type Model } from "../../rank/model";
import { DEFAULTS, type Settings } from "../../rank/settings";
import { runConventions, shareConventions, type Convention } from "./conventions";

export interface Candidate {
  readonly model: Model;
  readonly cost: number;
  /** The same for all candidates that have the same limit, whatever their solver and start. */
  readonly problem: string;
  /** The part of all conventions that came before it. */
  readonly done: number;
}

/** `onBuild` is told of each set of shares that is built, which takes as long as many steps. */
export function* candidates(graph: Graph, current: Settings, onBuild: () => void): Generator<Candidate> {
  const shares = shareConventions(graph, current);
  const runs = runConventions(graph, current);
  const models: (Model | null)[] = [];
  const fingerprints = new Set<string>();

  function build({ settings }: Convention): Model | null {
    onBuild();
    const model = attempt(() => buildModel(graph, { ...DEFAULTS, ...settings }, models[0] ?? undefined));
    const print = model && fingerprint(model);
    if (!print || fingerprints.has(print)) return null;
    fingerprints.add(print);
    return model;
  }

  const mostCost = shares[shares.length - 1].cost + runs[runs.length - 1].cost;
  const runsByCost = Array.from({ length: mostCost + 1 }, (_, cost) =>
    runs.filter((run) => run.cost === cost),
  );
  let passed = 0;
  for (let cost = 0; cost <= mostCost; cost++) {
    for (const [index, convention] of shares.entries()) {
      if (convention.cost > cost) break;
      if (index === models.length) models.push(build(convention));
      const base = models[index];
      for (const run of runsByCost[cost - convention.cost]) {
        const done = passed++ / (shares.length * runs.length);
        if (!base) continue;
        const settings = { ...base.settings, ...run.settings };
        if (whyNot(settings) || repeatsSimpler(settings, base)) continue;
        const model = attempt(() => buildModel(graph, settings, base));
        const { d, dangling, teleport, solver, start } = settings;
        const problem = [index, d, dangling, teleport, ...(d === 1 ? [solver, start] : [])].join();
        if (model) yield { model, cost, problem, done };
      }
    }
  }
}

/** Null for a convention that this graph refuses. */
export function attempt<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Whether the rule for dead ends changes nothing that the default rule would not. */
function repeatsSimpler({ dangling, teleport, split, start }: Settings, { deadEnds }: Model): boolean {
  if (dangling === "teleport") return false;
  if (dangling === "rescale") return deadEnds.length === 0 && split === "proportional" && !isZeroStart(start);
  return deadEnds.length === 0 || (dangling === "uniform" && teleport === "");
}

/** Equal for equal shares, in whatever order they are stored. */
function fingerprint({ shares: { starts, sources, values }, nodeCount }: Model): string {
  let total = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      total += values[entry] * (2 + Math.sin((node + 1.5) * (sources[entry] + Math.PI)));
    }
  }
  return `${values.length} ${total.toPrecision(12)}`;
}
