// Restarted GMRES (Saad and Schultz), with a Gauss–Seidel sweep as its preconditioner.
import { addScaled, divide, dot, sum } from "../../vectors";
import type { Block, Outcome } from "./block";
import { balance, isSettled, sweep } from "./sweeps";

const MOST_NUMBERS_HELD = 1.2e7;
/** A residual that will fall no further is rounding noise if it is below this. */
const NOISE = 1e-13;
const MOST_STALLS = 8;

const length = (vector: Float64Array): number => Math.sqrt(dot(vector, vector));

/** Improves `ranks` in place, with about `mostWork` multiplications at most. */
export function refineByGmres(
  block: Block,
  inflow: Float64Array,
  ranks: Float64Array,
  mostWork: number,
): Outcome {
  const depth = Math.max(10, Math.min(50, Math.floor(MOST_NUMBERS_HELD / block.size)));
  const workPerRound = depth * (block.values.length + depth * block.size);
  let best = Infinity;
  for (let work = 0, stalls = 0; work < mostWork && stalls < MOST_STALLS; work += workPerRound) {
    balance(block, ranks);
    const swept = ranks.slice();
    const residual = sweep(block, inflow, swept);
    stalls = residual < 0.9 * best ? 0 : stalls + 1;
    best = Math.min(best, residual);
    if (isSettled(block, residual) || (stalls > 0 && residual < NOISE)) return judge(block, ranks);
    improve(block, ranks, addScaled(swept, -1, ranks), depth);
  }
  return "slow";
}

/** Equations for rank that grows without bound can still have a solution, but not one that is all positive. */
function judge(block: Block, ranks: Float64Array): Outcome {
  const noise = NOISE * sum(ranks.map(Math.abs));
  if (block.makesRank && ranks.some((rank) => rank < -noise)) return "unbounded";
  ranks.set(ranks.map((rank) => Math.max(rank, 0)));
  return "solved";
}

/** One round: adds to `ranks` the best correction in the Krylov space of `residual`. */
function improve(block: Block, ranks: Float64Array, residual: Float64Array, depth: number): void {
  const nothing = new Float64Array(block.size);
  const left = [length(residual)];
  const enough = Math.max(1e-16 * length(ranks), 1e-10 * left[0]);
  const basis = [divide(residual, left[0])];
  const columns: number[][] = [];
  const rotations: [cos: number, sin: number][] = [];

  for (let k = 0; k < depth; k++) {
    const next = basis[k].slice();
    sweep(block, nothing, next);
    for (let node = 0; node < next.length; node++) next[node] = basis[k][node] - next[node];
    const column = basis.map((earlier) => {
      const overlap = dot(next, earlier);
      addScaled(next, -overlap, earlier);
      return overlap;
    });
    const rest = length(next);
    basis.push(divide(next, rest));

    // Givens rotations keep the least-squares problem triangular.
    rotations.forEach(([cos, sin], i) => {
      [column[i], column[i + 1]] = [
        cos * column[i] + sin * column[i + 1],
        cos * column[i + 1] - sin * column[i],
      ];
    });
    const pivot = Math.hypot(column[k], rest);
    if (pivot === 0) break;
    const [cos, sin] = [column[k] / pivot, rest / pivot];
    rotations.push([cos, sin]);
    column[k] = pivot;
    columns.push(column);
    [left[k], left[k + 1]] = [cos * left[k], -sin * left[k]];
    if (Math.abs(left[k + 1]) <= enough) break;
  }

  for (let k = columns.length - 1; k >= 0; k--) {
    const amount = left[k] / columns[k][k];
    for (let i = 0; i < k; i++) left[i] -= amount * columns[k][i];
    addScaled(ranks, amount, basis[k]);
  }
}
