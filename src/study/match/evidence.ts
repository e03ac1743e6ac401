// How much a fit says. Among a million candidates, some will fit six digits by chance.

/** A pasted value, on its node. */
export interface Target {
  readonly name: string;
  readonly node: number;
  readonly value: number;
  /** How far a computed value may lie from it and still agree. */
  readonly within: number;
}

/** Half a unit of the last digit pasted, or 1e-6 if that is more. */
export const toleranceOf = (decimals: number): number => Math.max(0.5 * 10 ** -decimals * (1 + 1e-9), 1e-6);

/** A small whole number among decimals has lost its zeros: the 1 of "1, 0.75, 1.125" is not 1.4 rounded. */
export const decimalsMeant = (value: number, decimals: number, most: number): number =>
  decimals === 0 && value < 10 ? most : decimals;

/** A chance fit to these values is about one in ten to this power. */
export function digitsOfEvidence(targets: readonly Target[], nodeCount: number): number {
  // Candidates scatter over about half a value's size. Equal values come from symmetry, so they count once.
  const distinct = new Map(
    targets.map(({ value, within }) => [value, Math.log10(Math.abs(value) / (4 * within))]),
  );
  const digits = [...distinct.values()].map((each) => Math.max(0, each)).sort((a, b) => a - b);
  // Most conventions fix the total, so the last value of a full set comes free.
  const telling = targets.length >= nodeCount ? digits.slice(1) : digits;
  return telling.reduce((a, b) => a + b, 0);
}

/** Whether chance alone would give such a fit more often than once in a hundred searches of this size. */
export const mayBeChance = (digits: number, candidates: number): boolean =>
  digits < Math.log10(candidates) + 2;

/** Whether a fit of all values but one says more than chance does, if not enough to call that one a slip. */
export const hintsAtSlip = (digits: number, candidates: number, values: number): boolean =>
  values >= 3 && digits >= Math.log10(candidates * values) + 1;

/** Calling a figure a slip takes more: once in ten thousand, with any of the values free to be the odd one. */
export const provesSlip = (digits: number, candidates: number, values: number): boolean =>
  values >= 4 && digits >= Math.log10(candidates * values) + 4;
