import { describe, expect, it } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { seededRandom } from "../../src/graph/random";
import { buildModel } from "../../src/rank/model";
import { resolveSettings, scaleFactor, settingsBeyond } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { DEFAULTS } from "../../src/rank/settings";
import { matchNumbers } from "../../src/study/match";
import { graphOf, modelOf } from "./helpers";

const ATTARD = "A>B, B>D, D>A, D>C, A>C, C>A, D>E, F>D";
const IN_OUT = "A>C, A>D, B>A, C>B, C>D, D>E, E>A";
const IN_OUT_WEIGHTED = "A, B, C, D, E, A>C:1, A>D:1.5, B>A:3, C>B:1, C>D:1, D>E:7/12, E>A:3";

const pasted = (text) =>
  text.split(", ").map((pair) => {
    const [name, digits] = pair.split("=");
    return { name, value: Number(digits), decimals: digits.split(".")[1]?.length ?? 0 };
  });

/** Also checks that applying each match gives the values that it promises. */
function match(arrows, text, current = DEFAULTS) {
  const graph = graphOf(arrows);
  const result = matchNumbers(graph, pasted(text), current);
  for (const { settings, step, values } of result.matches) {
    const { ranks } = solve(
      buildModel(graph, step === "end" ? settings : { ...settings, "max-steps": step }),
    );
    for (const { node, computed } of values)
      expect(ranks[node] * scaleFactor(settings, ranks.length)).toBeCloseTo(computed, 3);
  }
  const [best] = result.matches;
  return { ...result, best, found: settingsBeyond(best.settings) };
}

describe("from the numbers alone, it finds", () => {
  it("Attard's variant", () => {
    const { verdict, found, best } = match(
      ATTARD,
      "A=0.3681734599108074, B=0.132187163250422, C=0.2859159868057953, D=0.16261318236879824, E=0.025555103832088505, F=0.025555103832088505",
    );
    expect([verdict, found, best.step, best.coincidence]).toEqual([
      "match",
      { variant: "popularity" },
      "end",
      undefined,
    ]);
  });

  it("Pyrron's step 9", () => {
    const { verdict, best } = match(
      "a>b:0.25, a>c:1, b>c:13",
      "a=0.20628784190538035, b=0.24142762834334819, c=0.55228452975127151",
    );
    expect([verdict, best.description, best.coincidence]).toEqual([
      "match",
      "Standard at d = 0.85, stopped at step 9.",
      undefined,
    ]);
  });

  it.each([IN_OUT, IN_OUT_WEIGHTED])(
    "that the in-out paper's original column is reversed, on %s",
    (arrows) => {
      const { verdict, best } = match(arrows, "A=1.4773, C=1.1559, D=0.8112, B=0.7778, E=0.7778");
      expect([verdict, best.description, best.coincidence]).toEqual([
        "match",
        "Brin and Page (1998) at d = 0.85, with the links reversed.",
        undefined,
      ]);
    },
  );

  it.each([IN_OUT, IN_OUT_WEIGHTED])("the slip at d = 0.7, on %s", (arrows) => {
    const { verdict, found, slip } = match(arrows, "A=1.0364, E=0.6982, D=0.5688, C=0.4612, B=0.3638");
    expect([verdict, found]).toEqual(["slip", { variant: "xing-ghorbani", d: 0.7 }]);
    expect(slip).toMatchObject({ name: "B", computed: expect.closeTo(0.3538, 4) });
  });

  it("the in-out paper's own method", () => {
    const { found } = match(IN_OUT_WEIGHTED, "A=0.5343, B=0.2783, C=0.5314, D=0.4368, E=0.2783");
    expect(found).toEqual({ variant: "in-out", weights: "given" });
  });

  it("Neo4j's defaults", () => {
    // The example in the manual of Neo4j's Graph Data Science library.
    const sites = [..."ABCD"].map((site) => `Links>Site ${site}>Home`);
    const { best } = match(
      `Home<>About, Home<>Links, Home<>Product, ${sites}`,
      "Home=3.215681999884452, About=1.0542700552146722, Links=1.0542700552146722, Site A=0.3278578964488539",
    );
    expect(best.settings).toMatchObject({
      dangling: "leak",
      scale: "n",
      start: "zero",
    });
    expect(best.step).toBe(20);
    expect(best.description).toMatch(/Neo4j/);
    expect(best.coincidence).toBeUndefined();
  });

  it("a homework answer by Gauss–Seidel", () => {
    const { best } = match("A>B, A>C, B>C, C>A", "A=1.06250000, B=0.76562500, C=1.14843750");
    expect(best.settings).toMatchObject({ d: 0.5, scale: "n" });
    expect(best.values.every(({ agrees }) => agrees)).toBe(true);
  });
});

