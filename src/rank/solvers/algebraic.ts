// The limit itself. With P for M and the dead ends' rule together, it solves (I − d·P) x = (1 − d) · teleport.
import { badSetting, type InputError } from "../../graph/errors";
import { formatCount } from "../../graph/words";
import { deadEndLanding, type Model } from "../model";
import { addScaled, divide, DIVERGED_TOTAL, normalise, sum, sumAt } from "../vectors";
import { solveByCore } from "./linear/core";
import { dominantVector } from "./linear/dominant";
import { analyseFlow, reachedFrom, solveFlow, type Flow, type Rates } from "./linear/flow";
import type { Ending, Step } from "./solver";

/** d = 1 is solved as the limit of a chance of jumping that is far too small to show. */
const VANISHING_JUMP = 1e-100;

/** Rank that grows more slowly than this per step is taken to be steady. */
const STEADY = 1e-9;

export function* algebraic(model: Model): Generator<Step, Ending> {
  const limit = findLimit(model);
  const ranks = limit ?? model.start.slice();
  yield { index: 0, ranks, change: 0, total: sum(ranks) };
  return { status: limit ? "converged" : "diverged", steps: 0, direct: true };
}

/** Undefined where the steps would diverge. */
function findLimit(model: Model): Float64Array | undefined {
  const { d, dangling } = model.settings;
  if (d === 0) return model.teleport.slice();
  const quick = dangling === "rescale" ? undefined : limitByCore(model);
  if (quick) return quick;
  const flow = analyseFlow(model);
  if (dangling !== "rescale" && startDiverges(model, flow)) return undefined;
  if (d === 1) return stationaryVector(model, flow);
  if (dangling === "rescale") return dominantVector(model, flow) ?? refuseOverflow();

  const ranks = solveWithDeadEnds(model, flow, { d, mu: 1, gap: 1 - d }, model.teleport)?.map(
    (x) => (1 - d) * x,
  );
  return ranks && sum(ranks) <= DIVERGED_TOTAL ? ranks : undefined;
}

/** What dead ends hand on spreads as any other inflow does, and makes the total up to 1. */
function limitByCore(model: Model): Float64Array | undefined {
  const solved = solveByCore(model, model.teleport);
  const landing = deadEndLanding(model);
  if (!solved) return undefined;
  if (landing === model.teleport) return normalise(solved);
  const ranks = divide(solved, 1 / (1 - model.settings.d));
  if (!landing) return ranks;
  const spread = solveByCore(model, landing);
  const handedOn = (model.settings.d * sumAt(ranks, model.deadEnds)) / (1 - model.settings.d);
  return spread && addScaled(ranks, handedOn, normalise(spread));
}

function refuseOverflow(): never {
  throw badSetting(
    "These shares differ too widely for the algebraic solver to rescale: scale the weights down, or choose the power method.",
  );
}

/** The limit forgets the start, unless that reaches nodes which make rank faster than d fades it. */
function startDiverges(model: Model, flow: Flow): boolean {
  const { d } = model.settings;
  const rates = { d, mu: 1 + STEADY, gap: 1 + STEADY - d };
  return d * flow.mostGiven > 1 && !solveWithDeadEnds(model, flow, rates, model.start);
}

/**
 * Solves (μ − d·P) x = inflow. Dead ends that hand their rank on would join most of the graph into one
 * component, so they are left out and then put back by the Sherman–Morrison formula.
 */
function solveWithDeadEnds(
  model: Model,
  flow: Flow,
  rates: Rates,
  inflow: Float64Array,
): Float64Array | undefined {
  const leaking = solveFlow(flow, rates, inflow);
  const landing = deadEndLanding(model);
  const handedOn = leaking ? rates.d * sumAt(leaking, model.deadEnds) : 0;
  if (!leaking || !landing || handedOn === 0) return leaking;

  const spread = landing === inflow ? leaking : solveFlow(flow, rates, landing);
  const escaping = spread ? partEscaping(model, flow, rates, spread) : 0;
  return spread && escaping > 0 ? addScaled(leaking, handedOn / escaping, spread) : undefined;
}

/** Of the rank that dead ends hand on, the part that never comes back to one. */
function partEscaping({ deadEnds }: Model, flow: Flow, { d, gap }: Rates, spread: Float64Array): number {
  if (flow.mostGiven > 1) return 1 - d * sumAt(spread, deadEnds);
  // The same, as a sum of losses: with no subtraction, it keeps its digits as d nears 1.
  const lost = flow.lost.map((part, node) => part * spread[node]);
  for (const node of deadEnds) lost[node] = 0;
  return gap * sum(spread) + d * sum(lost);
}

function stationaryVector(model: Model, flow: Flow): Float64Array | undefined {
  const refusal = (cause: string): InputError =>
    badSetting(
      `At d = 1 the result depends on the start, since ${cause}: lower d, or choose the power method.`,
    );
  const landing = deadEndLanding(model);
  const handsOn = new Set(landing ? model.deadEnds : []);
  if (flow.lost.some((part, node) => part !== 0 && !handsOn.has(node))) throw refusal("rank is lost or made");

  const traps = countTraps(flow, landing);
  if (traps > 1)
    throw refusal(`${formatCount(traps)} parts of the graph each keep all the rank that they get`);
  const ranks = solveWithDeadEnds(
    model,
    flow,
    { d: 1, mu: 1, gap: VANISHING_JUMP },
    landing ?? model.teleport,
  );
  // What is left outside the trap is the vanishing jump's doing.
  return ranks && normalise(ranks).map((rank) => (rank < 1e30 * VANISHING_JUMP ? 0 : rank));
}

/** How many sets of nodes rank can enter and never leave. */
function countTraps(flow: Flow, landing: Float64Array | undefined): number {
  const { componentOf, count } = flow.components;
  const closed = new Uint8Array(count).fill(1);
  componentOf.forEach((component, node) => {
    if (flow.lost[node] > 0 || flow.leaving[node] > 0) closed[component] = 0;
  });
  const traps = closed.reduce((total, isClosed) => total + isClosed, 0);
  if (!landing) return traps;
  // The dead ends and all that they feed are one more, unless their rank drains into another.
  return reachedFrom(flow, landing).some((reached, component) => reached && closed[component])
    ? traps
    : traps + 1;
}
