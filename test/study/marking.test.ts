import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { EXAMPLE_DOCS } from "../../src/content/examples";
import { practiceText } from "../../src/content/lessons/practice";
import { BLANK_DOC } from "../../src/document/document";
import { withChanges } from "../../src/document/lesson/linkChanges";
import { readLink } from "../../src/document/link/link";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { buildModel } from "../../src/rank/model";
import { writeEquation } from "../../src/study/exact/solution";
import { writeCells } from "../../src/study/marking/matrix";
import { withToggled } from "../../src/study/marking/changes";
import { findLift, markLift } from "../../src/study/marking/lift";
import { markAnswer } from "../../src/study/marking/mark";
import { workingOf } from "../../src/study/marking/working";
import { read } from "../content/scenes";

const TRIANGLE = "edges=A>B,A>C,B>C,C>A";
const FOUR = "edges=A>B,A>C,B>C,C>A,C>D";

function asked({ doc: { graph, settings }, view: { ask } }) {
  const model = buildModel(graph, settings);
  return {
    mark: (text) =>
      ask.kind === "lift"
        ? markLift(graph, settings, ask, withChanges(graph, text))
        : markAnswer(graph, model, ask, text),
    working: () => workingOf(graph, model, ask),
  };
}

const question = (fragment) => asked(readLink(fragment, EXAMPLE_DOCS, BLANK_DOC));

it.each([
  [
    `${TRIANGLE}&d=1&ask=rank:1:B`,
    ["1/6", "2/12", "0.17", ".167", "0,1667", "17%", "16.7 %", "1.7e-1", "⅙", "= 1/6"],
    ["0.2", "0.16", "0.170", "1/7", "20%", "", "sixth", "1/0"],
  ],
  [`${TRIANGLE}&d=1&ask=rank:1:C`, ["0.5", "50%", "1/2"], ["1", "0", "0.51"]],
  [`${FOUR}&variant=simplified&ask=rank:1:C`, ["0.37", "0.38", "0.375"], ["0.4", "0.39"]],
  [`${TRIANGLE}&d=1&ask=rank:end:A`, ["2/5", "0.4", "0.40000000"], ["0.41"]],
  [`${TRIANGLE}&d=1&tol=0.5&ask=rank:3:B`, ["1/4"], ["1/6"]],
  [`${TRIANGLE}&d=1&scale=n&ask=rank:1:C`, ["1.5", "3/2"], ["0.5", "2"]],
  ["example=spider-trap&ask=rank:end:A", ["0", "0.000"], ["0.01"]],
  [`${FOUR}&variant=simplified&ask=total:1`, ["3/4", "75%"], ["1"]],
  [`${TRIANGLE}&d=1&ask=leader:end`, ["A", "c", " C "], ["B", "Z", ""]],
  ["edges=a:b>c&d=1&ask=rank:1:a:b", ["1/4"], ["3/4"]],
  [`${FOUR}&ask=lift:1:A`, [], ["", "C>B", "D>A, B>A"]],
  ["edges=A>B,B>C,C>A&ask=lift:2:A", ["B>A", "b>a"], ["", "A>C"]],
])("%s takes %j, and not %j", (fragment, right, wrong) => {
  const { mark } = question(fragment);
  expect([...right, ...wrong].filter((text) => mark(text).right)).toEqual(right);
});

// C at step 1 is 0.8 × (1/8 + 1/4 + 1/16) + 0.05 = 0.4.
it.each([
  ["C", "0.3", /jump is left out/],
  ["C", "0.4375", /jump is left out/],
  ["C", "0.35", /dead end is forgotten/],
  ["C", "0.5", /not divided/],
  ["A", "0.35", /backwards/],
  ["C", "0.2875", /swapped/],
  ["B", "0.18", /too early/],
  ["C", "0.25", /wrong step/],
  ["C", "1.6", /other scale/],
  ["C", "0.401", /Round only at the last/],
  ["C", "0.9", /one at a time/],
])("names the slip behind %s = %s", (node, typed, slip) => {
  const { right, reply } = question(`${FOUR}&d=0.8&ask=rank:1:${node}`).mark(typed);
  expect([right, reply]).toEqual([false, expect.stringMatching(slip)]);
  expect(reply).not.toMatch(/0\.\d/);
});

