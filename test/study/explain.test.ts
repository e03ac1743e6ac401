import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatShare } from "../../src/rank/formatShare";
import { buildModel } from "../../src/rank/model";
import { explainRank } from "../../src/study/explain/explain";
import { explainShare } from "../../src/study/explain/explainShare";
import { ATTARD, deletingModel, graphOf, graphs, modelOf, record, settingsWith } from "../rank/support";

const builders = fc.constantFrom(buildModel, buildModel, deletingModel);

describe("a rank", () => {
  test("has its terms, largest first", () => {
    const model = modelOf("A>B, A>C, B>C, D", { d: 0.5 });
    const [before, after] = record(model).steps;
    expect(explainRank(model, before.ranks, after.ranks, 2)).toEqual({
      links: [
        { source: 1, share: 1, rank: 0.25, value: 0.125 },
        { source: 0, share: 0.5, rank: 0.25, value: 0.0625 },
      ],
      deadEnds: { rank: 0.5, part: 0.25, value: 0.0625 },
      jump: { part: 0.25, value: 0.125 },
      total: 0.375,
    });
  });

  test("is what its terms add up to, at every step and at the limit", () => {
    const settings = settingsWith({ solver: ["power", "gauss-seidel", "algebraic"], "max-steps": 3 });
    const runnable = settings.filter(({ solver, d }) => solver !== "algebraic" || d < 1);
    const property = fc.property(graphs, runnable, builders, (graph, settings, build) => {
      const model = build(graph, settings);
      const { steps, ending } = record(model);
      fc.pre(ending.status !== "diverged");
      const [before, after] = ending.direct ? [steps[0], steps[0]] : steps.slice(-2);
      after.ranks.forEach((rank, node) => {
        const { links, deadEnds, jump, rescale, total } = explainRank(model, before.ranks, after.ranks, node);
        const added = [...links, jump, deadEnds].reduce((all, term) => all + (term?.value ?? 0), 0);
        expect(added / (rescale?.divisor || 1) / (1 + total)).toBeCloseTo(total / (1 + total), 12);
        expect(total / (1 + rank)).toBeCloseTo(rank / (1 + rank), 10);
      });
    });
    fc.assert(property, { numRuns: 500 });
  });
});

describe("a share", () => {
  function working(text, given, from, to) {
    const graph = graphOf(text);
    const { lines, derived } = explainShare(
      graph,
      modelOf(graph, given),
      graph.ids.indexOf(from),
      graph.ids.indexOf(to),
    );
    return [
      derived,
      ...lines.map(({ label, working, value }) => `${label}: ${working} = ${formatShare(value)}`),
    ];
  }

  test("by popularity", () => {
    expect(working(ATTARD, { variant: "popularity" }, "A", "C")).toEqual([
      false,
      "Links into C, over those into B and C: 2 ÷ (1 + 2) = 2/3",
      "Links out of C, over those out of B and C: 1 ÷ (1 + 1) = 1/2",
      "Weight: 2/3 × 1/2 = 1/3",
      "Total weight of A's links: 1/6 + 1/3 = 1/2",
      "Share: (1/3) ÷ (1/2) = 2/3",
    ]);
  });

  test("by in-out weights, with a denominator of 0", () => {
    expect(working("A>B>C", { weights: "in-out", split: "article" }, "B", "C")).toEqual([
      false,
      "Links into C, over those into A: 1 ÷ 0, which counts as 0 = 0",
      "Links out of C, over those out of A: 0 ÷ 1 = 0",
      "Weight: 0 + 0 = 0",
      "Total weight of B's links: 0 = 0",
      "Mean total weight, over 3 nodes: 0 ÷ 3 = 0",
      "Share: 0 ÷ (0 + 0) = 0",
    ]);
  });

  test("along the graph's first link, which is its own", () => {
    expect(working("A>B", {}, "A", "B")[0]).toBe(false);
  });

  test("along a motif's derived link", () => {
    expect(working("A>B, A>C, B<>C", { variant: "motif", split: "raw" }, "B", "A")).toEqual([
      true,
      "Link from B to A: not in the graph = 0",
      "M6 triangles that hold both: with C = 1",
      "Weight: 1/2 × 0 + 1/2 × 1 = 1/2",
      "Share, the weight as it is: 1/2 = 1/2",
    ]);
  });

  test("two links upstream names its paths", () => {
    expect(working("A>B:2, A>C:3, B>D, C>D, E>C:4", { split: "two-step-table" }, "D", "A")).toEqual([
      true,
      "Path A → B → D: weight of A → B = 2",
      "Path A → C → D: weight of A → C = 3",
      "All two-link paths from A to D: 2 + 3 = 5",
      "All two-link paths that end at D: 2 + 3 + 4 = 9",
      "Share: 1 ÷ 9 = 1/9",
    ]);
  });

  test("follows from its own lines, for any weights and split", () => {
    const shareFrom = {
      proportional: (weight, [out]) => weight / out,
      raw: (weight) => weight,
      article: (weight, [mean, out]) => weight / (out + mean),
      "two-step": (weight) => weight,
      "co-citation": (weight) => weight,
      "two-step-table": (_, [column]) => 1 / column,
    };
    const property = fc.property(graphs, settingsWith(), (graph, settings) => {
      const model = buildModel(graph, settings);
      for (const source of graph.ids.keys()) {
        for (const target of graph.ids.keys()) {
          const { weight, share, lines } = explainShare(graph, model, source, target);
          const [last, ...earlier] = lines.map(({ value }) => value).reverse();
          expect(last).toBe(share);
          expect(share).toBeCloseTo(weight && shareFrom[settings.split](weight, earlier), 12);
          expect(lines.map(({ label, working }) => label + working).join()).not.toMatch(/NaN|undefined/);
        }
      }
    });
    fc.assert(property, { numRuns: 150 });
  });
});

test.each([
  [0, "0"],
  [3, "3"],
  [1 - 2 / 3, "1/3"],
  [7 / 12, "7/12"],
  [0.123456, "0.123"],
  [0.99996, "1.00"],
  [0.001, "0.001"],
  [1234.5678, "1230"],
  [1.234e-9, "1.23e-9"],
  [1e300, "1.00e300"],
])("formatShare(%d) is %s", (value, text) => expect(formatShare(value)).toBe(text));
