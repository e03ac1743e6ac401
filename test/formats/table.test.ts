import { expect, it } from "vitest";
import { writeTable } from "../../src/formats/writers/table";

const TABLE = {
  header: ["Node", "=SUM(A1)", "a|b_c"],
  rows: [
    ["[50%] & <b>\\", 0.123456, { fraction: "7/24" }],
    ["B", 2e-9, 3],
  ],
  decimals: 4,
};

it("writes CSV in which a name is no formula", () => {
  expect(writeTable(TABLE, "csv")).toBe(
    `\ufeffNode,"'=SUM(A1)","a|b_c"\r\n"[50%] & <b>\\",0.1235,0 7/24\r\nB,2e-9,3\r\n`,
  );
});

it("writes fractions in CSV as mixed numbers, which are no dates", () => {
  const rows = [[{ fraction: "13/12" }, { fraction: "1/2" }, { fraction: "2" }]];
  expect(writeTable({ header: ["A", "B", "C"], rows }, "csv")).toContain("\n1 1/12,0 1/2,2\r");
});

it("writes Markdown in which a name is no markup", () => {
  expect(writeTable(TABLE, "markdown")).toBe(String.raw`| Node | =SUM(A1) | a\|b\_c |
| --- | ---: | ---: |
| \[50%\] \& \<b\>\\ | 0.1235 | 7/24 |
| B | 2.00e-9 | 3 |
`);
});

it("writes LaTeX in which a name is no command", () => {
  expect(writeTable(TABLE, "latex")).toBe(String.raw`\begin{tabular}{lrr}
  Node & =SUM(A1) & a\textbar{}b\_c \\
  \hline
  {[}50\%] \& \textless{}b\textgreater{}\textbackslash{} & $0.1235$ & $\frac{7}{24}$ \\
  B & $2.00 \times 10^{-9}$ & $3$ \\
\end{tabular}
`);
});