it.each([
  [`${FOUR}&variant=simplified&ask=total:1`, "1", /^You get that if a dead end is forgotten[^.]*\.[^.]*$/],
  ["edges=A>B:3,A>C,B>C,C>A&d=1&ask=rank:1:B", "1/6", /^You get that if the weights are left out/],
  ["edges=A>B,B>A,C>A&d=0.5&ask=rank:end:A", "1/3", /it is the value at the start/],
  ["edges=A>B,B>C,C>A&ask=lift:2:A", "A>C, C>A", /Your changes: add A → C, and remove C → A\.$/],
])("%s: the reply to %s", (fragment, typed, reply) =>
  expect(question(fragment).mark(typed).reply).toMatch(reply),
);

it("names no slip that cannot happen in the scene, and only one", () => {
  const { mark } = question(`${TRIANGLE}&d=1&ask=rank:1:C`);
  for (let hundredths = 0; hundredths <= 150; hundredths++) {
    const { reply } = mark((hundredths / 100).toFixed(2));
    expect(reply).not.toMatch(/dead end|jump|swapped|weights|self-link|by d/);
    expect(reply.match(/You get that|That is/g)?.length ?? 0).toBeLessThan(2);
  }
});

it("asks for more digits in the same words, whether or not the method was right", () => {
  const { mark } = question(`${TRIANGLE}&d=1&ask=rank:1:B`);
  expect(mark("0.2").reply).toMatch(/two significant digits/);
  expect(mark("0.2")).toEqual(mark("0.9"));
});

it("solves the equations behind a final rank", () => {
  const { solution, result } = question(`${TRIANGLE}&d=0.5&ask=rank:end:C`).working();
  const lines = solution.stages.flatMap(({ equations }) =>
    equations.map((line) => writeEquation(line, (node) => "ABC"[node])),
  );
  expect(lines.slice(0, 2)).toEqual([
    "A = 1/2·(C) + 1/2·(1/3) = 1/2·C + 1/6",
    "B = 1/2·(1/2·A) + 1/2·(1/3) = 1/4·A + 1/6",
  ]);
  expect([solution.ranks, result.value]).toEqual([["14/39", "10/39", "5/13"], "5/13"]);
});

describe("a matrix", () => {
  const H = "0 0 1/2 0; 1/2 0 0 0; 1/2 1 0 0; 0 0 1/2 0";
  const S = "||.5|1/4;.5|||1/4;.5|1||1/4;||50%|0.25";
  const G = ".05 .05 .45 .25; .45 .05 .05 .25; .45 .85 .05 .25; .05 .05 .45 .25";
  const asking = (symbol) => question(`${FOUR}&d=0.8&ask=matrix:${symbol}`);

  it.each(Object.entries({ H, S, G }))("%s is marked right, as is its working", (symbol, text) => {
    const { mark, working } = asking(symbol);
    expect([H, S, G].filter((each) => mark(each).right)).toEqual([text]);
    expect(mark(writeCells(working().matrix)).right).toBe(true);
  });

  it.each([
    ["H", "0 1/2 1/2 0; 0 0 1 0; 1/2 0 0 1/2; 0 0 0 0", /^That is the transposed matrix/],
    ["H", "0 0 1 0; 1 0 0 0; 1 1 0 0; 0 0 1 0", /not divided/],
    ["H", S, /^That is S/],
    ["S", H, /dead end is forgotten/],
    ["G", S, /jump is left out/],
    ["G", ".2 .2 .6 .4; .6 .2 .2 .4; .6 1 .2 .4; .2 .2 .6 .4", /not divided by N/],
    ["H", "1 0; 0 1", /4 rows/],
    ["H", "", /Fill in/],
  ])("%s as %s gets its cause", (symbol, text, reply) =>
    expect(asking(symbol).mark(text).reply).toMatch(reply),
  );

  it("has its wrong cells marked, and no value told", () => {
    const { wrongCells, reply } = asking("H").mark(H.replace("1/2 1", "1/3 1"));
    expect([wrongCells, reply]).toEqual([[[2, 0]], expect.not.stringMatching(/\d/)]);
    expect(asking("H").mark(H.replace("0", "x")).wrongCells).toEqual([[0, 0]]);
  });

  it("is not asked where it has no such name, or too many cells", () => {
    const problems = (fragment) => readLink(fragment, EXAMPLE_DOCS, BLANK_DOC).problems.join();
    expect(problems(`${FOUR}&ask=matrix:Q`)).toMatch(/H, S or G/);
    expect(problems("edges=1>2>3>4>5>6>7>8>9&ask=matrix:H")).toMatch(/up to 8 nodes/);
  });
});

