// How far the product of a step has come, at a place of the playhead.

export interface ProductProgress {
  /** The step whose ranks are multiplied. */
  readonly step: number;
  /** How many of the `count` nodes have their new rank. */
  readonly filled: number;
  /** The last of those, until the step is over. */
  readonly active: number | undefined;
}

/** The last node is filled in by the fraction `arrival` of the step, when the graph shows the new ranks. */
export function productAt(position: number, count: number, arrival: number): ProductProgress {
  if (position === 0) return { step: 0, filled: 0, active: undefined };
  const step = Math.ceil(position) - 1;
  const part = (position - step) / arrival;
  if (part >= 1) return { step, filled: count, active: undefined };
  const filled = Math.ceil(part * count);
  return { step, filled, active: filled - 1 };
}
