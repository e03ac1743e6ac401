// The chain of matrices again, in fractions.
import type Fraction from "fraction.js";
import { InputError } from "../../graph/errors";
import { formatCount } from "../../graph/words";
import type { Model } from "../../rank/model";
import { matrixChain, type NamedMatrix } from "../matrices/matrices";
import { exactly, exactShares, exactWeights, ONE } from "./exactShares";
import { exactFilling, exactRule, MOST_EXACT_NODES } from "./exactSteps";

function dampedShares(model: Model, holdsJumps: boolean): Fraction[][] {
  const { d, S, teleport } = exactRule(model);
  const fillIn = exactFilling(model);
  const deleted = new Set(model.deletion?.order);
  const jumping = holdsJumps ? ONE.sub(d) : 0;
  return S.map((row, source) =>
    deleted.has(source) ? row : fillIn(row.map((share, to) => d.mul(share).add(teleport[to].mul(jumping)))),
  );
}

/** A row per source, of entries such as "7/24" or "1". Throws an InputError where they are not fractions. */
export function exactMatrix(model: Model, symbol: NamedMatrix["symbol"]): string[][] {
  if (model.nodeCount > MOST_EXACT_NODES) {
    throw new InputError(
      `Exact fractions are worked for up to ${MOST_EXACT_NODES} nodes, and this graph has ${formatCount(model.nodeCount)}.`,
    );
  }
  const { matrices, added } = matrixChain(model);
  const counts = (): Fraction[][] =>
    (matrices.find((each) => each.symbol === symbol)?.rows ?? []).map((row) =>
      row.map((count) => exactly(count, "a count")),
    );
  const rows = {
    A: counts,
    C: counts,
    W: () => exactWeights(model, model.settings),
    H: () => exactShares(model, model.settings),
    S: () => exactRule(model).S,
    G: () => dampedShares(model, !added),
  }[symbol]();
  return rows.map((row) => row.map((entry) => entry.toFraction()));
}