it("tries the damping factor and the jumps on screen", () => {
  const current = resolveSettings({ d: 0.63, teleport: "B" });
  const { ranks } = solve(modelOf(ATTARD, { ...current, dangling: "keep" }));
  const text = graphOf(ATTARD)
    .ids.map((id, node) => `${id}=${ranks[node].toFixed(5)}`)
    .join(", ");
  expect(match(ATTARD, text, current).found).toMatchObject({ d: 0.63, teleport: "B", dangling: "keep" });
});

it.each([1, 2, 3, 4])("does not call random four-digit values a match or a slip (seed %i)", (seed) => {
  const random = seededRandom(seed);
  const values = [..."ABCDE"].map(() => random());
  const total = seed % 2 ? 1 : values.reduce((a, b) => a + b);
  const { verdict, matches } = match(
    IN_OUT,
    values.map((value, node) => `${"ABCDE"[node]}=${(value / total).toFixed(4)}`).join(", "),
  );
  expect([verdict, matches.length]).toEqual(["none", 1]);
});

it("says that a fit to few digits may be a coincidence", () => {
  const { verdict, matches, summary } = match(ATTARD, "A=0.31, B=0.15");
  expect([verdict, summary]).toEqual(["match", expect.stringMatching(/coincidence/)]);
  expect(matches.every(({ coincidence }) => coincidence)).toBe(true);
});

it.each([
  ["A=1, B=0.75, C=1.125", /d = 0\.5.*Gauss–Seidel.*step 1\./],
  ["A=0.4, B=0.2, C=0.4", /d = 1\b/],
])("takes short values as exact where a simple run gives them: %s", (text, description) => {
  expect(match("A>B, A>C, B>C, C>A", text).best.description).toMatch(description);
});

it("shows the run that gives all values but one, even where that proves no slip", () => {
  const { verdict, best, summary } = match(
    "A>B, A>C, B>C, C>A, C>D",
    "A=0.1969, B=0.1969, C=0.4904, D=0.1969",
  );
  expect([verdict, best.description]).toEqual(["none", "Standard at d = 0.85, stopped at step 1."]);
  expect(summary).toContain("all but C's");
});

it("warns that a late step may be the limit, cut off", () => {
  const { best } = match("y>y, y>a, a>y, a>m, m>m", "y=0.2121, a=0.1515, m=0.6363");
  expect([best.settings.d, best.caution]).toEqual([0.8, expect.stringMatching(/cut off/)]);
});

it("names no slip on weak evidence", () => {
  expect(match(IN_OUT, "A=1.04, E=0.70, D=0.57, C=0.46, B=0.96").verdict).not.toBe("slip");
});

it("reports unknown names, and forgives letter case", () => {
  expect(match("A>B", "a=0.350877, Z=0.1")).toMatchObject({ verdict: "match", unknown: ["Z"] });
  expect(() => match("A>B", "Y=0.2, Z=0.1")).toThrow(/no node named "Y" or "Z"/);
});

it("ends on a large graph, and says what it left out", () => {
  const graph = generateGraph("random", { nodes: 10_000, links: 40_000, seed: 1 });
  const progress = [];
  const { verdict, leftOut } = matchNumbers(graph, pasted("A=0.4123, B=0.0171, C=7.5551"), DEFAULTS, (done) =>
    progress.push(done),
  );
  expect([verdict, leftOut]).toEqual(["none", expect.stringMatching(/motif weights.*less usual/)]);
  expect(progress.at(-1)).toBeGreaterThan(0.9);
});
