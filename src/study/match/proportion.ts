// A quick test that turns away nearly every vector, before any factor is tried on it.
import { SINGLE_PRECISION } from "./agreement";
import type { NumbersReading } from "./readings";

/**
 * Whether some factor could make the ranks give all values, or all but one: two of any three must then be in
 * proportion. The largest that differ tell most.
 */
export function proportionTest({
  targets,
  unit,
  largest,
}: NumbersReading): (picked: Float64Array) => boolean {
  if (targets.length < 3) return () => true;
  const [a, b, c] = [...targets.keys()].sort(
    (x, y) =>
      Number(targets[x].isRepeat) - Number(targets[y].isRepeat) || targets[y].value - targets[x].value,
  );
  const slackOf = (at: number): number =>
    Math.max(2 * targets[at].looseHalf, 2 * unit, SINGLE_PRECISION * largest);
  const pair = (x: number, y: number): ((picked: Float64Array) => boolean) => {
    const [valueX, valueY, slackX, slackY] = [targets[x].value, targets[y].value, slackOf(x), slackOf(y)];
    return (picked) =>
      Math.abs(picked[x] * valueY - picked[y] * valueX) <= slackY * picked[x] + slackX * picked[y];
  };
  const [ab, ac, bc] = [pair(a, b), pair(a, c), pair(b, c)];
  return (picked) => ab(picked) || ac(picked) || bc(picked);
}
