import fc from "fast-check";
import { expect, it } from "vitest";
import { parseNumber } from "../../src/graph/notation";
import { exactMatrix } from "../../src/study/exact/exactMatrices";
import { matrixChain } from "../../src/study/matrices/matrices";
import { anyArrows, anySettings, modelOf } from "./helpers";

it("writes the Google matrix of a graph with a dead end", () => {
  expect(exactMatrix(modelOf("A>B, A>C, B>C", { d: 0.85 }), "G")).toEqual([
    ["1/20", "19/40", "19/40"],
    ["1/20", "1/20", "9/10"],
    ["1/3", "1/3", "1/3"],
  ]);
});

it("agrees with every matrix of the chain, under any settings", () => {
  fc.assert(
    fc.property(anyArrows, anySettings("power"), (arrows, settings) => {
      const model = modelOf(arrows, settings);
      for (const { symbol, rows } of matrixChain(model).matrices) {
        const exact = exactMatrix(model, symbol).flat().map(parseNumber);
        const errors = rows.flat().map((entry, at) => Math.abs(entry - exact[at]) / (entry || 1));
        expect(Math.max(...errors), symbol).toBeLessThan(1e-10);
      }
    }),
    { numRuns: 40 },
  );
});

it("says why a large graph has none", () => {
  const arrows = Array.from({ length: 30 }, (_, node) => `n${node}>hub`).join(",");
  expect(() => exactMatrix(modelOf(arrows, {}), "H")).toThrow("up to 30 nodes, and this graph has 31");
});
