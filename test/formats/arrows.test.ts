import { expect, test } from "vitest";
import { parseArrows, writeArrows } from "../../src/formats/grammars/arrowText";
import { expectReading, sketch } from "./reading";

test.each([
  ["", ""],
  ["A>B, B->C:2.5; C → A\nE", "A>B B>C:2.5 C>A E"],
  ["A<>B<->C↔D>E:1/2", "A>B:0.5 B>A:0.5 B>C:0.5 C>B:0.5 C>D:0.5 D>C:0.5 D>E:0.5"],
  ['"New York, NY" -> "a>""b""": 3', 'New York, NY>a>"b":3'],
  ["https://x.org/a:b > https://y.org/c", "https://x.org/a:b>https://y.org/c"],
  ["a:1>b:2:3", "a:1>b:2:3"],
  ["007>7>__proto__:0", "007>7:0 7>__proto__:0"],
  ["1>2:3, 5", "1>2:3 5"],
])("%j reads without a notice", (text, wanted) => {
  const { graph, notices } = parseArrows(text);
  expect([sketch(graph), notices]).toEqual([wanted, []]);
});

test.each([
  ["A>B:heavy", "A>B:heavy", /"B:heavy"/],
  ["A>B:1,5", "A>B 5", /"5".*decimal point/],
  ["A-->B", "A->B", /the arrows are/],
  ["A>http://localhost:80", "A>http://localhost:80", /port/],
  ["a>b, a>b:2", "a>b:3", /1 repeated link/],
])("%j reads with a notice", (text, wanted, notice) => {
  const { graph, notices } = parseArrows(text);
  expect(sketch(graph)).toBe(wanted);
  expect(notices).toEqual([expect.stringMatching(notice)]);
});

test.each([
  ["a>b\nb>\n", 2, /no name after/],
  ["a>b\r\n\r\n>c", 3, /no name before/],
  ['"a\nb">c\n"d', 3, /never closed/],
  ['"a" b>c', 1, /follows a quoted name/],
  ["a>b:1/0", 1, /finite/],
  ["a\na>b:-1", 2, /negative/],
  ['a>""', 1, /empty name/],
])("%j is refused at line %i", (text, line, message) => {
  expect(() => parseArrows(text)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(`line ${line}`) }),
  );
  expect(() => parseArrows(text)).toThrow(message);
});

test.each([
  ["a\nb\nc", "a b c"],
  ["1, 2, 3, 1>2", "1>2 3"],
  ["graph>theory", "graph>theory"],
  ["#a > #b", "#a>#b"],
  ["<a > b", "<a>b"],
  ["from A > to B", "from A>to B"],
  ["from, to, from>to", "from>to"],
  ["from,to\nfrom>to", "from>to"],
])("the file %j is arrow text", (text, wanted) => expectReading("arrows", text, wanted));

test.each([
  ["A>B,B>C,C>A,C>D", "A>B,B>C,C>A,C>D"],
  ["A>B,B>D,D>A,D>C,A>C,C>A,D>E,F>D", "A>B,B>D,D>A,D>C,D>E,A>C,C>A,F>D"],
  ['X,New York>"a,b":7/12', 'X,New York>"a,b":7/12'],
])("%j is written as a person would", (text, written) => {
  expect(writeArrows(parseArrows(text).graph, ",")).toBe(written);
});
