import fc from "fast-check";
import { expect, test } from "vitest";
import { removeNodes } from "../../src/graph/edits";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { deletingModel, graphs, modelOf, rank, record, settingsWith } from "./support";

const closeTo = (ranks) =>
  Object.fromEntries(Object.entries(ranks).map(([id, value]) => [id, expect.closeTo(value, 5)]));

const WEB = "A>B, A>C, A>D, B>A, B>D, C>E, D>B, D>C";

test.each(["power", "algebraic"])("a chain of dead ends is filled in from the rest, by %s", (solver) => {
  expect(rank(WEB, { dangling: "delete", d: 1, solver }).ranks).toEqual(
    closeTo({ A: 2 / 9, B: 4 / 9, C: 13 / 54, D: 3 / 9, E: 13 / 54 }),
  );
});

test("the nodes that are left have the run of a graph of their own", () => {
  const settings = settingsWith({ solver: ["power", "gauss-seidel"], teleport: "", start: ["", "zero"] });
  const property = fc.property(graphs, settings, (graph, given) => {
    const model = deletingModel(graph, given);
    fc.pre(model.deletion !== undefined);
    const rest = removeNodes(graph, [...model.deletion.order]);
    const [whole, alone] = [solve(model), solve(buildModel(rest, { ...given, dangling: "teleport" }))];
    expect(whole.steps).toBe(alone.steps);
    model.deletion.kept.forEach((node, place) =>
      expect(whole.ranks[node] / (alone.ranks[place] || 1)).toBeCloseTo(alone.ranks[place] ? 1 : 0, 10),
    );
    const { steps, ending } = record(model);
    expect(record(structuredClone(model), steps.at(-1))).toEqual({ steps: steps.slice(-1), ending });
  });
  fc.assert(property, { numRuns: 150 });
});

test.each([
  ["A>B>C", {}, /nothing is left/],
  [WEB, { teleport: "E" }, /teleport names only nodes/],
  [WEB, { solver: "surfer" }, /surfers/],
])("%s with %j is refused", (arrows, given, reason) => {
  expect(() => modelOf(arrows, { ...given, dangling: "delete" })).toThrow(reason);
});

test("HITS, with the largest at 1", () => {
  expect(rank(WEB, { variant: "authority", scale: "max" }).ranks).toEqual(
    closeTo({ A: 0.208712, B: 1, C: 1, D: 0.791288, E: 0 }),
  );
  expect(rank(WEB, { variant: "hub", scale: "max" }).ranks).toEqual(
    closeTo({ A: 1, B: 0.358258, C: 0, D: 0.716515, E: 0 }),
  );
});
