import type { Deletion } from "../deletion";
import type { Model } from "../model";
import { findDeadEnds } from "../shares";
import { CEILING, sum } from "../vectors";
import type { Checkpoint, Ending, Solver, Step } from "./solver";

/** Gives each deleted node in turn (M x)[v], undamped. In place. */
export function fillIn({ shares, deletion }: Model, ranks: Float64Array): Float64Array {
  const { starts, sources, values } = shares;
  for (const node of deletion?.order ?? []) {
    let received = 0;
    for (let entry = starts[node]; entry < starts[node + 1]; entry++)
      received += values[entry] * ranks[sources[entry]];
    ranks[node] = Math.min(received, CEILING);
  }
  return ranks;
}

/** The run of the rest, which alone decides when to stop, with the deleted nodes filled in at each step. */
export function* filledIn(
  solver: Solver,
  model: Model,
  { kept, rest }: Deletion,
  from?: Checkpoint,
): Generator<Step, Ending> {
  const ofRest = (values: Float64Array): Float64Array => Float64Array.from(kept, (node) => values[node]);
  const steps = solver(
    {
      ...rest,
      nodeCount: kept.length,
      settings: model.settings,
      deadEnds: findDeadEnds(rest.shares),
      teleport: ofRest(model.teleport),
      start: ofRest(model.start),
    },
    from && { ...from, ranks: ofRest(from.ranks) },
  );
  const ranks = new Float64Array(model.nodeCount);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value.cycling ? { ...value, cycling: value.cycling.map((place) => kept[place]) } : value;
    for (let place = 0; place < kept.length; place++) ranks[kept[place]] = value.ranks[place];
    yield { ...value, ranks: fillIn(model, ranks), total: sum(ranks) };
  }
}
