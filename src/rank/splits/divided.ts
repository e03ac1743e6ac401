// What the proportional and article splits share: each node's weights over a divisor of its own.
import type { Links } from "../../graph/graph";
import { weighsAllAs } from "../links";
import { evenSharesByTarget, sharesByTarget, type Shares } from "../shares";
import { fraction, sum } from "../vectors";
import { writeSum, type ShareLine, type ShareQuestion } from "../working";

/** A power of two, so that scaling by it changes no ratio. */
const SHRINK = 2 ** -64;

/** M[v][u] = w(u→v) / divisor(u). The divisors must scale with the weights. */
export function divideWeights(weighted: Links, divisorsOf: (weighted: Links) => Float64Array): Shares {
  const { starts, targets, weights } = weighted;
  const divisors = divisorsOf(weighted);
  if (weighsAllAs(1, weighted))
    return evenSharesByTarget(
      weighted,
      divisors.map((divisor) => fraction(1, divisor)),
    );
  // Finite weights can have an infinite total. Those nodes are worked out at a smaller scale.
  const shrunk = divisors.includes(Infinity)
    ? divisorsOf({ ...weighted, weights: weights.map((weight) => weight * SHRINK) })
    : divisors;
  const shares = new Float64Array(weights.length);
  for (let node = 0, link = 0; node < divisors.length; node++) {
    const overflows = divisors[node] === Infinity;
    const scale = overflows ? SHRINK : 1;
    const divisor = overflows ? shrunk[node] : divisors[node];
    for (const end = starts[node + 1]; link < end; link++) {
      shares[link] = fraction(weights[link] * scale, divisor);
    }
  }
  return sharesByTarget({ starts, targets, weights: shares });
}

export function explainOutWeight({ write, weighted, source, nameOf }: ShareQuestion): ShareLine {
  const weights = weighted.weights.subarray(weighted.starts[source], weighted.starts[source + 1]);
  return {
    label: `Total weight of ${nameOf(source)}'s links`,
    working: writeSum(weights, write),
    value: sum(weights),
  };
}
