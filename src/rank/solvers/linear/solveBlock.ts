// Chooses how to solve the equations of one strongly connected component.
import { InputError } from "../../../graph/errors";
import { formatCount } from "../../../graph/words";
import { CEILING, divide, sum } from "../../vectors";
import type { Block } from "./block";
import { eliminate, narrowBand, wholeBand } from "./eliminate";
import { refineByGmres } from "./gmres";
import { FINEST, settleBySweeps } from "./sweeps";

// Elimination is exact, so it goes first where it is cheap, or where sweeps could not vouch for their answer.
const SMALL = 100;
const SMALL_IF_DELICATE = 400;
// Multiplications: under a second, and some tens of seconds.
const CHEAP = 4e8;
const MOST_WORK = 2e10;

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
  const ranks = new Float64Array(block.size);
  let outcome = settleBySweeps(block, inflow, ranks);
  if (outcome === "slow") {
    // Long rings, chains and grids are slow to settle, but have a narrow band. GMRES gets no more
    // work than elimination would take.
    const band = narrowBand(block);
    if (band.cost > CHEAP) outcome = refineByGmres(block, inflow, ranks, Math.min(band.cost, MOST_WORK));
    if (outcome === "slow" && band.cost <= MOST_WORK) return eliminate(block, band, inflow);
  }
  if (outcome !== "slow") return outcome === "solved" ? ranks : undefined;
  throw new InputError(
    `The algebraic solver cannot reach its precision on a part of this graph with ${formatCount(block.size)} nodes, where rank mixes very slowly: lower d, or choose the power method.`,
  );
}
