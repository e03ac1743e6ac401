// The ways of setting pasted values against the nodes.
import { labelOf, type Graph } from "../../graph/graph";
import { simpleFraction } from "../../graph/notation";
import { bitsOf, log2Factorial } from "./bits";

export interface PastedValue {
  readonly value: number;
  /** The place of its last digit: 4 for 0.3682, and infinite for a fraction, which is exact. */
  readonly decimals: number;
}

export interface Pasted {
  /** The node of each row. Absent for a bare vector, which has a value for every node. */
  readonly nodes?: readonly number[];
  /** More than one where a table leaves open which holds the ranks. */
  readonly columns: readonly (readonly PastedValue[])[];
  /** Pasted names that are no node of the graph. */
  readonly unknown: readonly string[];
}

export interface Target {
  readonly value: number;
  /** Half a unit of the last digit meant, and of the last digit written: the 0.1 beside 0.133 is most likely 0.100. */
  readonly half: number;
  readonly looseHalf: number;
  /** Equal values come from symmetry, so only the first of them is evidence. */
  readonly isRepeat: boolean;
  /** What agreeing with it within `half` is worth. */
  readonly bits: number;
}

export interface NumbersReading {
  readonly targets: readonly Target[];
  /** The node of each target. Absent for any order: the targets then go from least to greatest. */
  readonly nodes?: readonly number[];
  readonly order?: "natural" | "node" | "any";
  /** −1 for an eigenvector that came out negative; the targets are then its opposites. */
  readonly sign: number;
  readonly cost: number;
  readonly largest: number;
  readonly total: number;
  /** The place of the last digit, in the most finely written value. */
  readonly unit: number;
  /** The most significant digits that any decimal has; 0 for fractions. */
  readonly digits: number;
  readonly hasUnitLength: boolean;
  /** Whether their largest or their length is 1, or they total 1, 100 or the number of nodes. One of them is then no evidence. */
  readonly isNormalised: boolean;
}

/** No solver is trusted further, relative to the largest value. */
const FINEST = 1e-10;

/** However exact, a fraction tells less the more runs give it: a half turns up everywhere. */
const bitsOfFraction = (value: number): number => 4 + 2 * Math.log2(simpleFraction(value, 64)?.[1] ?? 64);

const magnitude = (value: number): number => Math.floor(Math.log10(Math.abs(value) || 1e-300));

export function readingsOf(graph: Graph, { nodes, columns }: Pasted): NumbersReading[] {
  const count = graph.ids.length;
  return columns.flatMap((values): NumbersReading[] => {
    const sign = values.every(({ value }) => value <= 0) && values.some(({ value }) => value < 0) ? -1 : 1;
    const targets = targetsOf(values.map(({ value, decimals }) => ({ value: sign * value + 0, decimals })));
    const total = targets.reduce((sum, { value }) => sum + value, 0);
    const largest = targets.reduce((most, { value }) => Math.max(most, value), 0);
    const slack = targets.reduce((sum, { half }) => sum + 2 * half, 0);
    const squares = targets.reduce((all, { value }) => all + value * value, 0);
    const hasUnitLength =
      Math.abs(squares - 1) < targets.reduce((all, { value, half }) => all + 4 * value * half, 1e-6);
    const common = {
      hasUnitLength,
      targets,
      sign,
      total,
      unit: 2 * targets.reduce((least, { half }) => Math.min(least, half), Infinity),
      digits: values.reduce(
        (most, { value, decimals }) =>
          decimals < Infinity ? Math.max(most, decimals + magnitude(value) + 1) : most,
        0,
      ),
      cost: Math.log2(columns.length),
      largest,
      isNormalised:
        largest === 1 ||
        hasUnitLength ||
        (targets.length === count &&
          [1, 100, count].some((round) => Math.abs(total - round) < Math.min(slack, round / 30))),
    };
    if (nodes) return [{ ...common, nodes }];

    const inNodeOrder = [...graph.ids.keys()];
    const natural = naturalOrder(graph);
    const distinct = targets.filter(({ isRepeat }) => !isRepeat).length;
    const shuffles = log2Factorial(count) - log2Factorial(count - distinct + 1);
    return [
      { ...common, nodes: natural, order: "natural" },
      ...(natural.some((node, at) => node !== at)
        ? [{ ...common, nodes: inNodeOrder, order: "node", cost: common.cost + 1 } as const]
        : []),
      {
        ...common,
        targets: targets.toSorted((a, b) => a.value - b.value),
        order: "any",
        cost: common.cost + 3 + shuffles,
      },
    ];
  });
}

function targetsOf(values: readonly PastedValue[]): Target[] {
  const written = values.filter(({ decimals }) => decimals < Infinity);
  const most = (of: (pasted: PastedValue) => number): number =>
    written.reduce((best, pasted) => Math.max(best, of(pasted)), -Infinity);
  const mostDecimals = most(({ decimals }) => decimals);
  const mostDigits = most(({ value, decimals }) => decimals + magnitude(value));
  const floor = FINEST * values.reduce((largest, { value }) => Math.max(largest, value), 1e-200);
  const halfOf = (decimals: number): number => 0.5 * 10 ** -decimals + floor;

  const seen = new Set<number>();
  return values.map(({ value, decimals }) => {
    const isExact = decimals === Infinity || (decimals === 0 && written.length < values.length);
    const meant = isExact
      ? Infinity
      : Math.max(decimals, Math.min(mostDecimals, mostDigits - magnitude(value)));
    const isRepeat = seen.has(value);
    seen.add(value);
    const half = halfOf(meant);
    return {
      value,
      half,
      // The 1 of "1, 0.75, 1.125" is not 1.4 rounded.
      looseHalf: decimals === 0 ? half : halfOf(decimals),
      isRepeat,
      bits: Math.min(bitsOf({ value, isRepeat }, half), isExact ? bitsOfFraction(value) : Infinity),
    };
  });
}

/** The nodes by name, with 2 before 10. */
export function naturalOrder(graph: Graph): number[] {
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...graph.ids.keys()].sort((a, b) => compare(labelOf(graph, a), labelOf(graph, b)));
}
