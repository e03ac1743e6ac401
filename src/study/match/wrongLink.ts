// Whether plain settings give the values on a graph that differs by one link.
import { findLink, type Graph } from "../../graph/graph";
import { buildModel } from "../../rank/model";
import { bestFirst } from "../../rank/order";
import { DEFAULTS, type Settings } from "../../rank/settings";
import type { Family } from "./conventions";
import { fitLimit } from "./fitLimit";
import { Judge, type Fit } from "./judge";
import { withChange, type LinkChange } from "../linkChange";
import type { NumbersReading } from "./readings";
import { Search } from "./search";
import { SURE } from "./verdict";

export interface WrongLink {
  readonly link: LinkChange;
  readonly graph: Graph;
  readonly fit: Fit;
  readonly score: number;
}

const MISCOPYING_COST = 4;
const MOST_COST = 3;

/** The links into the nodes that break the equation of a limit most come first. */
function* suspects(graph: Graph, reading: NumbersReading): Generator<LinkChange> {
  const [fit] = fitLimit(buildModel(graph, DEFAULTS), reading);
  const order = fit
    ? bestFirst(fit.residuals.map((residual) => Math.abs(residual) || 0))
    : [...graph.ids.keys()];
  for (const target of order) {
    for (const source of order) {
      if (findLink(graph, source, target) < 0) {
        yield { change: "add", source, target };
        continue;
      }
      yield { change: "remove", source, target };
      if (findLink(graph, target, source) < 0) yield { change: "reverse", source, target };
    }
  }
}

export function findWrongLink(
  graph: Graph,
  readings: readonly NumbersReading[],
  families: readonly Family[],
  current: Settings,
  budget: number,
): WrongLink | undefined {
  const cost = MISCOPYING_COST + 2 * Math.log2(graph.ids.length);
  let work = budget;
  let best: WrongLink | undefined;
  for (const link of suspects(graph, readings[0])) {
    if (work <= 0) break;
    const other = withChange(graph, link);
    const judge = new Judge(readings, graph.ids.length, current);
    work -= new Search(other, judge, { work, onlyLimits: true }).run(families, MOST_COST).work;
    const fit = judge.fits.find(({ verdict }) => verdict === "match");
    if (fit && fit.score - cost > (best?.score ?? SURE))
      best = { link, graph: other, fit, score: fit.score - cost };
  }
  return best;
}
