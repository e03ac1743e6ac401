// Runs and measures in one shape, a value for each node, so that any of them can be set beside another.
import type { Graph } from "../../../../graph/graph";
import { listed } from "../../../../graph/words";
import { plainText, say, type Words } from "../../../../picture/captions/narrator";
import { nameOf } from "../../../../picture/names";
import { leaders, sharesLead } from "../../../../rank/order";
import { isSpoiltAt, lastStepOf, nearestStep, type Run } from "../../../../study/history/run";
import { shownFactor, type RunView } from "../../../../picture/runView";

export interface Ranking {
  readonly name: string;
  /** By node. */
  readonly values?: Float64Array;
  /** What the values are multiplied by to be shown. */
  readonly factor: number;
  /** A word or two on why it has no values, or none to rely on. */
  readonly trouble?: "diverges" | "never settles" | "cannot run";
  readonly isCurrent?: boolean;
  /** Its values are counts. */
  readonly whole?: boolean;
}

export interface Rankings {
  readonly graph: Graph;
  readonly rankings: readonly Ranking[];
}

export function troubleOf({ problem, ending }: Pick<Run, "problem" | "ending">): Ranking["trouble"] {
  if (problem) return "cannot run";
  if (ending?.status === "diverged") return "diverges";
  return ending?.period === undefined ? undefined : "never settles";
}

export function rankingAt({ run, name, isCurrent }: RunView, at: number | "end", asShares: boolean): Ranking {
  const trouble = troubleOf(run);
  const wanted = at === "end" ? lastStepOf(run) : at;
  const hasNone = at === "end" ? trouble || !run.ending : isSpoiltAt(run, wanted);
  const step = hasNone ? undefined : nearestStep(run, wanted);
  return {
    name,
    isCurrent,
    trouble,
    values: step?.ranks,
    factor: step ? shownFactor(run, step, asShares) : 1,
  };
}

function winnerOf(graph: Graph, values: Float64Array): Words {
  const best = leaders(values, 3);
  const level = best.filter((node) => sharesLead(values[node], values[best[0]]));
  const [first, second] = level.map((node) => ({ id: graph.ids[node], name: nameOf(graph, node, 16) }));
  if (level.length === 3) return ["a tie"];
  return level.length === 2 ? [first, " = ", second] : level.length === 1 ? [first] : [];
}

/** Who comes first, and which rankings disagree about that. */
export function describeWinners({ graph, rankings }: Rankings): Words {
  const backed = new Map<string, { winner: Words; backers: string[] }>();
  for (const { name, values } of rankings) {
    const winner = values ? winnerOf(graph, values) : [];
    const key = plainText(winner);
    if (key) backed.set(key, { winner, backers: [...(backed.get(key)?.backers ?? []), name] });
  }
  const [usual, ...rest] = [...backed.values()].sort((a, b) => b.backers.length - a.backers.length);
  if (!usual) return ["No final order"];
  if (rest.length === 0)
    return say`First place: ${usual.winner} in every run${rankings.some(({ trouble }) => trouble) ? " that settles" : ""}`;
  const exceptions = rest.flatMap(
    ({ winner, backers }, place) => say`${place > 0 ? "; " : ""}${winner} with ${listed(backers)}`,
  );
  return say`First place: ${usual.winner}, but ${exceptions}`;
}
