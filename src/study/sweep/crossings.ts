import { areLevel, LIMIT_ERROR } from "../../rank/order";

/** As d rises through this value, `passer` overtakes `passed`. Both are nodes. */
export interface Crossing {
  readonly d: number;
  readonly passer: number;
  readonly passed: number;
}

interface SweepSample {
  readonly d: number;
  /** In the order of `nodes`; null where the run diverges. */
  readonly ranks: readonly number[] | null;
}

/** How far the chosen node at place `a` is ahead of that at `b`. */
type LeadAt = (a: number, b: number, d: number) => number;

interface Lead {
  readonly d: number;
  readonly lead: number;
}

const HALVINGS = 5;
/**
 * Where two nodes change places, in order of d. Nodes that only part from a tie, or meet in one, do not cross.
 * Without `leadAt`, a crossing is placed by a straight line between its two samples.
 */
export function findCrossings(
  nodes: readonly number[],
  samples: readonly SweepSample[],
  leadAt?: LeadAt,
): Crossing[] {
  const crossings: Crossing[] = [];
  for (let a = 0; a < nodes.length; a++) {
    for (let b = a + 1; b < nodes.length; b++) {
      let before: Lead | undefined;
      for (const { d, ranks } of samples) {
        if (!ranks) before = undefined;
        if (!ranks || areLevel(ranks[a], ranks[b], LIMIT_ERROR)) continue;
        const now = { d, lead: ranks[a] - ranks[b] };
        if (before && before.lead > 0 !== now.lead > 0) {
          const [passer, passed] = now.lead > 0 ? [nodes[a], nodes[b]] : [nodes[b], nodes[a]];
          crossings.push({ d: refine(before, now, leadAt && ((at) => leadAt(a, b, at))), passer, passed });
        }
        before = now;
      }
    }
  }
  return crossings.sort((x, y) => x.d - y.d);
}

function refine(low: Lead, high: Lead, leadAt?: (d: number) => number): number {
  for (let halving = 0; leadAt && halving < HALVINGS; halving++) {
    const d = (low.d + high.d) / 2;
    const middle = { d, lead: leadAt(d) };
    if (middle.lead === 0) return d;
    if (middle.lead > 0 === low.lead > 0) low = middle;
    else high = middle;
  }
  return low.d + ((high.d - low.d) * low.lead) / (low.lead - high.lead);
}
