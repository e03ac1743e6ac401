// A number as a student types it, and whether it stands for a value.
import { parseNumber } from "../../graph/notation";

export interface Typed {
  readonly value: number;
  /** Half a unit of a decimal's last digit; 0 for a fraction. */
  readonly slack: number;
  readonly digits: number;
}

/** A decimal, a fraction or a percentage. A decimal comma, "½" and a leading "=" are welcome. */
export function readTyped(text: string): Typed | undefined {
  const clean = text
    .normalize("NFKC")
    .replace("⁄", "/")
    .replaceAll(",", ".")
    .replace(/^\s*[=≈]/, "")
    .trim();
  const bare = clean.replace(/\s*%$/, "");
  const unit = bare === clean ? 1 : 0.01;
  const number = parseNumber(bare);
  if (number === undefined || !Number.isFinite(number)) return undefined;
  const value = number * unit;
  if (bare.includes("/")) return { value, slack: 0, digits: Infinity };
  const [, whole, places = "", exponent = 0] = /(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(bare) ?? [];
  const digits = (whole + places).replace(/^0+/, "").length;
  return { value, slack: unit * 0.5 * 10 ** (Number(exponent) - places.length), digits };
}

const isWithin = (typed: Typed, value: number, slack: number): boolean =>
  Math.abs(typed.value - value) <= slack + 1e-10 * Math.abs(value) + 1e-12;

/** Either way at a half. */
export const roundsTo = (value: number, typed: Typed): boolean => isWithin(typed, value, typed.slack);

/** It is exact, or has two significant digits and is the value rounded. */
export const standsFor = (typed: Typed, value: number): boolean =>
  isWithin(typed, value, typed.digits >= 2 ? typed.slack : 0);
