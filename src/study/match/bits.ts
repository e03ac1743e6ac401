// Explanations are weighed in bits. Agreement earns them: b bits would come by chance once in 2ᵇ tries.
// Every assumption costs them: a convention that one source in 2ᶜ follows costs c. What is left is the score.

/** What it is worth to come within `distance` of a value, where a guess would scatter over about its size. */
export function bitsOf({ value, isRepeat }: { value: number; isRepeat: boolean }, distance: number): number {
  if (isRepeat || value <= 0) return 1;
  return Math.max(0, Math.log2(value / (2 * distance)));
}

export function log2Factorial(count: number): number {
  let bits = 0;
  for (let factor = 2; factor <= count; factor++) bits += Math.log2(factor);
  return bits;
}
