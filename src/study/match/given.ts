// Whoever gave settings wants to know first whether those give the values.
import type { Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { listed, shortened } from "../../graph/words";
import { buildModel } from "../../rank/model";
import { scaleFactor, settingsBeyond } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { agreementOf, SINGLE_PRECISION } from "./agreement";
import type { NumbersReading } from "./readings";

/** Undefined where the settings are the defaults. */
export function judgeGiven(
  graph: Graph,
  readings: readonly NumbersReading[],
  current: Settings,
): string | undefined {
  const given = Object.entries(settingsBeyond(current)).map(
    ([key, value]) => `${key} = ${shortened(String(value), 24)}`,
  );
  if (given.length === 0) return undefined;
  // Where the run stops, and the limit that it is heading for.
  const runs = [current, ...(current.tol > 0 ? [{ ...current, tol: 1e-13 }] : [])];
  const gives = runs.some((settings) => {
    const run = unlessRefused(() => solve(buildModel(graph, settings)));
    return (
      run &&
      run.status !== "diverged" &&
      readings.some((reading) => agrees(reading, run.ranks, scaleFactor(settings, run.ranks)))
    );
  });
  return `Your settings (${listed(given, "and", 4)}) ${gives ? "give these values" : "do not give these values as their result"}.`;
}

function agrees(reading: NumbersReading, all: Float64Array, factor: number): boolean {
  const ranks = reading.nodes ? Float64Array.from(reading.nodes, (node) => all[node]) : all.toSorted();
  const reach = SINGLE_PRECISION * reading.largest;
  const kind = agreementOf({ reading, ranks, factor, isFitted: false, reach })?.kind;
  return kind === "all" || kind === "near";
}
