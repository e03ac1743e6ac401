import { describe, expect, it } from "vitest";
import { readPasted } from "../../src/formats/ranks/pasted";
import { generateGraph } from "../../src/graph/generators";
import { seededRandom } from "../../src/graph/random";
import { buildModel } from "../../src/rank/model";
import { resolveSettings, settingsBeyond, shownRanks } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { DEFAULTS } from "../../src/rank/settings";
import { matchNumbers } from "../../src/study/match";
import { rank } from "../rank/support";
import { graphOf, modelOf } from "./helpers";

const ATTARD = "A>B, B>D, D>A, D>C, A>C, C>A, D>E, F>D";
const IN_OUT = "A>C, A>D, B>A, C>B, C>D, D>E, E>A";
const IN_OUT_WEIGHTED = "A, B, C, D, E, A>C:1, A>D:1.5, B>A:3, C>B:1, C>D:1, D>E:7/12, E>A:3";

const FOUR = "A>B, A>C, A>D, B>A, B>D, C>A, D>B, D>C";

/** Also checks that applying each match gives the values that it promises. */
function match(arrows, text, current = DEFAULTS) {
  const graph = graphOf(arrows);
  const result = matchNumbers(graph, readPasted(text, graph), current, { effort: 0.4 });
  for (const { settings, step, values, factor } of result.found.filter(
    ({ link, mistake }) => !link && !mistake,
  )) {
    const { ranks } = solve(
      buildModel(graph, step === "end" ? settings : { ...settings, "max-steps": step }),
    );
    for (const { node, computed } of values)
      expect(shownRanks(settings, ranks)[node] * factor).toBeCloseTo(computed, 3);
  }
  const [best] = result.found;
  return {
    ...result,
    all: result.found,
    best,
    slip: best?.slip,
    found: best && settingsBeyond(best.settings),
  };
}

