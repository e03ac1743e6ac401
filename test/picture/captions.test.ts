import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatAmount } from "../../src/picture/amount";
import { captionOf, plainText } from "../../src/picture/captions";
import { comparisonCaption } from "../../src/picture/captions/comparison";
import { phasesOf } from "../../src/picture/step/phases";
import { scaleFactor } from "../../src/rank/resolve";
import { graphs, settingsWith } from "../rank/support";
import { runOf, WEB } from "./support";

const said = (run, { node, hidden, ...occasion }) => plainText(captionOf(run, occasion, { node, hidden }));
const during = (phase, step = 0) => ({ step, phase, moving: true });
const [split, follow, jump, add] = ["split", "follow", "jump", "add"].map((phase) => during(phase));

test.each([
  [
    "split",
    "C cuts its 0.409 into 0.174 for each link and 0.061 to jump (1 − d = 15%). D is a dead end, so all of its rank jumps.",
  ],
  ["follow", "C gets 0.084 from A and 0.167 from B."],
  ["jump", "The 0.317 that jumps is shared among 4 pages: 0.079 each."],
  ["add", "C = 0.084 + 0.167 + 0.079 = 0.330."],
])("step 1 → 2 of standard PageRank: %s", (phase, expected) => {
  expect(said(runOf(WEB), during(phase, 1))).toContain(expected);
});

describe("captions", () => {
  test.each([
    [{}, { step: 0 }, "Every page starts with 0.250."],
    [{ start: "A,C", scale: "n" }, { step: 0 }, "All the rank, 4.000, starts on A and C."],
    [{ start: "zero" }, { step: 0 }, "Every page starts with nothing."],
    [{}, { step: 1 }, "C leads with 0.400."],
    [{}, { ...follow, node: 3 }, "D gets 0.100 from C."],
    [{}, { ...split, node: 1 }, "B cuts its 0.250 into 0.200 for C and 0.050 to jump (1 − d = 20%)."],
    [{ d: 1 }, { ...split, node: 1 }, "B has one link, so all of its 0.250 goes to C."],
    [{ start: "D" }, follow, "gets nothing by links."],
    [{ start: "zero" }, split, "No page has any rank to hand on."],
    [{ dangling: "keep" }, split, "D is a dead end, so it keeps 0.200."],
    [{ dangling: "leak" }, split, "D is a dead end, so it loses 0.200."],
    [{ dangling: "leak" }, follow, "From D, 0.200 that no link takes falls into Lost."],
    [
      { dangling: "leak" },
      during("jump", 1),
      "Jumps always bring 0.200, but 0.160 jumped, so 0.040 comes from Added.",
    ],
    [
      { split: "raw" },
      split,
      "C's shares total more than 1, so its 0.250 needs 0.200 from Added to make 0.200 for each link",
    ],
    [
      { dangling: "rescale" },
      during("rescale"),
      "The total has come to 0.800, so every page is multiplied by 1.250",
    ],
    [{ dangling: "delete" }, during("fill"), "undamped: 0.233 for D."],
    [{}, jump, "The 0.400 that jumps is shared among 4 pages: 0.100 each."],
    [{ scale: "n" }, jump, "The 1.600 that jumps is shared among 4 pages: 0.400 each."],
    [{ teleport: "A" }, jump, "The 0.400 that jumps all lands on A."],
    [{ teleport: "A:3,B:1" }, jump, "is shared out: 0.300 to A and 0.100 to B."],
    [
      { teleport: "A", dangling: "uniform" },
      jump,
      "is shared out: 0.250 to A, 0.050 to B and 0.100 to 2 others.",
    ],
    [{}, add, "C = 0.100 + 0.200 + 0.100 = 0.400."],
    [{}, { step: 1, node: 2 }, "C = 0.300 by links + 0.050 from dead ends + 0.050 by jumps = 0.400."],
    [{ dangling: "keep" }, { step: 1, node: 3 }, "D = 0.100 by links + 0.200 kept + 0.050 by jumps = 0.350."],
    [
      { dangling: "rescale" },
      { step: 1, node: 2 },
      "C = 0.300 by links + 0.050 by jumps = 0.350, divided by 0.800 to rescale: 0.438.",
    ],
    [{ d: 1, dangling: "leak" }, { step: 1, node: 2 }, "C = 0.375 by links."],
    [
      { solver: "gauss-seidel" },
      { step: 0, moving: true, turn: 1 },
      "No flow here, so the total drifts: each page in turn is refilled from the newest ranks. B = 0.080 by links + 0.050 from dead ends + 0.050 by jumps = 0.180.",
    ],
    [
      { solver: "algebraic", d: 0 },
      { step: 0, node: 0 },
      "as much arrives at each page as leaves it. A = 0.250 by jumps.",
    ],
    [{ solver: "algebraic" }, { ...add, extraStep: true }, "That is what it had: as much arrives as leaves."],
    [{ solver: "algebraic", split: "raw", d: 0.6 }, { step: 0 }, "settled: another step changes nothing."],
    [{ solver: "algebraic", split: "raw", d: 0.6 }, { ...add, extraStep: true }, "That is what it had."],
    [
      { solver: "surfer", start: "B", d: 1 },
      { step: 0, moving: true },
      "The moves of 100 surfers: 100 along a link, 0 by a jump and 0 out of a dead end.",
    ],
    [
      { solver: "surfer", start: "B", d: 1 },
      { step: 1, node: 2 },
      "C has had 100 of the 200 visits so far, so its rank is 0.500.",
    ],
    [{ split: "raw", d: 1 }, { step: 2000 }, "Rank grows without limit, so there is no ranking."],
  ])("%j at %j", (given, occasion, expected) => {
    expect(said(runOf(WEB, { d: 0.8, ...given }), occasion)).toContain(expected);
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
        const { ranks } = run.steps[2];
        const rank = ranks[0] * scaleFactor(settings, ranks);
        const caption = said(run, { step: 2, node: 0 }).split("n0 = ")[1];
        const numbersIn = (text) => text.match(/\d+(\.\d+)?(e-?\d+)?/g).map(Number);
        const terms = numbersIn(caption.split(/[=≈,]/)[0]);
        const divisor = caption.includes("divided") ? numbersIn(caption.split("divided")[1])[0] : 1;
        expect(numbersIn(caption).at(-1)).toBeCloseTo(Number(formatAmount(rank)), 2);
        // A small term has two digits.
        expect(Math.abs(terms.reduce((sum, term) => sum + term) / divisor - rank)).toBeLessThanOrEqual(
          0.06 * rank,
        );
      }),
    );
  });

  test("hidden numbers leave every result of the next step open", () => {
    fc.assert(
      fc.property(graphs, stepped, (graph, settings) => {
        const run = runOf(graph, settings);
        const occasions =
          settings.solver === "gauss-seidel"
            ? [{ step: 0, moving: true, turn: 0 }]
            : phasesOf(run).map((phase) => during(phase));
        for (const occasion of occasions)
          expect(said(run, { ...occasion, hidden: true })).not.toMatch(
            /(?<!d )[=≈] \d|(gets|into|by|The) \d|NaN|undefined/,
          );
      }),
    );
  });
});

