import { expect, test } from "vitest";
import { readScores } from "../../src/formats/ranks/scores";

test.each([
  "A,0.25\nB c,0.75",
  "name;score\r\nA;0,25\r\nB c;0,75",
  "My ranks\n\nNode\tPageRank\nA\t0.25\nB c\t0.75",
  "A 0.25\nB c 0.75",
  "A 0,25\nB c 0,75",
  "A    0.25\nB c  0.75\ndtype: float64",
  "A,0,25\nB c,0,75",
  "A: 0.25, B c: 0.75",
  "A:0.25,B c:0.75",
  "A = 0,25; B c = 0,75.",
  "Results:\n- PR(A) = 25%\n- PR(B c) ≈ 75 %",
  "A 0.25, B c 0.75",
  "A,B c\n0.25,0.75",
  "| Rank | Page | Score |\n|---|---|---|\n| 1 | **A** | 0.25 |\n| 2 | B c | 0.75 |",
  "1. A 0.25\n2. B c 0.75",
  ",node,rank\n0,A,0.25\n1,B c,0.75",
  "{'A': np.float64(0.25), 'B c': np.float64(0.75)}",
  "[('A', 0.25), ('B c', 0.75)]",
  '{"steps": 3, "ranks": [{"id": "A", "rank": 0.25}, {"id": "B c", "rank": 0.75}]}',
])("%j", (text) => {
  expect(readScores(text)).toEqual([
    { name: "A", value: 0.25 },
    { name: "B c", value: 0.75 },
  ]);
});

test.each([
  ["0.3680", 0.368],
  ["1.2e-5", 1.2e-5],
  ["12.5%", 0.125],
  ["7/12", 7 / 12],
  ["-3", -3],
])("%s is a score", (numeral, value) => {
  for (const text of [`7;${numeral}`, `7: ${numeral}`])
    expect(readScores(text)).toEqual([{ name: "7", value }]);
});

test("names may hold colons", () => {
  expect(readScores("http://a.org:80,0.5\nns:1,2").map(({ name }) => name)).toEqual([
    "http://a.org:80",
    "ns:1",
  ]);
  expect(readScores("http://a.org: 0.5").map(({ name }) => name)).toEqual(["http://a.org"]);
});

test.each([
  ["", /no scores/],
  ["0.25\n0.75", /have no names/],
  ["[0.25, 0.75]", /have no names/],
  ["A,1\nB,high", /line 2.*"B".*"high"/],
  ["A,high\nB,1\nC,2\nD", /line 4.*"D" has no score/],
  ["A: 1\nB: high", /line 2/],
  ["A,1\nA,2", /line 2.*second score/],
  ["source,target,weight\na,b,1", /list of links/],
])("refuses %j", (text, message) => expect(() => readScores(text)).toThrow(message));

test.each(["0.212 0.152 0.636", "[0.21212121 0.15151515 0.63636364]", "array([0.5, 2.5e-01])", "0.4\n0.6"])(
  "values without names are refused as such: %s",
  (text) => expect(() => readScores(text)).toThrow(/have no names/),
);
