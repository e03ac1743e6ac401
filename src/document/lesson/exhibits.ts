// What a stop puts on show besides the graph and the table: a source's numbers, a chart, a matrix.
import type { Question } from "../../study/marking/question";
import type { LinkView, ShownPart } from "../link/view";
import type { Stop } from "./lesson";

/** Each follows from those before it. */
export const MATRICES = ["A", "H", "S", "G"] as const;
const NAMED = [...MATRICES, "eigenvalues", "motifs", "chart"] as const;

export type Exhibit = (typeof NAMED)[number] | "printed";

export const exhibitsOf = ({ printed }: Stop, parts: readonly ShownPart[]): Exhibit[] => [
  ...(printed ? (["printed"] as const) : []),
  ...NAMED.filter((exhibit) => parts.includes(exhibit)),
];

/** The tab of the full page that has more of what the stop shows. */
export const chartOf = ({ tab, show = [] }: LinkView): string | undefined =>
  tab ??
  ([...MATRICES, "eigenvalues"].some((part) => show.some((shown) => shown === part)) ? "matrix" : undefined);

/** A matrix is what a student works a step from, so it gives away only itself and those that it follows from. */
export function givesAway(exhibit: Exhibit, question?: Question): boolean {
  if (!question || question.kind === "lift" || exhibit === "motifs") return false;
  const place = MATRICES.findIndex((matrix) => matrix === exhibit);
  if (place < 0) return true;
  return question.kind === "matrix" && place >= MATRICES.indexOf(question.matrix);
}
