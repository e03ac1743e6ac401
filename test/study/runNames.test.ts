import fc from "fast-check";
import { expect, it } from "vitest";
import { whyNot } from "../../src/rank/model";
import { resolveSettings } from "../../src/rank/resolve";
import { nameRuns } from "../../src/study/lineup/runNames";
import { RUN_SETS } from "../../src/study/lineup/runSets";
import { anySettings } from "./helpers";

it.each([
  [[{}], ["Standard, 0.85"]],
  [
    [{ d: 0.5 }, {}],
    ["d = 0.5", "d = 0.85"],
  ],
  [
    [{ variant: "classic" }, { variant: "classic", d: 0.5 }, { variant: "popularity" }],
    ["Classic, 0.85", "Classic, 0.5", "Popularity, 0.85"],
  ],
  [
    [{ variant: "classic", dangling: "rescale" }, { variant: "brin-page" }],
    ["Classic, Leak, rescale", "Brin–Page"],
  ],
  [
    [{ teleport: "A" }, {}],
    ["Jumps to A", "Even jumps"],
  ],
  [
    [{ weights: "motif", motif: "M1" }, { weights: "motif" }, {}],
    ["Motif weights, M1", "Motif weights, M6", "Given weights"],
  ],
  [
    [{ d: 0.5 }, { d: 0.5 }, {}],
    ["d = 0.5", "d = 0.5 (2)", "d = 0.85"],
  ],
  [
    [{ d: 0.5 }, { dangling: "leak" }, { teleport: "A" }, {}],
    ["d = 0.5", "Dead ends leak, 0.85", "Jumps to A, 0.85", "d = 0.85"],
  ],
  [
    [{ dangling: "leak" }, { teleport: "A" }, {}],
    ["Dead ends leak", "Jumps to A", "Standard"],
  ],
])("names %j", (runs, names) => {
  expect(nameRuns(runs.map((given) => resolveSettings(given)))).toEqual(names);
});

it.each(Object.entries(RUN_SETS))("every run of the %s set can run, and differs in one thing", (_, set) => {
  fc.assert(
    fc.property(anySettings("power", "gauss-seidel", "algebraic", "surfer"), (given) => {
      const runs = set.runs(resolveSettings(given));
      expect(runs.length).toBeGreaterThanOrEqual(3);
      expect(runs.map(whyNot).filter(Boolean)).toEqual([]);
      expect(
        Object.keys(runs[0]).filter((key) => runs.some((run) => run[key] !== runs[0][key])),
      ).toHaveLength(1);
    }),
  );
});
