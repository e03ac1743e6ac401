import { expect, test } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { resolveSettings } from "../../src/rank/resolve";
import { isCheckpoint, stepBudget } from "../../src/study/history/checkpoints";
import { checkpointBefore, emptyRun, lastStepOf, stepOf, withNews } from "../../src/study/history/run";
import { replaySteps, streamRuns } from "../../src/worker/jobs/runs";

function streamed(text, ...givens) {
  const { graph } = parseArrows(text);
  let runs = givens.map((given) => emptyRun(graph, resolveSettings(given)));
  const stream = streamRuns({ graph, runs: runs.map(({ settings }) => settings) }, (batch) => {
    runs = runs.map((run, place) => withNews(run, batch[place]));
  });
  while (!stream.next().done);
  return runs;
}

test("several runs are streamed at once, and one that cannot run spoils no other", () => {
  const [plain, impossible, unsolvable] = streamed(
    "a>b,a>c,b>b,c>c",
    { d: 0.5 },
    { teleport: "z" },
    { d: 1, solver: "algebraic" },
  );
  expect(plain.steps.map(({ index }) => index)).toEqual([0, 1, 2]);
  expect(plain.steps[2].ranks[0]).toBeCloseTo(1 / 6, 14);
  expect(plain.ending).toMatchObject({ status: "converged", steps: 2 });
  expect(impossible.problem).toContain("z");
  expect(unsolvable.problem).toContain("start");
});

test.each(["power", "gauss-seidel", "surfer"])(
  "a step that was not kept is replayed exactly: %s",
  (solver) => {
    const settings = { solver, d: 1, tol: 0, start: "a", surfers: 3 };
    const [long] = streamed("a>b>c>a", { ...settings, "max-steps": 20_001 });
    const [short] = streamed("a>b>c>a", { ...settings, "max-steps": 15_005 });
    expect([lastStepOf(long), stepOf(long, 15_005)]).toEqual([20_001, undefined]);
    const replayed = replaySteps({
      ...long,
      checkpoint: checkpointBefore(long, 15_003),
      first: 15_003,
      last: 15_010,
    });
    expect(stepOf({ ...long, replayed }, 15_005)).toEqual(short.steps.at(-1));
  },
);

test.each([10, 100_000, 1_000_000])(
  "the history of %i nodes stays near its budget over a million steps",
  (nodes) => {
    let kept = 0;
    for (let step = 0; step <= 1e6; step++) kept += Number(isCheckpoint(step, stepBudget(nodes)));
    expect(kept).toBeGreaterThan(stepBudget(nodes) / 2);
    expect(kept).toBeLessThan(2.5 * stepBudget(nodes));
  },
);

test("runs that differ only in d come with one copy of their shares", () => {
  const [low, high] = streamed("a>b,a>c,b>c", { d: 0.5 }, { d: 0.9 });
  expect(low.model.shares.values).toHaveLength(3);
  expect(high.model.shares.values).toBe(low.model.shares.values);
});
