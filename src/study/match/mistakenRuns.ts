// The runs that the known mistakes give and no settings do, each with the settings that were meant.
import type { Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { weighsAllAs } from "../../rank/links";
import { buildModel, withSettings, type Model } from "../../rank/model";
import { DEFAULTS, type Settings } from "../../rank/settings";
import { normalise } from "../../rank/vectors";
import type { MistakeId } from "../mistakes/mistakes";
import type { WrongRule } from "../mistakes/wrongRule";
import type { Candidate, Mistaken } from "./candidates";
import { dampingCost } from "./conventions";
import { isCustom, OTHER_WAYS } from "./customs";

const DAMPINGS = [0.85, 0.8, 0.9, 0.5, 0.7, 0.75, 0.95, 0.6, 1];
const COSTS = { any: 2, rescaled: 2, leak: 1, unweighted: 1, current: 1 };
const NEVER_RESCALED: MistakeId[] = ["counted", "unit-length", "start-at-one"];

/** Plain settings, and those on screen. */
function meant(graph: Graph, current: Settings): { model: Model; cost: number }[] {
  const { d, teleport, direction, loops } = current;
  const own = { ...DEFAULTS, d, teleport, direction, loops };
  const isOwnNew = teleport !== "" || direction !== DEFAULTS.direction || loops !== DEFAULTS.loops;
  const bases = [
    ...DAMPINGS.filter((each) => each !== d || d === DEFAULTS.d).map(
      (each) => [{ ...DEFAULTS, d: each }, dampingCost(each)] as const,
    ),
    ...(d !== DEFAULTS.d || isOwnNew ? [[own, COSTS.current] as const] : []),
  ];
  let previous: Model | undefined;
  const build = (settings: Settings, cost: number): { model: Model; cost: number }[] => {
    const model = unlessRefused(() => buildModel(graph, settings, previous));
    previous = model;
    return model ? [{ model, cost }] : [];
  };
  return (weighsAllAs(1, graph) ? (["given"] as const) : (["given", "equal"] as const))
    .flatMap((weights, place) =>
      bases.flatMap(([settings, cost]) => build({ ...settings, weights }, cost + place * COSTS.unweighted)),
    )
    .flatMap(({ model, cost }) => [
      { model, cost },
      ...(model.deadEnds.length > 0
        ? [
            {
              model: withSettings(model, { dangling: "leak" }),
              cost: cost + COSTS.leak,
            },
          ]
        : []),
    ]);
}

const rescaling = ({ model, amend }: WrongRule): WrongRule => ({
  model,
  amend(ranks, total, before) {
    amend?.(ranks, total, before);
    normalise(ranks);
  },
});

/** Cheapest first. Each is built only when it is reached, as a large graph has time for few. */
export function* mistakenRuns(graph: Graph, current: Settings): Generator<Candidate> {
  const ids = Object.keys(OTHER_WAYS) as Mistaken["id"][];
  const plans = meant(graph, current).flatMap(({ model, cost }, place) =>
    ids.map((id) => ({ id, model, place, cost: cost + COSTS.any + OTHER_WAYS[id].cost })),
  );
  for (const { id, model, place, cost } of plans.sort((a, b) => a.cost - b.cost)) {
    // This is the same whatever was meant.
    if (id === "counted" && place > 0) continue;
    for (const [way, rule] of (unlessRefused(() => OTHER_WAYS[id].ways(model, graph)) ?? []).entries()) {
      const run = (isRescaled: boolean, extra: number): Candidate => {
        const problem = `${id} ${place} ${way} ${isRescaled}`;
        const mistake = { id, isRescaled, rule: isRescaled ? rescaling(rule) : rule };
        const nearest = id === "by-name" ? withSettings(model, { solver: "gauss-seidel" }) : model;
        return { model: nearest, cost: cost + extra, flow: problem, problem, mistake };
      };
      if (!rule.isSettings) yield run(false, 0);
      // Without rescaling these two grow for ever, so whoever got a result is likely to have done it.
      if (id === "undivided" || id === "undamped") yield run(true, id === "undivided" ? 1 : 0);
      else if (!rule.isSettings && !isCustom(id) && !NEVER_RESCALED.includes(id))
        yield run(true, COSTS.rescaled);
    }
  }
}
