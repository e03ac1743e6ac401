import { expect, test } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { factsOf, STEP_LIMITS, writeRanks, writeSteps } from "../../src/formats/writers/results";
import { readPasted } from "../../src/formats/ranks/pasted";
import { readScores } from "../../src/formats/ranks/scores";
import { buildModel } from "../../src/rank/model";
import { DEFAULTS } from "../../src/rank/settings";

const linesOf = (csv) => csv.slice(1).trimEnd().split("\r\n");

test("ranks are ordered by the first run that has any, and one without stays empty", () => {
  const graph = { ...parseArrows("a>b").graph, labels: ["Ann", "Bo, Jr"] };
  const columns = [{ name: "Diverged" }, { name: "Rank", ranks: Float64Array.of(1 / 3, 2 / 3) }];
  expect(linesOf(writeRanks(graph, columns))).toEqual([
    "Node,Label,Diverged,Rank",
    'b,"Bo, Jr",,0.6666666666666666',
    "a,Ann,,0.3333333333333333",
  ]);
});

const TOLD = { ...parseArrows("a>b, a>c, c>b").graph, columns: [{ name: "rank", values: ["=x", "", "y"] }] };
const toldCsv = () =>
  writeRanks(
    TOLD,
    [{ name: "Rank", ranks: Float64Array.of(0.2, 0.5, 0.3) }],
    factsOf(TOLD, { names: ["In", "Out"], groupOf: Int32Array.of(0, 1, 0), sizes: [2, 1] }),
  );

test("after the ranks come each node's place, links, group and columns", () => {
  expect(linesOf(toldCsv())).toEqual([
    "Node,Rank,Place,Links in,Links out,Group,rank (column)",
    "b,0.5,1,2,0,Out,",
    "c,0.3,2,1,1,In,y",
    `a,0.2,3,0,2,In,"'=x"`,
  ]);
});

test("that table is still read as its ranks, as scores or as someone's numbers", () => {
  const ranks = [0.5, 0.3, 0.2];
  expect(readScores(new TextEncoder().encode(toldCsv())).map(({ value }) => value)).toEqual(ranks);
  expect(readPasted(toldCsv(), TOLD).columns).toMatchObject([ranks.map((value) => ({ value }))]);
});

test("steps are at the run's scale, and end at the limit", () => {
  const { graph } = parseArrows("a<>b");
  const model = buildModel(graph, { ...DEFAULTS, d: 1, start: "a", scale: "n", "max-steps": 5000 });
  const lines = linesOf(writeSteps(graph, model, Float64Array.of(1, 0)));
  expect(lines.slice(0, 3)).toEqual(["Step,a,b,Total,Change", "0,2,0,2,", "1,0,2,2,2"]);
  expect(lines).toHaveLength(STEP_LIMITS.steps + 2);
});

test("the steps of a big graph are those of its leaders", () => {
  const ids = Array.from({ length: STEP_LIMITS.nodes + 1 }, (_, node) => `n${node}`);
  const { graph } = parseArrows(ids.join(">"));
  const [header] = linesOf(writeSteps(graph, buildModel(graph, DEFAULTS), Float64Array.from(ids.keys())));
  expect(header.split(",")).toEqual(["Step", ...ids.slice(1).reverse(), "Total", "Change"]);
});
