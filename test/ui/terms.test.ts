import fc from "fast-check";
import { expect, test } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { buildModel } from "../../src/rank/model";
import { resolveSettings, scaleFactor } from "../../src/rank/resolve";
import { runSteps } from "../../src/rank/run";
import { VARIANTS } from "../../src/rank/variants";
import { sumFor } from "../../src/ui/panels/numbers/why/terms";
import { deletingModel } from "../rank/support";

test("the terms on the page add up to the table's value, with many links too", () => {
  const given = fc.record({
    variant: fc.constantFrom(...Object.keys(VARIANTS)),
    dangling: fc.constantFrom("teleport", "uniform", "keep", "leak", "rescale", "delete"),
    scale: fc.constantFrom("1", "n", "max"),
    solver: fc.constantFrom("power", "gauss-seidel"),
  });
  fc.assert(
    fc.property(given, fc.nat(), fc.constantFrom(15, 220), (keys, seed, links) => {
      fc.pre(keys.solver === "power" || keys.dangling !== "rescale");
      const graph = generateGraph("random", { nodes: 20, links, seed });
      const model = (keys.dangling === "delete" ? deletingModel : buildModel)(
        graph,
        resolveSettings({ ...keys, "max-steps": 2, tol: 0 }),
      );
      const [before, after] = Array.from(runSteps(model), (step) => structuredClone(step)).slice(-2);
      for (const node of graph.ids.keys()) {
        const { terms, rescale } = sumFor({ graph }, model, node, before, after, 4);
        const total = terms.reduce((sum, { value }) => sum + value, 0) / (rescale?.value || 1);
        const shown = after.ranks[node] * scaleFactor(model.settings, after.ranks);
        expect(total / (1 + shown)).toBeCloseTo(shown / (1 + shown), 12);
      }
    }),
  );
});
