import { useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import { formatCount } from "../../../../graph/words";
import { arrivalOf } from "../../../../picture/step/phases";
import { scaleFactor } from "../../../../rank/resolve";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useView } from "../../../../state/view/view";
import { lastStepOf, nearestStep, stepOf } from "../../../../study/history/run";
import { multiply, type MatrixChain } from "../../../../study/matrices/matrices";
import { productAt } from "../../../../study/matrices/productAt";

/** At the scale of the settings. */
export interface ShownProduct {
  readonly before: readonly number[];
  readonly added?: readonly number[];
  /** What the product is divided by, if it is. */
  readonly divisor?: number;
  readonly after: readonly number[];
  readonly beforeName: string;
  readonly afterName: string;
  /** How many nodes have their part of it so far. */
  readonly filled: number;
  /** The node whose part has just been worked, while the step plays. */
  readonly active?: number;
  /** Why the product is not the run's own step. */
  readonly caveat?: string;
}

/** The product of the step that is playing, or that has just been played. */
export function useProduct(chain?: MatrixChain): ShownProduct | undefined {
  const run = useCurrentRun();
  const isPower = run.settings.solver === "power";
  const [count, last, arrival] = [run.graph.ids.length, lastStepOf(run), arrivalOf(run)];
  // While a class predicts it, the product is of the step to come, and is kept back.
  const hidden = useView((view) => view.numbersHidden);
  const { step, filled, active } = usePlayhead(
    useShallow((playhead) =>
      isPower && !hidden
        ? productAt(Math.min(playhead.position, last), count, arrival)
        : { step: Math.min(playhead.step, last), filled: hidden ? 0 : count, active: undefined },
    ),
  );
  const from = nearestStep(run, step);
  // The same sums in another order can round the other way, so the run's own result is the one shown.
  const to = isPower && from ? stepOf(run, from.index + 1) : undefined;
  return useMemo(() => {
    const product = chain && from && multiply(chain, from.ranks);
    if (!product) return undefined;
    const scale = scaleFactor(run.settings, from.ranks);
    const after = to && to !== from ? to.ranks : Float64Array.from(product.after);
    // Under scale=max each step has a scale of its own.
    const nextScale = scaleFactor(run.settings, after);
    const scaled = (values: ArrayLike<number>, by = scale): number[] =>
      Array.from(values, (value) => value * by);
    const byLargest = run.settings.scale === "max";
    const direct = run.settings.solver === "algebraic";
    const caveat = direct
      ? "The limit is the ranks that a step leaves as they are."
      : "This solver does not step by G: the product is what the power method would do next.";
    return {
      before: scaled(from.ranks),
      added: chain.added && scaled(chain.added),
      divisor: byLargest ? ((product.total ?? 1) * scale) / nextScale : product.total,
      after: scaled(after, nextScale),
      filled,
      active,
      beforeName: direct ? "limit" : `step ${formatCount(from.index)}`,
      afterName: isPower ? `step ${formatCount(from.index + 1)}` : "product",
      caveat: !isPower
        ? caveat
        : byLargest
          ? "The product is shown divided by its largest entry."
          : undefined,
    };
  }, [chain, from, to, run.settings, isPower, filled, active]);
}
