import type { ReactNode } from "react";
import type { Cell } from "../../../../formats/writers/table";
import { formatRank } from "../../../../picture/numbers";
import styles from "./Steps.module.css";

/** One longer fraction would widen its column, and push the early steps out of sight. */
export const MOST_SHOWN_DIGITS = 12;

export const isTooLong = (cell: Cell): boolean =>
  typeof cell === "object" && cell.fraction.split("/").some((part) => part.length > MOST_SHOWN_DIGITS);

export function StepValue({ cell, places }: { readonly cell: Cell; readonly places: number }): ReactNode {
  if (typeof cell !== "object") return <span>{formatRank(Number(cell), places)}</span>;
  const [top, bottom] = cell.fraction.split("/");
  if (bottom === undefined) return <span>{top}</span>;
  return (
    <span className={styles.fraction}>
      <span>{top}</span>
      <span className="spoken">/</span>
      <span>{bottom}</span>
    </span>
  );
}
