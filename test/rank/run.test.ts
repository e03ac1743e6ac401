import { describe, expect, test } from "vitest";
import { MOVES, solve } from "../../src/rank/run";
import { ATTARD, distance, modelOf, rank, record } from "./support";

describe("how a run ends", () => {
  test("step 0 is the start, and may be the last", () => {
    expect(record(modelOf("A>B", { start: "B", "max-steps": 0 }))).toEqual({
      steps: [{ index: 0, ranks: Float64Array.of(0, 1), change: 0, total: 1 }],
      ending: { status: "stopped", steps: 0, direct: false },
    });
  });

  test("a tolerance of 0 runs every step, even at rest", () => {
    expect(rank("A<>B", { tol: 0, "max-steps": 7, d: 1 })).toEqual({
      status: "stopped",
      steps: 7,
      direct: false,
      ranks: { A: 0.5, B: 0.5 },
    });
  });

  test("a cycle has its period and its nodes named", () => {
    expect(rank("T>A>B>C>A, X>X", { d: 1 })).toMatchObject({
      status: "stopped",
      period: 3,
      cycling: [1, 2, 3],
    });
    expect(rank("A>B>C>A, X<>Y", { d: 1, start: "A,X" }).period).toBe(6);
  });

  test("a swing that is fading is no cycle", () => {
    const result = rank("C>A<>B", { d: 0.9999, dangling: "rescale" });
    expect(result.status).toBe("stopped");
    expect(result.period).toBeUndefined();
  });

  test("it diverges at the first total past 1e12", () => {
    expect(rank("A>A:10", { split: "raw", d: 1 })).toMatchObject({ status: "diverged", steps: 13 });
  });

  test("rescaling nothing leaves nothing", () => {
    expect(rank("A>B", { d: 1, dangling: "rescale" }).ranks).toEqual({ A: 0, B: 0 });
  });
});

describe("surfers", () => {
  const surfing = (given) => modelOf(ATTARD, { solver: "surfer", "max-steps": 50, ...given });

  test("take the same walk from the same seed only", () => {
    expect(solve(surfing({ seed: 7 }))).toEqual(solve(surfing({ seed: 7 })));
    expect(solve(surfing({ seed: 7 }))).not.toEqual(solve(surfing({ seed: 8 })));
  });

  test.each(["teleport", "uniform", "keep"])("approach the ranks with dangling=%s", (dangling) => {
    const given = { dangling, teleport: "F:3,B" };
    const estimate = solve(surfing({ ...given, surfers: 300, "max-steps": 2000 }));
    expect(distance(estimate.ranks, solve(modelOf(ATTARD, given)).ranks)).toBeLessThan(0.015);
  });

  test("say truly how each came to its node", () => {
    const { steps } = record(
      modelOf("A>B, A>C:0, B>C", { solver: "surfer", teleport: "A", start: "A", "max-steps": 20 }),
    );
    const seen = new Set(
      steps
        .slice(1)
        .flatMap(({ walk }, at) =>
          Array.from(
            walk.places,
            (place, one) => `${steps[at].walk.places[one]}>${place} ${walk.moves[one]}`,
          ),
        ),
    );
    const { link, jump, deadEnd } = MOVES;
    expect(seen).toEqual(
      new Set([`0>1 ${link}`, `1>2 ${link}`, `2>0 ${deadEnd}`, `0>0 ${jump}`, `1>0 ${jump}`, `2>0 ${jump}`]),
    );
  });

  test("are shown up to a thousand", () => {
    expect(record(surfing({ surfers: 1500, "max-steps": 0 })).steps[0].walk.places).toHaveLength(1000);
  });
});
