import { expect, it } from "vitest";
import {
  runShots,
  SHOWN_FOR,
  stepAhead,
  stepShots,
  stillsFrom,
  UNHURRIED_FRAMES,
} from "../../src/picture/film";
import { occasionOf } from "../../src/picture/step/occasion";
import { lastStepOf } from "../../src/study/history/run";
import { runOf, WEB } from "./support";

const positionsOf = (shots) => shots.map(({ position }) => position);
const isRising = (all) => all.every((each, place) => place === 0 || each > all[place - 1]);
const phaseAt = (run, position) => occasionOf(run, { position, secondsPerStep: Infinity }).phase;

it.each([1, 3.7])("rests on each phase of a step, thinned by %d", (thinning) => {
  const run = runOf(WEB);
  const shots = stepShots([run], 2, thinning);
  const rests = positionsOf(shots.filter(({ seconds }) => seconds >= SHOWN_FOR.first));
  expect(rests.map((at) => phaseAt(run, at) ?? at)).toEqual([2, "split", "follow", "jump", "add", 3]);
  expect(isRising(positionsOf(shots))).toBe(true);
});

it("plays a run of any length to its end, in a bounded number of frames", () => {
  for (const run of [runOf(WEB, { d: 0 }), runOf(WEB), runOf("A>B, B>A, C>A", { d: 0.98 })]) {
    const positions = positionsOf(runShots([run]));
    expect([positions[0], positions.at(-1)]).toEqual([0, lastStepOf(run)]);
    expect(isRising(positions)).toBe(true);
    expect(positions.length).toBeLessThanOrEqual(2 * UNHURRIED_FRAMES + 1);
  }
});

it("shows no step that a big run has not kept", () => {
  const whole = runOf(WEB);
  const steps = whole.steps.filter(
    ({ index }) => index <= 3 || index % 4 === 0 || index === lastStepOf(whole),
  );
  const run = { ...whole, steps };
  for (const positions of [positionsOf(runShots([run])), stillsFrom([run], 0)])
    expect(positions.filter((at) => at > 4)).toEqual(
      steps
        .slice(5)
        .map(({ index }) => index)
        .filter((at) => positions.includes(at)),
    );
});

it("takes the first step where the playhead is at the end", () => {
  const run = runOf(WEB);
  expect([1.5, lastStepOf(run)].map((position) => stepAhead([run], position))).toEqual([1, 0]);
});
