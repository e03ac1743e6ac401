import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { amountsAt } from "../../src/picture/step/amounts";
import { tallyOf } from "../../src/picture/step/holdings";
import { middleOfPhase, phasesOf } from "../../src/picture/step/phases";
import { resolveSettings } from "../../src/rank/resolve";
import { VARIANTS } from "../../src/rank/variants";
import { groupByName } from "../../src/study/groups/grouping";
import { shownGroups } from "../../src/study/groups/groups";
import { summedRun } from "../../src/study/history/summed";
import { deletingModel, distance, graphs, settingsWith } from "../rank/support";
import { runOf, runOfModel, WEB } from "./support";

const at = (run, position, { secondsPerStep = Infinity, selected = undefined, extraStep = false } = {}) =>
  amountsAt(run, { position, secondsPerStep, extraStep }, [...run.graph.ids.keys()], selected);

/** The rows of "Where the rank is", to three places. */
function rows(run, position, options?) {
  const moment = at(run, position, options);
  const all = {
    ...Object.fromEntries(moment.nodes.map(({ amount }, node) => [run.graph.ids[node], amount])),
    ...tallyOf(moment),
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([key, value]) => (value > 0 ? [[key, +value.toFixed(3)]] : [])),
  );
}

const halfway = (given, phase, step = 0, edges = WEB) =>
  rows(runOf(edges, { d: 0.8, ...given }), step + middleOfPhase(phase));

describe("halfway through each phase", () => {
  test.each([
    ["split", { A: 0.197, B: 0.197, C: 0.409, D: 0.197, total: 1 }],
    ["follow", { onLinks: 0.683, jumping: 0.317, total: 1 }],
    ["jump", { A: 0.174, B: 0.084, C: 0.251, D: 0.174, jumping: 0.317, total: 1 }],
    ["add", { A: 0.253, B: 0.163, C: 0.33, D: 0.253, total: 1 }],
  ])("standard PageRank, step 1 → 2: %s", (phase, expected) => {
    expect(halfway({ d: 0.85 }, phase, 1)).toEqual(expected);
  });

  test.each([
    [{ dangling: "uniform" }, "follow", { onLinks: 0.6, jumping: 0.4, total: 1 }],
    [{ dangling: "keep" }, "follow", { D: 0.2, onLinks: 0.6, jumping: 0.2, total: 1 }],
    [{ dangling: "leak" }, "follow", { onLinks: 0.6, jumping: 0.2, lost: 0.2, total: 0.8 }],
    [{ dangling: "rescale" }, "add", { A: 0.15, B: 0.15, C: 0.35, D: 0.15, lost: 0.2, total: 0.8 }],
    [{ start: "zero" }, "follow", { added: 0.2 }],
    [{ start: "zero" }, "jump", { jumping: 0.2, total: 0.2 }],
    // A and C each hand on twice what they have.
    [{ split: "raw" }, "split", { A: 0.45, B: 0.25, C: 0.45, D: 0.25, total: 1.4 }],
    [{ d: 1, dangling: "keep" }, "follow", { D: 0.25, onLinks: 0.75, total: 1 }],
  ])("%j: %s", (given, phase, expected) => expect(halfway(given, phase)).toEqual(expected));

  test("what the pool lacks after a leak comes from Added", () => {
    expect(halfway({ dangling: "leak" }, "follow", 1)).toMatchObject({ jumping: 0.16, added: 0.04 });
    expect(halfway({ dangling: "leak" }, "jump", 1)).toMatchObject({ jumping: 0.2, lost: 0.12 });
  });
});

test.each([
  [{}, "split follow jump add"],
  [{ d: 1 }, "split follow jump add"],
  [{ d: 1, dangling: "leak" }, "split follow add"],
  [{ dangling: "rescale" }, "split follow jump add rescale"],
  [{ dangling: "delete" }, "split follow jump add fill"],
  [{ solver: "gauss-seidel" }, ""],
])("%j has the phases: %s", (given, names) => expect(phasesOf(runOf(WEB, given)).join(" ")).toBe(names));