test("in HITS, a page with links out is not called a dead end", () => {
  const cutOf = (variant, node) => said(runOf("A>B, A>C", { variant }), { ...split, node });
  expect(cutOf("authority", 0)).toBe("A has no links in, so it loses 0.333.");
  expect(cutOf("hub", 1)).toBe("B has no links out, so it loses 0.333.");
});

test("a comparison names who gains and who loses", () => {
  const compare = (given, node?) =>
    plainText(
      comparisonCaption(
        { name: "One", run: runOf(WEB, { d: 0.8 }) },
        { name: "Two", run: runOf(WEB, given) },
        1,
        node,
      ),
    );
  expect(compare({ d: 0.4 })).toBe("From “One” to “Two”, A gains 0.025 and C loses 0.075.");
  expect(compare({ d: 0.4 }, 3)).toBe("From “One” to “Two”, D gains 0.025.");
  expect(compare({ d: 0.8, teleport: "A" })).toContain("A takes first place from C.");
  expect(compare({ d: 0.8, teleport: "A,D" })).not.toContain("first place");
  expect(compare({ d: 0.8, weights: "popularity" })).toContain("links out, and D has none.");
  expect(compare({ d: 0.8, dangling: "leak" }, 2)).toBe(
    "The totals are 1.000 and 0.800. From “One” to “Two”, C's share goes from 40% to 43.8%.",
  );
  expect(compare({ d: 0.8, scale: "n" })).toBe(
    "The totals are 1.000 and 4.000. “One” and “Two” give each page the same share.",
  );
  expect(compare({ d: 0.8, weights: "equal" })).toBe("“One” and “Two” give the same ranks.");
});