describe("from the numbers alone, it finds", () => {
  it("Attard's variant", () => {
    const { verdict, found, best } = match(
      ATTARD,
      "A=0.3681734599108074, B=0.132187163250422, C=0.2859159868057953, D=0.16261318236879824, E=0.025555103832088505, F=0.025555103832088505",
    );
    expect([verdict, found.variant, best.step]).toEqual(["match", "popularity", 37]);
  });

  it("Pyrron's step 9", () => {
    const { verdict, best } = match(
      "a>b:0.25, a>c:1, b>c:13",
      "a=0.20628784190538035, b=0.24142762834334819, c=0.55228452975127151",
    );
    expect([verdict, best.says]).toEqual(["match", "Standard at d = 0.85, stopped at step 9."]);
  });

  it.each([IN_OUT, IN_OUT_WEIGHTED])(
    "that the in-out paper's original column is reversed, on %s",
    (arrows) => {
      const { verdict, best } = match(arrows, "A=1.4773, C=1.1559, D=0.8112, B=0.7778, E=0.7778");
      expect([verdict, best.says]).toEqual([
        "match",
        expect.stringMatching(/^Brin and Page \(1998\) at d = 0.85, with the links reversed\..*transposed/),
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
    const { best, verdict } = match(
      `Home<>About, Home<>Links, Home<>Product, ${sites}`,
      "Home=3.215681999884452, About=1.0542700552146722, Links=1.0542700552146722, Site A=0.3278578964488539",
    );
    expect(best.settings).toMatchObject({
      dangling: "leak",
      scale: "n",
      start: "zero",
    });
    expect([verdict, best.step]).toEqual(["match", 20]);
    expect(best.says).toMatch(/Neo4j/);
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

it("says what it tried, where nothing fits", () => {
  const { verdict, tried } = match(IN_OUT, "A=0.6271, B=0.0027, C=0.5274, D=0.9811, E=0.9684");
  expect([verdict, tried]).toEqual(["none", expect.stringMatching(/every variant/)]);
});

it("says that a fit to few digits may be a coincidence", () => {
  const { verdict, summary } = match(ATTARD, "A=0.31, B=0.15");
  expect([verdict, summary]).toEqual(["doubtful", expect.stringMatching(/coincidence/)]);
});

it.each([
  ["A=1, B=0.75, C=1.125", /d = 0\.5.*Gauss–Seidel.*step 1\./],
  ["A=0.4, B=0.2, C=0.4", /d = 1\b/],
])("takes short values as exact where a simple run gives them: %s", (text, description) => {
  expect(match("A>B, A>C, B>C, C>A", text).best.says).toMatch(description);
});

it("names a slip among equal values by the total that it spoils", () => {
  const { verdict, best, summary } = match(
    "A>B, A>C, B>C, C>A, C>D",
    "A=0.1969, B=0.1969, C=0.4904, D=0.1969",
  );
  expect([verdict, best.says]).toEqual(["slip", "Standard at d = 0.85, stopped at step 1."]);
  expect(summary).toContain("C is likely a slip: it works out as 0.4094");
});

it("allows for digits that were cut off", () => {
  const { best } = match("y>y, y>a, a>y, a>m, m>m", "y=0.2121, a=0.1515, m=0.6363");
  expect([best.settings.d, best.says]).toEqual([0.8, expect.stringMatching(/cut off/)]);
});

it("names no slip on weak evidence", () => {
  expect(match(IN_OUT, "A=1.04, E=0.70, B=0.96").verdict).not.toBe("slip");
});

it.each([
  ["[3/9, 2/9, 2/9, 2/9]", { variant: "simplified" }, /natural order/],
  ["A 54/210, B 59/210, C 38/210, D 59/210", { d: 0.8, teleport: "B,D" }, /jumps landing on B,D/],
  ["A 1/5, B 3/10, C 1/5, D 3/10", { d: 0.8, teleport: "B,D", start: "B,D" }, /step 1/],
  ["[3 2 2 2]", { variant: "simplified" }, /times 9\./],
  ["-0.6547 -0.4364 -0.4364 -0.4364", { variant: "simplified" }, /length of 1/],
  ["22.51, 22.51, 32.46, 22.51", {}, /percentages.*not in the order/],
  ["A 0.2892, B 1, C 1, D 0.8136", { variant: "authority", scale: "max" }, /HITS/],
])("explains %s", (text, settings, says) => {
  const { found, best } = match(FOUR, text);
  expect(found).toMatchObject(settings);
  expect(best.says).toMatch(says);
});

it("solves for a d and for jumps that no list holds", () => {
  const graph = generateGraph("random", { nodes: 40, links: 160, seed: 3 });
  const given = { d: 0.637, teleport: "C,K,Q,AB,AF" };
  const { ranks } = solve(buildModel(graph, resolveSettings({ ...given, solver: "algebraic" })));
  const text = graph.ids.map((id, node) => `${id} ${(5 * ranks[node]).toFixed(6)}`).join("\n");
  const { verdict, found } = matchNumbers(graph, readPasted(text, graph), DEFAULTS);
  expect([verdict, found[0]]).toMatchObject(["match", { settings: given, factor: 5 }]);
});

it("calls a sample near, and says how near", () => {
  const { verdict, found, summary } = match(FOUR, "A 0.3281, B 0.2219, C 0.2272, D 0.2228");
  expect([verdict, found, summary]).toEqual(["near", {}, expect.stringContaining("within 0.0035")]);
});

it.each([
  ["A>B, A>C, B>C, C>A, C>D", "add", /a link D → B added/],
  ["A>B, A>C, B>C, C>A, C>D, D>B, B>A", "remove", /without the link B → A/],
  ["A>B, C>A, A>C, C>B, C>D, D>B", "reverse", /the link C → B reversed/],
])("names the one wrong link of %s", (arrows, change, named) => {
  const { ranks } = rank("A>B, A>C, B>C, C>A, C>D, D>B");
  const { verdict, best, summary } = match(
    arrows,
    Object.entries(ranks)
      .map(([id, value]) => `${id} ${value.toFixed(4)}`)
      .join("\n"),
  );
  expect([verdict, best.link.change, summary]).toEqual(["none", change, expect.stringMatching(named)]);
});

it.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "recovers plain settings from rounded, cut or slipped digits (seed %i)",
  (seed) => {
    const random = seededRandom(seed);
    const pick = (values) => values[Math.floor(random() * values.length)];
    const graph = generateGraph("random", { nodes: 7, links: 16, seed });
    const settings = resolveSettings({
      d: pick([0.85, 0.8, 0.5, 0.73]),
      scale: pick(["1", "n"]),
      ...pick([{ tol: 1e-12 }, { tol: 0, "max-steps": 2 }]),
    });
    const kind = ["rounded", "cut", "slipped"][seed % 3];
    const values = Array.from(shownRanks(settings, solve(buildModel(graph, settings)).ranks), (value, node) =>
      (value + (kind === "cut" ? -4.9999e-5 : kind === "slipped" && node === 2 ? 0.02 : 0)).toFixed(4),
    );
    const { verdict, found } = matchNumbers(graph, readPasted(`[${values.join(" ")}]`, graph), DEFAULTS);
    expect([verdict, found[0].settings.d, found[0].slip?.node]).toEqual(
      kind === "slipped" ? ["slip", settings.d, 2] : ["match", settings.d, undefined],
    );
  },
);

it("ends on a large graph, and says what it left out", () => {
  const graph = generateGraph("random", { nodes: 10_000, links: 40_000, seed: 1 });
  const progress = [];
  const pasted = readPasted("A=0.4123, B=0.0171, C=7.5551", graph);
  const { verdict, tried } = matchNumbers(graph, pasted, DEFAULTS, {
    onProgress: (done) => progress.push(done),
  });
  expect([verdict, tried]).toEqual(["none", expect.stringMatching(/motif weights.*too slow/)]);
  expect(progress.at(-1)).toBeGreaterThan(0.6);
});
