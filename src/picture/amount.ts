import { toDigits } from "../rank/formatShare";
import { formatRank, formatRoughly } from "./numbers";

/** An amount of rank in the picture and its captions: three places or, for a small one, two digits. */
export const formatAmount = (amount: number): string =>
  amount === 0 ? "0.000" : amount >= 0.01 ? formatRank(amount, 3) : formatRoughly(amount);

/** A part of a total: "41.2%". */
export const formatPart = (part: number): string =>
  `${part < 0.001 ? formatRoughly(100 * part) : Number(toDigits(100 * part, 3))}%`;
