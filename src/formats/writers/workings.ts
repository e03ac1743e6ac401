// A matrix and a worked solution, to paste where a table can be pasted.
import { piecesOf, writeEquation, type Equation, type Solution } from "../../study/exact/solution";
import { transpose } from "../../study/matrices/matrices";
import { isPlainLatex, latexComment, latexNumbers, latexText } from "./latex";
import { markdownText, writeNumber, writeTable, type NumberCell, type TableFormat } from "./table";

export interface CopiedMatrix {
  readonly symbol: string;
  readonly names: readonly string[];
  /** A row per source. */
  readonly rows: readonly (readonly NumberCell[])[];
  /** Whether it is also written so, and not with a column per source. */
  readonly byRow: boolean;
}

/** For a reader. A spreadsheet gets every digit. */
const DECIMALS = 4;

export function writeMatrix({ symbol, names, rows, byRow }: CopiedMatrix, format: TableFormat): string {
  const laid = byRow ? rows : transpose(rows);
  if (format !== "latex") {
    const header = [byRow ? "from ↓ to →" : "to ↓ from →", ...names];
    const decimals = format === "csv" ? undefined : DECIMALS;
    return writeTable({ header, rows: laid.map((row, node) => [names[node], ...row]), decimals }, format);
  }
  // `array` needs no package, and unlike `pmatrix` takes more than ten columns.
  const lines = laid.map((row) => row.map((cell) => latexNumbers(writeNumber(cell, DECIMALS))).join(" & "));
  return [
    latexComment(`A ${byRow ? "row" : "column"} per source, in the order ${names.join(", ")}`),
    `\\[ ${symbol} = \\left(\\begin{array}{${"c".repeat(names.length)}}`,
    `  ${lines.join(" \\\\[3pt]\n  ")}`,
    "\\end{array}\\right) \\]\n",
  ].join("\n");
}

function latexEquation(equation: Equation, names: readonly string[]): string {
  const write = (piece: string | number): string =>
    typeof piece === "number"
      ? `\\mbox{${latexText(names[piece])}}`
      : latexNumbers(piece).replace("·", " \\cdot ");
  // Maths in a line of text breaks where it is too long, and a display does not.
  return `\\par\\smallskip $${piecesOf(equation).map(write).join("")}$`;
}

export function writeSolution(solution: Solution, names: readonly string[], format: TableFormat): string {
  const { ranks, caveat } = solution;
  const answers = ranks?.map((factor, node): Equation => [[{ factor: "1", node }], [{ factor }]]);
  const stages = [
    ...solution.stages,
    ...(answers ? [{ note: "The ranks:", equations: answers }] : []),
    ...(caveat ? [{ note: caveat, equations: [] }] : []),
  ];
  const plain = (equation: Equation): string => writeEquation(equation, (node) => names[node]);
  if (format === "csv") {
    const rows = stages.flatMap(({ note, equations }) =>
      equations.length > 0 ? equations.map((each, line) => [line ? "" : note, plain(each)]) : [[note, ""]],
    );
    return writeTable({ header: ["What is done", "Equation"], rows }, format);
  }
  const paragraphs = stages.map(({ note, equations }) =>
    format === "latex"
      ? [`\\medskip\\noindent ${latexText(note)}`, ...equations.map((each) => latexEquation(each, names))]
      : [`${markdownText(note)}\n`, ...equations.map((each) => `- ${markdownText(plain(each))}`)],
  );
  if (format === "latex" && !names.every(isPlainLatex))
    paragraphs.unshift([latexComment("Some names need XeLaTeX or LuaLaTeX, and a font with their letters.")]);
  return paragraphs.map((lines) => `${lines.join("\n").trimEnd()}\n`).join("\n");
}