it("says when a question has no answer", () => {
  expect(() => question("edges=A<>B:9&split=raw&ask=total:end").mark("1")).toThrow(/no answer/);
});

it("works a sum term by term, in fractions or in decimals", () => {
  const sum = (d) => {
    const { lines, result } = question(`${FOUR}&d=${d}&ask=rank:1:B`).working();
    return [...lines.map(({ factors, value }) => `${factors.join("×")}=${value}`), result.value];
  };
  expect(sum(0.5)).toEqual(["1/2×1/2×1/4=1/16", "1/2×1/4×1/4=1/32", "1/2×1/4=1/8", "7/32"]);
  expect(sum(0.8)).toEqual(["0.8×0.5×0.25=0.1", "0.8×0.25×0.25=0.05", "0.2×0.25=0.05", "0.2"]);
});

it("lets only links change in a lift, and finds changes that do it", () => {
  const { doc, view } = readLink("example=site&ask=lift:3:Kettle", EXAMPLE_DOCS, BLANK_DOC);
  const mark = (edited) => markLift(doc.graph, doc.settings, view.ask, edited);
  expect(mark(withToggled(doc.graph, findLift(doc.graph, doc.settings, view.ask))).right).toBe(true);
  expect(mark(parseArrows("Home>Kettle").graph).reply).toMatch(/pages must stay/);
});

// Links to these have been handed out.
it.each([
  ["1", "fdfa6136360d"],
  ["2", "35fe85467c2b"],
  ["3", "e834a0383899"],
])(
  "practice, level %s, keeps the graphs and questions that seed 7 had in release 0a75c41",
  (level, digest) => {
    const exercises = practiceText(level, 7, 20).match(/(?:edges|ask)=[^&)]+/g);
    expect(createHash("sha1").update(exercises.join(" ")).digest("hex").slice(0, 12)).toBe(digest);
  },
);

describe.each(["1", "2", "3", "4"])("practice, level %s", (level) => {
  it("gives the same exercises for a seed, however many, and others for another", () => {
    expect(practiceText(level, 7, 20).startsWith(practiceText(level, 7, 10))).toBe(true);
    expect(practiceText(level, 8, 10)).not.toBe(practiceText(level, 7, 10));
  });

  it("has tidy answers, which its own working gives", async () => {
    const { stops } = await read(practiceText(level, 1, 30));
    expect(stops.flatMap(({ slips }) => slips)).toEqual([]);
    expect(new Set(stops.map(({ doc }) => doc.graph.targets.join())).size).toBeGreaterThan(
      level === "4" ? 10 : 15,
    );
    for (const stop of stops) {
      const { mark, working } = asked(stop);
      const { note, lines, result, matrix } = working();
      const answer = {
        matrix: matrix && writeCells(matrix),
        lift: note.match(/\w → \w/g)?.join(),
        leader: lines[0]?.id,
      }[stop.view.ask.kind];
      if (!answer) expect(result.value).toMatch(/^(\d+(\/\d{1,3})?|0\.\d{1,4})$/);
      expect(mark(answer ?? result.value).right).toBe(true);
    }
  });
});
