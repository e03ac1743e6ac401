import { toDigits } from "../rank/formatShare";
import { formatRank, formatRoughly } from "./numbers";

/** An amount of rank in the picture and its captions: three places or, for a small one, two digits. */
export const formatAmount = (amount: number): string =>
  amount === 0 ? "0.000" : amount >= 0.01 ? formatRank(amount, 3) : formatRoughly(amount);

/** A part of a total: "41.2%". */
export const formatPart = (part: number): string =>
  `${part < 0.001 ? formatRoughly(100 * part) : Number(toDigits(100 * part, 3))}%`;

/** To the nearest per cent, but never all or nothing where it is not: "14%", "1.4%", "<0.1%", ">99%". */
export function formatWholePart(part: number): string {
  if (part > 0 && part < 0.001) return "<0.1%";
  if (part >= 0.995 && part < 1 - 1e-9) return ">99%";
  return `${part < 0.02 ? Number((100 * part).toFixed(1)) : Math.round(100 * part)}%`;
}
