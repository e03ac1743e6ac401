// A worked solution as plain data, so that the page, a copy and a printed key can each set it in their own way.

/** `factor` times a node's rank, or times a bracket, or alone. */
export interface Term {
  /** Such as "7/18" or "1". */
  readonly factor: string;
  readonly node?: number;
  readonly bracket?: readonly Term[];
}

/** Sums that are all equal: A = 1/2·(1/3) + 1/6 = 1/3. An empty sum is 0. */
export type Equation = readonly (readonly Term[])[];

export interface SolutionStage {
  /** What is done, in a sentence. */
  readonly note: string;
  readonly equations: readonly Equation[];
}

export interface Solution {
  readonly stages: readonly SolutionStage[];
  /** By node, at the scale of the settings. Absent where the equations do not give the limit. */
  readonly ranks?: readonly string[];
  /** Why they do not, or why the steps never reach what they give. */
  readonly caveat?: string;
}

/** An equation as text and nodes in turn, so that a writer can set the nodes' names apart. */
export function piecesOf(equation: Equation): (string | number)[] {
  const joined = (parts: (string | number)[][], between: string): (string | number)[] =>
    parts.flatMap((part, place) => (place > 0 ? [between, ...part] : part));
  const ofSum = (terms: readonly Term[]): (string | number)[] =>
    terms.length > 0 ? joined(terms.map(ofTerm), " + ") : ["0"];
  function ofTerm({ factor, node, bracket }: Term): (string | number)[] {
    const times = factor === "1" ? [] : [`${factor}·`];
    if (node !== undefined) return [...times, node];
    if (!bracket) return [factor];
    return factor === "1" ? ofSum(bracket) : [...times, "(", ...ofSum(bracket), ")"];
  }
  return joined(equation.map(ofSum), " = ");
}

export const writeEquation = (equation: Equation, nameOf: (node: number) => string): string =>
  piecesOf(equation)
    .map((piece) => (typeof piece === "number" ? nameOf(piece) : piece))
    .join("");
