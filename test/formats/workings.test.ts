import { expect, it } from "vitest";
import { writeMatrix, writeSolution } from "../../src/formats/writers/workings";

const names = ["a_1", "=B"];
const rows = [
  [{ fraction: "1/3" }, { fraction: "2/3" }],
  [{ fraction: "1" }, { fraction: "0" }],
];

it("writes a matrix the way round that it is shown", () => {
  expect(writeMatrix({ symbol: "H", names, rows, byRow: false }, "latex")).toBe(
    String.raw`% A column per source, in the order a_1, =B
\[ H = \left(\begin{array}{cc}
  \frac{1}{3} & 1 \\[3pt]
  \frac{2}{3} & 0
\end{array}\right) \]
`,
  );
  const matrix = { symbol: "H", names, rows, byRow: true };
  expect(writeMatrix(matrix, "markdown")).toContain("| a\\_1 | 1/3 | 2/3 |");
  expect(writeMatrix(matrix, "csv")).toContain(`a_1,0 1/3,0 2/3\r\n"'=B",1,0`);
});

it("writes a solution with its answers, and names stay text", () => {
  const equation = [[{ factor: "1", node: 1 }], [{ factor: "1/2", node: 0 }, { factor: "1/4" }]];
  const solution = { stages: [{ note: "Put in a_1.", equations: [equation] }], ranks: ["1/2", "1/2"] };
  const latex = writeSolution(solution, names, "latex");
  expect(latex).not.toContain("XeLaTeX");
  expect(writeSolution(solution, ["東京", "B"], "latex")).toMatch(/^% Some names need XeLaTeX/);
  expect(latex).toContain(String.raw`$\mbox{=B} = \frac{1}{2} \cdot \mbox{a\_1} + \frac{1}{4}$`);
  expect(latex).toContain(String.raw`$\mbox{a\_1} = \frac{1}{2}$`);
  expect(writeSolution(solution, names, "markdown")).toContain("Put in a\\_1.\n\n- =B = 1/2·a\\_1 + 1/4\n");
  expect(writeSolution(solution, names, "csv")).toContain("'=B = 1/2·a_1 + 1/4");
});
