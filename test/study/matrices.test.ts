import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { buildModel } from "../../src/rank/model";
import { DEFAULTS } from "../../src/rank/settings";
import { matrixChain } from "../../src/study/matrices/matrices";
import { spectrum } from "../../src/study/matrices/spectrum";
import { anyArrows, anySettings, modelOf, ranksAtStep } from "./helpers";

describe("the chain of matrices", () => {
  it("holds C only for motif weights", () => {
    const symbols = (settings) =>
      matrixChain(modelOf("A>B", settings))
        .matrices.map(({ symbol }) => symbol)
        .join("");
    expect([symbols({}), symbols({ weights: "motif" })]).toEqual(["AWHSG", "ACWHSG"]);
  });

  it("gives the solver's next step, under any settings", () => {
    fc.assert(
      fc.property(anyArrows, anySettings("power"), (arrows, settings) => {
        const model = modelOf(arrows, settings);
        const { matrices, added, rescaled } = matrixChain(model);
        const G = matrices.at(-1).rows;
        const before = ranksAtStep(model, 1);
        const product = G.map((_, v) => G.reduce((sum, row, u) => sum + before[u] * row[v], added?.[v] ?? 0));
        const total = rescaled ? product.reduce((a, b) => a + b) || 1 : 1;
        ranksAtStep(model, 2).forEach((rank, node) => expect(product[node] / total).toBeCloseTo(rank, 9));
      }),
      { numRuns: 400 },
    );
  });

  it("states its limit", () => {
    const graph = generateGraph("random", { nodes: 201, links: 300, seed: 1 });
    expect(() => matrixChain(buildModel(graph, DEFAULTS))).toThrow(/up to 200 nodes.*201/);
  });
});

describe("the spectrum", () => {
  const spectrumOf = (arrows, settings) => spectrum(matrixChain(modelOf(arrows, settings)));

  it("of a cycle is 1, and d times the other roots of unity", () => {
    const { eigenvalues, rate, verdict } = spectrumOf("A>B>C>A", { d: 0.5 });
    expect(eigenvalues.map(({ real }) => real)).toEqual([1, -0.25, -0.25].map((x) => expect.closeTo(x, 12)));
    expect(rate).toBeCloseTo(0.5, 12);
    expect(verdict).toMatch(/every 3.3 steps/);
  });

  it("keeps the repeated zeros of a chain at 0", () => {
    expect(spectrumOf([..."ABCDEFGHIJKL"].join(">"), { dangling: "keep" }).rate).toBe(0);
  });

  it("warns of a cycle at d = 1, and of growth", () => {
    expect(spectrumOf("A>B>C>A", { d: 1 }).verdict).toMatch(/need not settle/);
    expect(spectrumOf("A<>B:3", { split: "raw" }).verdict).toMatch(/2.55.*grow/);
  });

  it.each(["teleport", "keep", "leak", "rescale"])(
    "predicts how fast a run settles with dangling=%s",
    (dangling) => {
      const model = modelOf("A<>B, B>C, A>A", { dangling, start: "A" });
      const change = (step) => Math.abs(ranksAtStep(model, step)[2] - ranksAtStep(model, step - 1)[2]);
      expect((change(24) / change(22)) ** 0.5).toBeCloseTo(spectrum(matrixChain(model)).rate, 1);
    },
  );

  it("adds up to the trace of G", () => {
    fc.assert(
      fc.property(anyArrows, anySettings("power"), (arrows, settings) => {
        const chain = matrixChain(modelOf(arrows, settings));
        const trace = chain.matrices.at(-1).rows.reduce((sum, row, node) => sum + row[node], 0);
        expect(spectrum(chain).eigenvalues.reduce((sum, { real }) => sum + real, 0)).toBeCloseTo(trace, 4);
      }),
      { numRuns: 400 },
    );
  });
});
