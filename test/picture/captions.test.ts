import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { captionOf, threeDigits } from "../../src/picture/captions";
import { haltAfter, haltBefore } from "../../src/picture/halts";
import { phaseAt, phasesOf, turnAt } from "../../src/picture/phases";
import { scaleFactor } from "../../src/rank/resolve";
import { graphOf, graphs, modelOf, record, settingsWith } from "../rank/support";

const WEB = "A>B, A>C, B>C, C>A, C>D";

function runOf(source, given = {}) {
  const graph = typeof source === "string" ? graphOf(source) : source;
  const model = modelOf(graph, given);
  return { graph, model, settings: model.settings, replayed: [], trail: [], ...record(model) };
}

describe("captions", () => {
  const [links, deadEnds, jumps, settle] = ["links", "deadEnds", "jumps", "settle"].map((phase) => ({
    step: 0,
    phase,
  }));

  test.each([
    [{}, { step: 0 }, "Every page starts with 0.25."],
    [{ start: "A,C", scale: "n" }, { step: 0 }, "All the rank, 4, starts on A and C."],
    [{ start: "zero" }, { step: 0 }, "Every page starts with nothing."],
    [{}, links, "Pages pass their rank on: B sends 0.8 × 0.25 × 1 = 0.2 to C."],
    [{}, { ...links, node: 3 }, "Pages pass their rank on: C sends 0.8 × 0.25 × 1/2 = 0.1 to D."],
    [{ start: "D" }, links, "No page has any rank to pass along a link."],
    [{}, deadEnds, "The dead end D spreads 0.8 × 0.25 = 0.2 evenly over all pages."],
    [{ teleport: "A" }, deadEnds, "The dead end D hands 0.8 × 0.25 = 0.2 to A."],
    [
      { teleport: "A", dangling: "uniform" },
      deadEnds,
      "The dead end D spreads 0.8 × 0.25 = 0.2 evenly over all pages.",
    ],
    [{ dangling: "keep" }, deadEnds, "The dead end D keeps 0.8 × 0.25 = 0.2."],
    [{ dangling: "leak" }, deadEnds, "The dead end D loses 0.8 × 0.25 = 0.2."],
    [
      { dangling: "rescale" },
      deadEnds,
      "The dead end D loses, before the ranks are rescaled, 0.8 × 0.25 = 0.2.",
    ],
    [{}, jumps, "Jumps bring every page (1 − 0.8) ÷ 4 = 0.05."],
    [{ scale: "n" }, jumps, "Jumps bring every page 1 − 0.8 = 0.2."],
    [{ teleport: "A:3,B:1" }, jumps, "Jumps bring (1 − 0.8) = 0.2 in all to A and B."],
    [{}, settle, "Added up, C has 0.3 by links + 0.05 from dead ends + 0.05 by jumps = 0.4."],
    [
      { dangling: "keep" },
      { step: 1, node: 3 },
      "Added up, D has 0.1 by links + 0.2 kept + 0.05 by jumps = 0.35.",
    ],
    [{ dangling: "rescale" }, { step: 1 }, "Added up, C has (0.3 by links + 0.05 by jumps) ÷ 0.8 = 0.438."],
    [{ d: 1, dangling: "leak" }, { step: 1 }, "Added up, C has 0.375, all of it by links."],
    [
      { solver: "gauss-seidel" },
      { ...settle, turn: 1 },
      "B's turn, from the newest ranks: it gets 0.08 by links + 0.05 from dead ends + 0.05 by jumps = 0.18.",
    ],
    [{ solver: "algebraic", d: 0 }, { step: 0 }, "In the limit, A has 0.25, all of it by jumps."],
    [
      { solver: "surfer", start: "B", d: 1 },
      links,
      "The moves of 100 surfers: 100 along a link, 0 by a jump and 0 out of a dead end.",
    ],
    [
      { solver: "surfer", start: "B", d: 1 },
      { step: 1, node: 2 },
      "C has had 100 of the 200 visits so far, so its rank is 0.5.",
    ],
    [{ split: "raw", d: 1 }, { step: 2000 }, "Rank grows without limit, so there is no ranking."],
  ])("%j at %j", (given, occasion, expected) => {
    expect(captionOf(runOf(WEB, { d: 0.8, ...given }), occasion)).toBe(expected);
  });

  const stepped = settingsWith({
    solver: ["power", "gauss-seidel"],
    scale: ["1", "n"],
    tol: 0,
    "max-steps": 3,
  });

  test("the terms of a sum come to the solver's rank, under any settings", () => {
    fc.assert(
      fc.property(graphs, stepped, (graph, settings) => {
        const run = runOf(graph, settings);
        fc.pre(run.ending.status !== "diverged");
        const rank = run.steps[2].ranks[0] * scaleFactor(settings, graph.ids.length);
        const caption = captionOf(run, { step: 2, node: 0 });
        if (rank === 0) return void expect(caption).toBe("Added up, n0 has nothing.");
        const numbers = caption
          .split(" has ")[1]
          .match(/\d+(\.\d+)?(e-?\d+)?/g)
          .map(Number);
        const total = numbers.length > 1 ? numbers.pop() : numbers[0];
        const divisor = caption.includes("÷") ? numbers.pop() : 1;
        expect(total).toBe(Number(threeDigits(rank)));
        expect(Math.abs(numbers.reduce((sum, term) => sum + term) / divisor / rank - 1)).toBeLessThan(0.011);
      }),
    );
  });

  test("hidden numbers leave every result of the next step open", () => {
    fc.assert(
      fc.property(graphs, stepped, (graph, settings) => {
        const run = runOf(graph, settings);
        const turn = settings.solver === "gauss-seidel" ? 0 : undefined;
        for (const { name } of phasesOf(run))
          expect(captionOf(run, { step: 0, phase: name, turn, hidden: true })).not.toMatch(
            /= \d|has \d|gets \d|NaN/,
          );
      }),
    );
  });
});

describe("a clicker's halts", () => {
  const NODES = [0, 1, 2, 3];

  function haltsOfFirstStep(run) {
    const halts = [0];
    while (halts.at(-1) < 1) halts.push(haltAfter(run, NODES, halts.at(-1)));
    expect(halts.slice(1).map((halt) => haltBefore(run, NODES, halt))).toEqual(halts.slice(0, -1));
    return halts.slice(1, -1);
  }

  test.each([
    [{}, ["links", "deadEnds", "jumps"]],
    [{ d: 1 }, ["links", "deadEnds"]],
    [{ d: 0 }, ["jumps"]],
    [{ solver: "algebraic" }, []],
  ])("%j halts in %j, and goes back the same way", (given, names) => {
    const run = runOf(WEB, given);
    expect(haltsOfFirstStep(run).map((halt) => phaseAt(phasesOf(run), halt))).toEqual(names);
  });

  test("Gauss–Seidel halts at each node", () => {
    const halts = haltsOfFirstStep(runOf(WEB, { solver: "gauss-seidel" }));
    expect(halts.map((halt) => turnAt(halt, 4).place)).toEqual(NODES);
  });

  test("there is nothing before the start", () => expect(haltBefore(runOf(WEB), NODES, 0)).toBe(0));
});
