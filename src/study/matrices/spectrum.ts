import { EigenvalueDecomposition } from "ml-matrix";
import { counted } from "../../graph/words";
import { keepsTotal, type MatrixChain, type MatrixRows } from "./matrices";

export interface Eigenvalue {
  readonly real: number;
  readonly imaginary: number;
  readonly size: number;
}

export interface Spectrum {
  /** Of G, largest first. */
  readonly eigenvalues: readonly Eigenvalue[];
  /** What a step of the power method multiplies the error by, in the long run. */
  readonly rate: number;
  /** The place of the eigenvalue that sets the rate: the second, or the first where jumps are added apart. */
  readonly deciding: number;
  /** What the rate says about speed. */
  readonly verdict: string;
}

/** A repeated eigenvalue is only found to about the square root of the machine's precision. */
const NOISE = 1e-7;

export function spectrum(chain: MatrixChain): Spectrum {
  const { added } = chain;
  const eigenvalues = eigenvaluesOfG(chain);
  const [first, second = 0] = eigenvalues.map(({ size }) => size);
  // With no jumps to add, a first eigenvalue of 1 is the limit itself, and not an error that must die away.
  const isLimit = Math.abs(first - 1) < NOISE && added?.every((jump) => jump === 0);
  if (added && !isLimit) return { eigenvalues, rate: first, deciding: 0, verdict: judge("|λ₁|", first) };
  const rate = first === 0 ? 0 : Math.min(1, second / first);
  return { eigenvalues, rate, deciding: 1, verdict: judge("|λ₂|/|λ₁|", rate) };
}

const eigenvalue = (real: number, imaginary = 0): Eigenvalue => ({
  real,
  imaginary,
  size: Math.hypot(real, imaginary),
});

/** Where S keeps the total, G has the eigenvalue 1 and d times the others of S, which is sparser and safer to work on. */
function eigenvaluesOfG({ matrices, added, d }: MatrixChain): Eigenvalue[] {
  const [S, G] = matrices.slice(-2).map(({ rows }) => rows);
  if (added || !keepsTotal(S)) return eigenvaluesOf(G);
  const [, ...others] = eigenvaluesOf(S);
  return [eigenvalue(1), ...others.map(({ real, imaginary }) => eigenvalue(d * real, d * imaginary))];
}

/**
 * A node that receives from no other, or gives to no other, has its own diagonal entry as an eigenvalue. Such nodes
 * are taken out first, since rounding would scatter the repeated zeros of a chain into a ring.
 */
function eigenvaluesOf(rows: MatrixRows): Eigenvalue[] {
  let core = [...rows.keys()];
  const found: Eigenvalue[] = [];
  const isLoose = (node: number): boolean =>
    core.every((other) => other === node || rows[node][other] === 0) ||
    core.every((other) => other === node || rows[other][node] === 0);
  for (let loose = core.filter(isLoose); loose.length > 0; loose = core.filter(isLoose)) {
    found.push(...loose.map((node) => eigenvalue(rows[node][node])));
    core = core.filter((node) => !loose.includes(node));
  }
  if (core.length > 0) found.push(...decompose(core.map((row) => core.map((column) => rows[row][column]))));
  return found.sort((a, b) =>
    Math.abs(a.size - b.size) > 1e-9 * a.size ? b.size - a.size : b.real - a.real,
  );
}

function decompose(rows: MatrixRows): Eigenvalue[] {
  // Raw weights may be of any size, and the decomposition squares them.
  const unit = Math.max(...rows.map((row) => Math.max(...row)));
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    rows.map((row) => row.map((entry) => entry / unit)),
  );
  const cleaned = (part: number): number => (Math.abs(part) < NOISE ? 0 : part * unit);
  return realEigenvalues.map((real, index) =>
    eigenvalue(cleaned(real), cleaned(imaginaryEigenvalues[index])),
  );
}

function judge(symbol: string, rate: number): string {
  const stated = `${symbol} is ${Number(rate.toPrecision(3))}`;
  if (rate > 1 + NOISE) return `${stated}, which is above 1, so the ranks can grow without limit.`;
  if (rate > 1 - NOISE)
    return `${stated}, so the ranks need not settle, or their limit depends on the start.`;
  if (rate === 0) return `${stated}, so the power method reaches the limit exactly, in a few steps.`;
  const steps = Number((-1 / Math.log10(rate)).toPrecision(2));
  return `${stated}: in the long run, multiplying by G keeps at most that part of the error on average. That is one more correct digit every ${counted(steps, "step")}.`;
}
