import { expect, test } from "vitest";
import { haltAfter, haltBefore, pastIdle, stillAt } from "../../src/picture/step/halts";
import { middleOfPhase, phaseAt, phasesOf, STRETCHES, turnAt } from "../../src/picture/step/phases";
import { runOf, WEB } from "./support";

function haltsOfFirstStep(runs) {
  const halts = [0];
  while (halts.at(-1) < 1) halts.push(haltAfter(runs, halts.at(-1)));
  expect(halts.slice(1).map((halt) => haltBefore(runs, halt))).toEqual(halts.slice(0, -1));
  return halts.slice(1, -1);
}

test.each([
  [{}, ["split", "follow", "jump", "add"]],
  [{ d: 1, dangling: "keep" }, ["split", "follow", "add"]],
  [{ dangling: "rescale" }, ["split", "follow", "jump", "add", "rescale"]],
])("%j halts in %j, and goes back the same way", (given, names) => {
  const run = runOf(WEB, given);
  expect(haltsOfFirstStep([run]).map((halt) => phaseAt(phasesOf(run), halt))).toEqual(names);
});

test("Gauss–Seidel halts at each node", () => {
  const halts = haltsOfFirstStep([runOf(WEB, { solver: "gauss-seidel" })]);
  expect(halts.map((halt) => turnAt(halt, 4).node)).toEqual([0, 1, 2, 3]);
});

test("there is nothing before the start", () => expect(haltBefore([runOf(WEB)], 0)).toBe(0));

test("a phase is skipped only if no run on screen has it", () => {
  const [plain, damped] = [runOf(WEB, { d: 1, dangling: "keep" }), runOf(WEB)];
  const jumping = 2 + middleOfPhase("jump");
  expect(pastIdle([plain], jumping)).toBe(2 + STRETCHES.add[0]);
  expect(pastIdle([plain, damped], jumping)).toBe(jumping);
  expect(pastIdle([damped], 2.9)).toBe(3);
});

test("reduced motion shows each phase as one still", () => {
  const runs = [runOf(WEB)];
  const stills = new Set(Array.from({ length: 100 }, (_, part) => stillAt(runs, part / 100)));
  expect([...stills]).toEqual([0, ...phasesOf(runs[0]).map(middleOfPhase)]);
});
