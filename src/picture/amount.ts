import { formatRank, formatRoughly } from "./numbers";

/** An amount of rank in the picture and its captions: three places or, for a small one, two digits. */
export const formatAmount = (amount: number): string =>
  amount === 0 ? "0.000" : amount >= 0.01 ? formatRank(amount, 3) : formatRoughly(amount);