test("Gauss–Seidel refills one node at a time, and nothing flows", () => {
  const run = runOf(WEB, { d: 0.8, solver: "gauss-seidel" });
  expect(rows(run, 0.4)).toEqual({ A: 0.2, B: 0.18, C: 0.25, D: 0.25, total: 0.88 });
});

test("in a quick step only the selected node's parcels fly", () => {
  const run = runOf(WEB);
  const ends = (selected) =>
    at(run, 0.5, { secondsPerStep: 1, selected }).parcels.map(
      ({ transfer }) => `${transfer.from}>${transfer.to}`,
    );
  expect(ends(undefined)).toEqual([]);
  expect(ends(1).sort()).toEqual(["0>1", "1>2"]);
});

test.each(["power", "algebraic"])(
  "at the limit of %s, one more step moves rank and changes nothing",
  (solver) => {
    const run = runOf(WEB, { solver });
    const last = run.steps.at(-1).index;
    expect(rows(run, last + middleOfPhase("follow"))).toEqual(rows(run, last));
    expect(rows(run, last + middleOfPhase("follow"), { extraStep: true }).onLinks).toBeGreaterThan(0.6);
    expect(rows(run, last + 0.999, { extraStep: true })).toEqual(rows(run, last));
  },
);

const FRAMES = 240;

/** What holds of any step, however it is played. */
function checkStep(run, step, options) {
  fc.pre(run.steps.length > step + 1);
  const [before, after] = [run.steps[step], run.steps[step + 1]];
  const frames = Array.from({ length: FRAMES + 1 }, (_, frame) =>
    at(run, step + Math.min(frame / FRAMES, 1 - 1e-9), options),
  );
  const tallies = frames.map(tallyOf);
  const size = Math.max(1, ...tallies.map(({ total, lost, added }) => total + lost + added));
  const near = (a, b) => Math.abs(a - b) <= 1e-9 * size;

  const amountsOf = ({ nodes }) => nodes.map(({ amount }) => amount);
  expect(amountsOf(frames[0])).toEqual([...before.ranks]);
  expect(amountsOf(frames[FRAMES]).every((amount, node) => near(amount, after.ranks[node]))).toBe(true);

  const faults = [];
  const flowing = frames[1].manner === "flow";
  frames.forEach((moment, frame) => {
    const fault = (what) => faults.push(`${what} at ${frame}/${FRAMES}`);
    const { total, lost, added } = tallies[frame];
    const holdings = [...moment.nodes, ...Object.values(moment.stores)];
    if (![...holdings, ...moment.parcels].every(({ amount }) => amount >= 0)) fault("a negative amount");
    for (const { amount, pieces } of holdings)
      if (
        pieces.length > 0 &&
        !near(
          amount,
          pieces.reduce((sum, piece) => sum + piece.amount, 0),
        )
      )
        fault("wedges that are not their disc");
    if (frame === 0) return;
    // The total changes only through Lost and Added, or by being rescaled.
    const rescaling = run.settings.dangling === "rescale" && moment.fraction > 0.83;
    if (flowing && !rescaling && !near(total + lost + added, before.total + tallies[1].added))
      fault("rank from nowhere");
    if (
      moment.manner === "ease" &&
      !(
        total >= Math.min(before.total, after.total) - 1e-9 * size &&
        total <= Math.max(before.total, after.total) + 1e-9 * size
      )
    )
      fault("a total outside the step's");
    const earlier = amountsOf(frames[frame - 1]);
    // The quickest move, a top-up's landing, takes three frames.
    if (amountsOf(moment).some((amount, node) => Math.abs(amount - earlier[node]) > 0.4 * size))
      fault("a jump");
  });
  expect(faults).toEqual([]);
}

