import { simpleFraction } from "../graph/notation";

/** A share or a weight as a person would write it: a simple fraction, or else three significant digits. */
export function formatShare(value: number): string {
  const simple = Math.abs(value) < 1e6 ? simpleFraction(value) : undefined;
  if (simple) return simple[1] === 1 ? String(simple[0]) : simple.join("/");
  const rounded = Number(value.toPrecision(3));
  if (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-4) return value.toExponential(2).replace("e+", "e");
  // Trailing zeros stay, so that 0.99996 does not pass for exactly 1.
  return rounded === value || Math.abs(rounded) >= 1000 ? String(rounded) : value.toPrecision(3);
}
