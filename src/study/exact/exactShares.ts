// The shares again, in fractions. Weights are simple enough to read back from their decimals; shares are not.
import Fraction from "fraction.js";
import { InputError } from "../../graph/errors";
import type { Links } from "../../graph/graph";
import type { Weighed } from "../../rank/deletion";
import { unweighted } from "../../rank/links";
import type { Settings } from "../../rank/settings";
import { denseRows, transpose, type MatrixRows } from "../matrices/matrices";

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

const MOST_TYPED_DIGITS = 12;
const LARGEST_DENOMINATOR = 1_000_000n;

export const totalOf = (values: readonly Fraction[]): Fraction => values.reduce((a, b) => a.add(b), ZERO);

/** A fraction whose denominator is 0 counts as 0. */
const over = (top: Fraction, bottom: Fraction): Fraction => (bottom.n === 0n ? ZERO : top.div(bottom));

/** The short decimal, or else the simple fraction, that the number stands for. */
function fractionFor(value: number): Fraction | undefined {
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  if (digits.length <= MOST_TYPED_DIGITS) {
    return new Fraction(BigInt(digits)).mul(new Fraction(10).pow(Number(exponent) + 1 - digits.length));
  }
  const near = new Fraction(value).simplify(1e-14 * value);
  return near.d <= LARGEST_DENOMINATOR && Math.abs(near.valueOf() - value) <= 2e-15 * value
    ? near
    : undefined;
}

export function exactly(value: number, what: string): Fraction {
  const fraction = fractionFor(value);
  if (fraction) return fraction;
  throw new InputError(
    `There are no exact fractions, because ${what}, ${value}, is neither a short decimal nor a simple fraction.`,
  );
}

function twoStep(W: Fraction[][], A: MatrixRows): Fraction[][] {
  const product = W.map((row) => A.map((_, j) => totalOf(row.filter((_, k) => A[k][j] !== 0))));
  return transpose(product);
}

/** From the weights W and the links A; all have a row per source. */
const SPLITS: Record<Settings["split"], (W: Fraction[][], A: MatrixRows) => Fraction[][]> = {
  proportional: (W) => W.map((row) => dividedBy(row, totalOf(row))),
  raw: (W) => W,
  article(W) {
    const mean = totalOf(W.flat()).div(W.length);
    return W.map((row) => dividedBy(row, totalOf(row).add(mean)));
  },
  "two-step": twoStep,
  "two-step-table": (W, A) =>
    twoStep(W, A).map((row) =>
      dividedBy(
        row.map((entry) => (entry.n === 0n ? ZERO : ONE)),
        totalOf(row),
      ),
    ),
  "co-citation": (W) => W.map((_, u) => W.map((_, v) => totalOf(W.map((hub) => hub[u].mul(hub[v]))))),
};

export function dividedBy(values: readonly Fraction[], divisor: Fraction): Fraction[] {
  return values.map((value) => over(value, divisor));
}

function takesRoots({ weights }: Links, { mix }: Settings): boolean {
  if (mix === "normalised") return weights.some((weight) => !fractionFor(weight));
  // A rational power of a whole count is either whole or irrational.
  return mix !== "linear" && weights.some((weight) => Math.abs(weight - Math.round(weight)) > 1e-12);
}

/** A row per source. Throws an InputError where a weight is not rational. */
export function exactWeights({ weighted }: Weighed, settings: Settings): Fraction[][] {
  if (settings.weights === "motif" && takesRoots(weighted, settings)) {
    throw new InputError(
      "There are no exact fractions, because this mix takes roots of the motif counts, which are not fractions.",
    );
  }
  return denseRows(weighted).map((row) => row.map((weight) => exactly(weight, "a link's weight")));
}

export const exactShares = (weighed: Weighed, settings: Settings): Fraction[][] =>
  SPLITS[settings.split](exactWeights(weighed, settings), denseRows(unweighted(weighed.links)));