/** A jump stays as large however closely it is looked at. */
function largestJump(run, step, options) {
  const state = (fraction) => {
    const moment = at(run, step + fraction, options);
    const { onLinks, jumping, total } = tallyOf(moment);
    return [...moment.nodes.map(({ amount }) => amount), onLinks, jumping, total];
  };
  const gap = (from, to) => distance(state(from), state(to));
  let largest = 0;
  for (let part = 0; part < 24; part++) {
    let [from, to] = [part / 24, Math.min((part + 1) / 24, 1 - 1e-12)];
    for (let halving = 0; halving < 26; halving++) {
      const middle = (from + to) / 2;
      if (gap(from, middle) > gap(middle, to)) to = middle;
      else from = middle;
    }
    largest = Math.max(largest, gap(from, to));
  }
  return largest;
}

const playing = fc.constantFrom({}, {}, { secondsPerStep: 1, selected: 0 });
const few = { tol: 0, "max-steps": 3 };

describe("the amounts add up, move without a jump, and join the engine's two vectors", () => {
  test.each(Object.keys(VARIANTS))("under %s", (variant) => {
    fc.assert(
      fc.property(graphs, fc.nat(2), playing, (graph, step, options) =>
        checkStep(runOf(graph, resolveSettings({ variant, ...few })), step, options),
      ),
      { numRuns: 6 },
    );
  });

  /** The run of `graph`, seen by up to four groups of any nodes. */
  function byGroups(run, labels) {
    const grouping = groupByName(run.graph.ids.length, (node) => labels[node % labels.length]);
    return summedRun(run, shownGroups(grouping, "folder", run.steps[0].ranks));
  }
  const labels = fc.array(fc.constantFrom(..."wxyz"), { minLength: 1, maxLength: 8 });

  test.each(Object.keys(VARIANTS))("between groups, under %s", (variant) => {
    fc.assert(
      fc.property(graphs, labels, fc.nat(2), playing, (graph, names, step, options) =>
        checkStep(byGroups(runOf(graph, resolveSettings({ variant, ...few })), names), step, options),
      ),
      { numRuns: 4 },
    );
  });

  test("between groups, under any settings", () => {
    const any = settingsWith({ solver: ["power", "power", "power", "gauss-seidel", "surfer"], ...few });
    fc.assert(
      fc.property(graphs, labels, any, fc.nat(2), (graph, names, settings, step) =>
        checkStep(byGroups(runOf(graph, settings), names), step, {}),
      ),
      { numRuns: 40 },
    );
  });

  test("in a group whose pages keep, make and lose rank at once", () => {
    const run = runOf("A>B:3, A>C, C>A:0.5, D>A", { split: "raw", dangling: "keep", ...few });
    checkStep(byGroups(run, [..."xxxy"]), 1, {});
  });

  test("between groups, with dead ends deleted", () => {
    fc.assert(
      fc.property(graphs, labels, settingsWith({ solver: ["power"], ...few }), (graph, names, settings) =>
        checkStep(byGroups(runOfModel(graph, deletingModel(graph, settings)), names), 1, {}),
      ),
      { numRuns: 10 },
    );
  });

  const stepped = settingsWith({ solver: ["power", "power", "gauss-seidel", "surfer"], ...few });

  test("under any settings", () => {
    fc.assert(
      fc.property(graphs, stepped, fc.nat(2), playing, (graph, settings, step, options) =>
        checkStep(runOf(graph, settings), step, options),
      ),
      { numRuns: 80 },
    );
  });

  test("with dead ends deleted", () => {
    fc.assert(
      fc.property(graphs, settingsWith({ solver: ["power", "gauss-seidel"], ...few }), (graph, settings) =>
        checkStep(runOfModel(graph, deletingModel(graph, settings)), 1, {}),
      ),
      { numRuns: 20 },
    );
  });
});

test.each([
  {},
  { dangling: "leak" },
  { dangling: "rescale" },
  { dangling: "delete" },
  { split: "raw" },
  { solver: "gauss-seidel" },
])("no amount jumps under %j, however closely one looks", (given) =>
  expect(largestJump(runOf(WEB, { ...given, ...few }), 1, {})).toBeLessThan(1e-5),
);
