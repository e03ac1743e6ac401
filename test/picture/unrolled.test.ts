import fc from "fast-check";
import { expect, test } from "vitest";
import { bandsFor } from "../../src/picture/step/bands";
import { flowAt } from "../../src/picture/step/flow";
import { amountOf, ledgerOf } from "../../src/picture/step/ledger";
import { placeColumns } from "../../src/picture/unrolled/ribbons";
import { firstShown, unrolled } from "../../src/picture/unrolled/unrolled";
import { VARIANTS } from "../../src/rank/variants";
import { sumByGroup } from "../../src/study/groups/sums";
import { deletingModel, graphs, settingsWith } from "../rank/support";
import { runOf, runOfModel, WEB } from "./support";

const EACH = bandsFor([0, 1, 2, 3], 4);
const HEIGHT = 300;
const barsOf = ({ bars }) => Object.fromEntries(bars.map(({ owner, amount }) => [owner, +amount.toFixed(3)]));

test("a leak goes to Lost, and what the pool then lacks comes from Added", () => {
  expect(unrolled(runOf(WEB, { d: 0.8, dangling: "leak" }), EACH, 0, 2).map(barsOf)).toEqual([
    { 0: 0.25, 1: 0.25, 2: 0.25, 3: 0.25 },
    { 0: 0.15, 1: 0.15, 2: 0.35, 3: 0.15, lost: 0.2, added: 0.04 },
    { 0: 0.19, 1: 0.11, 2: 0.23, 3: 0.19, lost: 0.12 },
  ]);
});

test("the rest are one band", () => {
  const [start, next] = unrolled(runOf(WEB, { d: 0.8 }), bandsFor([2], 4), 0, 1);
  expect(barsOf(next)).toEqual({ 0: 0.4, 1: 0.6 });
  const links = start.onward.transfers.filter(({ kind }) => kind === "link");
  expect(links.map(({ from, to, amount }) => `${from}>${to} ${amount.toFixed(2)}`)).toEqual([
    "1>0 0.30",
    "0>1 0.20",
    "1>1 0.10",
  ]);
});

test("Gauss–Seidel has bars and no ribbons, and a direct solution has a step that changes nothing", () => {
  expect(unrolled(runOf(WEB, { solver: "gauss-seidel" }), EACH, 0, 2).map(({ onward }) => onward)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  const [limit, again] = unrolled(runOf(WEB, { solver: "algebraic" }), EACH, 0, 4);
  expect(barsOf(again)).toEqual(barsOf(limit));
  expect(limit.onward.transfers).not.toEqual([]);
});

test("the steps shown are those round the playhead", () => {
  expect([0, 2, 3, 19, 21].map((step) => firstShown(step, 5, 21))).toEqual([0, 0, 1, 17, 17]);
  expect(firstShown(1, 5, 2)).toBe(0);
});

/** Every bar is covered, without gap or overlap, by what leaves it, and again by what lands on it. */
function checkConserved(run, bands) {
  const columns = placeColumns(unrolled(run, bands, 0, 3), HEIGHT);
  columns.forEach(({ step, bars, ribbons, onward }, place) => {
    const held = sumByGroup(bands, run.steps[step].ranks);
    for (const { owner, amount, top, height, excessHeight } of bars) {
      const tiles = (spans, length) => {
        let reached = top;
        for (const span of spans.sort((a, b) => a.top - b.top || a.height - b.height)) {
          expect(span.top).toBeCloseTo(reached, 6);
          reached += span.height;
        }
        expect(reached).toBeCloseTo(top + length, 6);
      };
      const ends = (all, end, side) =>
        all.flatMap((each) => (each.transfer[end] === owner && each[side]) || []);
      if (typeof owner === "number") expect(amount).toBe(held[owner]);
      if (onward && owner !== "lost") tiles(ends(ribbons, "from", "leaving"), height + excessHeight);
      if (place > 0 && owner !== "added") tiles(ends(columns[place - 1].ribbons, "to", "landing"), height);
      expect(top + height + excessHeight).toBeLessThanOrEqual(HEIGHT + 1e-6);
    }
    const pooled = (end) => amountOf(onward?.transfers.filter((each) => each[end] === "pool") ?? []);
    expect(Math.abs(pooled("to") - pooled("from"))).toBeLessThanOrEqual(1e-9 * Math.max(1, pooled("to")));
  });
}

const someBands = (graph, count) => ({ count, groupOf: graph.ids.map((_, node) => (node * 5) % count) });
const STEPPED = settingsWith({ solver: "power", tol: 0, "max-steps": 3 });
const COUNTS = fc.integer({ min: 1, max: 8 });

test.each(Object.keys(VARIANTS))("rank is conserved under %s", (variant) =>
  checkConserved(runOf("A>B:2, A>C, B>C, C>A, C>D", { variant }), EACH),
);

test("rank is conserved under any settings and any bands", () => {
  fc.assert(
    fc.property(graphs, STEPPED, COUNTS, fc.nat(4), (graph, settings, count, rule) => {
      const run = rule === 0 ? runOfModel(graph, deletingModel(graph, settings)) : runOf(graph, settings);
      checkConserved(run, someBands(graph, count));
    }),
  );
});

test("any bands can be played as the picture plays nodes", () => {
  fc.assert(
    fc.property(graphs, STEPPED, COUNTS, (graph, settings, count) => {
      const { model, steps } = runOf(graph, settings);
      const [before, after] = steps.map(({ ranks }) => ranks);
      const bands = someBands(graph, count);
      const { nodes } = flowAt(ledgerOf(model, before, after, bands), sumByGroup(bands, before), 0.999);
      sumByGroup(bands, after).forEach((held, band) => expect(nodes[band].amount).toBeCloseTo(held, 8));
    }),
  );
});
