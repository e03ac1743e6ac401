import { EigenvalueDecomposition } from "ml-matrix";
import { counted } from "../../graph/words";
import type { MatrixChain, Rows } from "./matrices";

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

export function spectrum({ matrices, added }: MatrixChain): Spectrum {
  const eigenvalues = eigenvaluesOf(matrices[matrices.length - 1].rows);
  const [first, second = 0] = eigenvalues.map(({ size }) => size);
  // With no jumps to add, a first eigenvalue of 1 is the limit itself, and not an error that must die away.
  const isLimit = Math.abs(first - 1) < NOISE && added?.every((jump) => jump === 0);
  if (added && !isLimit) return { eigenvalues, rate: first, deciding: 0, verdict: judge("|λ₁|", first) };
  const rate = first === 0 ? 0 : Math.min(1, second / first);
  return { eigenvalues, rate, deciding: 1, verdict: judge("|λ₂|/|λ₁|", rate) };
}

function eigenvaluesOf(rows: Rows): Eigenvalue[] {
  // Raw weights may be of any size, and the decomposition squares them.
  const unit = Math.max(...rows.map((row) => Math.max(...row))) || 1;
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(
    rows.map((row) => row.map((entry) => entry / unit)),
  );
  const cleaned = (part: number): number => (Math.abs(part) < NOISE ? 0 : part * unit);
  return realEigenvalues
    .map((part, index) => {
      const [real, imaginary] = [cleaned(part), cleaned(imaginaryEigenvalues[index])];
      return { real, imaginary, size: Math.hypot(real, imaginary) };
    })
    .sort((a, b) => (Math.abs(a.size - b.size) > 1e-12 * unit ? b.size - a.size : b.real - a.real));
}

function judge(symbol: string, rate: number): string {
  const stated = `${symbol} is ${Number(rate.toPrecision(3))}`;
  if (rate > 1 + NOISE) return `${stated}, which is above 1, so the ranks can grow without limit.`;
  if (rate > 1 - NOISE)
    return `${stated}, so the ranks need not settle, or their limit depends on the start.`;
  if (rate === 0) return `${stated}, so the power method reaches the limit exactly, in a few steps.`;
  const steps = Number((-1 / Math.log10(rate)).toPrecision(2));
  return `${stated}: in the long run, each step of the power method leaves at most that part of the error, which is one more correct digit every ${counted(steps, "step")}.`;
}
