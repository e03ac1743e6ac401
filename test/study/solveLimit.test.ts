import Fraction from "fraction.js";
import { expect, it } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { seededRandom } from "../../src/graph/random";
import { buildModel } from "../../src/rank/model";
import { resolveSettings, shownRanks } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { solveLimit } from "../../src/study/exact/solveLimit";
import { productAt } from "../../src/study/matrices/productAt";

function solved(edges, given) {
  const { graph } = parseArrows(edges);
  const model = buildModel(graph, resolveSettings({ tol: 1e-14, ...given }));
  return { model, ...solveLimit(graph, model) };
}

const valueOf = (terms, ranks) =>
  terms.reduce(
    (sum, { factor, node, bracket }) =>
      sum.add(new Fraction(factor).mul(bracket ? valueOf(bracket, ranks) : (ranks[node] ?? 1))),
    new Fraction(0),
  );

it("writes only true lines, and ends at the engine's limit", () => {
  const random = seededRandom(5);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  let count = 0;
  for (let round = 0; round < 300; round++) {
    const ids = [..."ABCDEF"].slice(0, pick(1, 2, 3, 4, 5, 6));
    const links = ids.flatMap((from) =>
      ids.filter(() => random() < 0.4).map((to) => `${from}>${to}:${pick(1, 1, 2)}`),
    );
    const { model, stages, ranks, caveat } = solved([...ids, ...links].join(), {
      d: pick(1, 1, 0.5, 0.8, 0.85, 0),
      dangling: pick("teleport", "uniform", "keep", "leak"),
      teleport: pick("", "", "A"),
      scale: pick("1", "n"),
      solver: pick("power", "power", "gauss-seidel"),
    });
    if (!ranks) continue;
    count++;
    const equations = stages.flatMap((stage) => stage.equations);
    for (const sides of equations)
      expect(new Set(sides.map((side) => valueOf(side, ranks).toFraction())).size).toBe(1);
    // Each rank is arrived at on some line.
    ranks.forEach((rank, node) => {
      const gives = (sides) =>
        sides[0][0].node === node &&
        [...sides.at(-1), { factor: "0" }][0].factor === rank &&
        sides.at(-1).length < 2;
      expect(equations.some(gives)).toBe(true);
    });
    if (caveat) continue;
    const limit = shownRanks(model.settings, solve(model).ranks);
    ranks.forEach((rank, node) => expect(new Fraction(rank).valueOf()).toBeCloseTo(limit[node], 6));
  }
  expect(count).toBeGreaterThan(270);
});

it("uses the total where nothing jumps, and divides by the largest under scale=max", () => {
  expect(solved("A>B,A>C,B>C,C>A", { d: 1 }).ranks).toEqual(["2/5", "1/5", "2/5"]);
  expect(solved("A>B,A>C,B>C,C>A", { d: 1, scale: "max" }).ranks).toEqual(["1", "1/2", "1"]);
});

it.each([
  ["A>A,B>B,C>A", { d: 1 }, /just one solution/],
  ["A<>B", { d: 1, start: "A" }, /do not settle/],
  ["A>B", { dangling: "rescale" }, /not linear/],
  ["A<>B:9", { split: "raw" }, /without limit/],
  ["1>2>3>4>5>6>7", {}, /up to 6 nodes/],
])("says why the equations of %s under %j do not give the run's end", (edges, given, why) =>
  expect(solved(edges, given).caveat).toMatch(why),
);

it("multiplies step 1 all through step 1 → 2, a row at a time", () => {
  const at = (position) => Object.values(productAt(position, 4, 0.8));
  expect([0, 1, 1.1, 1.5, 1.9, 2].map(at)).toEqual([
    [0, 0, undefined],
    [0, 4, undefined],
    [1, 1, 0],
    [1, 3, 2],
    [1, 4, undefined],
    [1, 4, undefined],
  ]);
});
