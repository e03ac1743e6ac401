// Chooses how to solve the equations of one strongly connected component.
import { badSetting } from "../../../graph/errors";
import { seededRandom } from "../../../graph/random";
import { formatCount } from "../../../graph/words";
import { CEILING, DISTANCES, divide, sum } from "../../vectors";
import type { Block, Outcome } from "./block";
import { eliminate, narrowBand, wholeBand, type Band } from "./eliminate";
import { refineByGmres } from "./gmres";
import { FINEST, settleBySweeps } from "./sweeps";

// Elimination is exact, so it goes first where it is cheap, or where sweeps could not vouch for their answer.
const SMALL = 100;
const SMALL_IF_DELICATE = 400;
// Multiplications: under a second, and some tens of seconds.
const CHEAP = 4e8;
const MOST_WORK = 2e10;
/** Two solutions this close, relative to their total, vouch for each other. */
const SAME = 5e-12;

/** Undefined where rank grows without bound. */
export function solveBlock(block: Block, inflow: Float64Array): Float64Array | undefined {
  const total = sum(inflow);
  if (total === 0) return inflow;
  if (!(total < CEILING) || block.diagonal.some((entry) => entry <= 0)) return undefined;
  return solveForUnitInflow(block, divide(inflow, total))?.map((rank) => rank * total);
}

function solveForUnitInflow(block: Block, inflow: Float64Array): Float64Array | undefined {
  if (block.size <= (block.tolerance < FINEST ? SMALL_IF_DELICATE : SMALL)) {
    return eliminate(block, wholeBand(block), inflow);
  }
  let band: Band | undefined;
  function refine(ranks: Float64Array): Outcome {
    const outcome = settleBySweeps(block, inflow, ranks);
    if (outcome !== "slow") return outcome;
    // Long rings, chains and grids are slow to settle, but have a narrow band. GMRES gets no more
    // work than elimination would take.
    band ??= narrowBand(block);
    return band.cost > CHEAP ? refineByGmres(block, inflow, ranks, Math.min(band.cost, MOST_WORK)) : "slow";
  }
  const ranks = inflow.slice();
  const outcome = refine(ranks);
  if (outcome === "unbounded") return undefined;
  if (outcome === "solved" && (!block.isDelicate || returnsTo(ranks, refine))) return ranks;
  band ??= narrowBand(block);
  if (band.cost <= MOST_WORK) return eliminate(block, band, inflow);
  throw badSetting(
    `The algebraic solver cannot reach its precision on a part of this graph with ${formatCount(block.size)} nodes, where rank mixes very slowly: lower d, or choose the power method.`,
  );
}

/**
 * Parts that are joined by tiny shares can hold the wrong totals and leave no residual to show it. Then a
 * solution that is shaken, and solved again, comes to rest somewhere else.
 */
function returnsTo(ranks: Float64Array, refine: (ranks: Float64Array) => Outcome): boolean {
  const random = seededRandom(1);
  const shaken = ranks.map((rank) => rank * 2 * random());
  return refine(shaken) === "solved" && DISTANCES.l1(ranks, shaken) <= SAME * sum(ranks);
}
