// "Fill in the matrix": its text, and its marking. It is written as in x′ = Hx, with a column for each page that gives.
import { unlessRefused } from "../../graph/refusal";
import type { Graph } from "../../graph/graph";
import { counted } from "../../graph/words";
import type { Model } from "../../rank/model";
import { matrixChain, transpose, type MatrixRows } from "../matrices/matrices";
import { MISTAKES, replyTo, type MistakeId } from "../mistakes/mistakes";
import { notYet, type MatrixQuestion, type Verdict } from "./question";
import { readTyped, roundsTo, standsFor, type Typed } from "./typed";

/** Rows end at ";" or a line's end. Cells are parted by "|", which lets one be blank, or else by spaces. */
export const readCells = (text: string): string[][] =>
  text
    .replace(/[[\]]/g, "")
    .replace(/^\s*\n|[;\n]\s*$/g, "")
    .split(/;\s*\n|[;\n]/)
    .map((row) => (row.includes("|") ? row.split("|") : row.trim().split(/,?\s+/)));

export const writeCells = (cells: readonly (readonly string[])[]): string =>
  cells.map((row) => row.map((cell) => cell.replace(/[|;[\]]/g, "")).join("|")).join(";");

/** A row for each page that receives. G holds the jumps even where the total is not kept, as books write it. */
export function askedMatrix(model: Model, { matrix }: MatrixQuestion): MatrixRows {
  const { matrices, added } = matrixChain(model);
  const { rows } = matrices.filter(({ symbol }) => symbol === matrix)[0];
  const jumps = matrix === "G" ? added : undefined;
  return transpose(rows).map((row, target) => row.map((entry) => entry + (jumps?.[target] ?? 0)));
}

/** Those that leave a matrix behind them. */
const IN_A_MATRIX: MistakeId[] = [
  "dead-ends",
  "no-jump",
  "undivided",
  "no-weights",
  "swapped",
  "no-self-links",
  "by-links-in",
  "by-receiver",
];

const TRANSPOSED =
  "That is the transposed matrix. Here a column holds what one page gives, and a row what one receives.";

/** The likeliest first. */
function* wrongMatrices(
  graph: Graph,
  model: Model,
  question: MatrixQuestion,
): Generator<[string, MatrixRows]> {
  const right = askedMatrix(model, question);
  yield [TRANSPOSED, transpose(right)];
  const { d } = model.settings;
  if (question.matrix === "H")
    yield ["That is S. In H a dead end gives nothing.", askedMatrix(model, { ...question, matrix: "S" })];
  if (question.matrix !== "G")
    yield [`That is G. ${question.matrix} holds no jumps.`, askedMatrix(model, { ...question, matrix: "G" })];
  const waysOf = (id: MistakeId): Model[] =>
    (unlessRefused(() => MISTAKES[id].ways(model, graph)) ?? []).flatMap((way) =>
      way.amend ? [] : way.model,
    );
  for (const id of [...IN_A_MATRIX, "transposed" as const])
    for (const wrong of waysOf(id)) yield [replyTo(id), askedMatrix(wrong, question)];
  if (question.matrix !== "G" || d === 1) return;
  const S = askedMatrix(model, { ...question, matrix: "S" });
  const weighed = (followed: number, jumped: number): MatrixRows =>
    S.map((row, target) => row.map((share) => followed * share + jumped * model.teleport[target]));
  yield [replyTo("no-jump"), weighed(d, 0)];
  yield [replyTo("undamped"), weighed(1, 1 - d)];
  yield [replyTo("damped-jump"), weighed(d, d * (1 - d))];
  if (model.settings.teleport === "") yield [replyTo("whole-jump"), weighed(d, (1 - d) * model.nodeCount)];
}

/** A blank cell is 0. */
export function markMatrix(graph: Graph, model: Model, question: MatrixQuestion, answer: string): Verdict {
  const count = model.nodeCount;
  const texts = readCells(answer);
  if (texts.flat().every((text) => text.trim() === ""))
    return notYet("Fill in the cells. A blank one counts as 0.");
  if (texts.length !== count || texts.some((row) => row.length !== count))
    return notYet(`The matrix has ${counted(count, "row")}, of ${counted(count, "cell")} each.`);
  const typed = texts.map((row) => row.map((text) => readTyped(text.trim() || "0")));
  const cellsWhere = (
    isWrong: (cell: Typed | undefined, row: number, column: number) => boolean,
  ): [number, number][] =>
    typed.flatMap((cells, row) =>
      cells.flatMap((cell, column): [number, number][] =>
        isWrong(cell, row, column) ? [[row, column]] : [],
      ),
    );
  const unread = cellsWhere((cell) => !cell);
  if (unread.length > 0)
    return { ...notYet("Type a number in each marked cell, such as 0.25 or 1/4."), wrongCells: unread };

  const differing = (rows: MatrixRows): [number, number][] =>
    cellsWhere((cell, row, column) => !cell || !standsFor(cell, rows[row][column]));
  const right = askedMatrix(model, question);
  const wrongCells = differing(right);
  if (wrongCells.length === 0) return { right: true, reply: "" };
  for (const [reply, rows] of wrongMatrices(graph, model, question))
    if (differing(rows).length === 0) return { ...notYet(reply), wrongCells };
  const isShort = wrongCells.some(([row, column]) => {
    const cell = typed[row][column];
    return cell && cell.digits === 1 && cell.value % 1 !== 0 && roundsTo(right[row][column], cell);
  });
  const marked = wrongCells.length === 1 ? "The marked cell is" : `The ${wrongCells.length} marked cells are`;
  const digits = isShort ? " A decimal that is not exact needs two significant digits." : "";
  return {
    ...notYet(`${marked} wrong. Take one column at a time: where does that page's rank go?${digits}`),
    wrongCells,
  };
}
