// A run's history has a bounded size: the early steps are all kept, later ones ever more sparsely, and
// those between two checkpoints are computed again when the playhead goes there.

const BYTES_PER_RUN = 32e6;
const MOST_KEPT = 4096;

/** About how many steps of a run on this many nodes can be held. */
export function stepBudget(nodeCount: number): number {
  return Math.max(12, Math.min(MOST_KEPT, Math.floor(BYTES_PER_RUN / (8 * nodeCount))));
}

/** The first half of the budget is kept whole. After that, each doubling of the step gets about a sixteenth of it. */
export function isCheckpoint(step: number, budget = MOST_KEPT): boolean {
  if (step <= budget / 2) return true;
  const stride = 2 ** Math.floor(Math.log2(Math.min(step, (16 * step) / budget)));
  return step % stride === 0;
}
