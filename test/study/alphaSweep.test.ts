import { expect, test } from "vitest";
import { resolveSettings } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { ndcg } from "../../src/study/measures/agreement";
import { ALPHAS, scoreMotifs, sweepAlpha } from "../../src/study/sweep/alphaSweep";
import { graphOf, modelOf, rank } from "../rank/support";

const FRIENDS = graphOf("A<>B<>C<>A, A>S, C>S, D>S, E>S, D>A, D>B");

test("each α has the ranks of its own run, at the scale shown", () => {
  const given = { variant: "motif", motif: "M4", mix: "normalised", scale: "n" };
  const swept = sweepAlpha(FRIENDS, resolveSettings(given), [3, 0]);
  for (const step of [0, 11, 50]) {
    const { ranks } = solve(modelOf(FRIENDS, { ...given, alpha: ALPHAS[step] }));
    expect(swept[step]).toEqual([6 * ranks[3], 6 * ranks[0]]);
  }
});

test("every motif is scored at every α, and meets plain PageRank at α = 1", () => {
  const scores = new Map([3, 5, 4, 1, 0, 2].entries());
  const { motifs, levels } = scoreMotifs(FRIENDS, resolveSettings({ variant: "motif" }), scores, 3);
  expect(levels.map(({ name }) => name)).toEqual(["PageRank", "In-degree", "Betweenness", "Closeness"]);
  for (const { motif, points } of motifs) {
    expect(points[5]).toEqual(
      ndcg(solve(modelOf(FRIENDS, { variant: "motif", motif, alpha: 0.1 })).ranks, scores, 3),
    );
    expect(levels[0]).toMatchObject(points[50]);
  }
  expect(motifs[3].points[0]).not.toEqual(motifs[3].points[50]);
});

test("the normalised mix divides links by O(u), and counts by the root of their totals", () => {
  const given = {
    variant: "motif",
    motif: "M4",
    mix: "normalised",
    split: "raw",
    d: 1,
    start: "A",
    "max-steps": 1,
  };
  const { B, S } = rank("A<>B<>C<>A, A>S", given).ranks;
  expect([B, S]).toEqual([0.5 / 3 + 0.5 / 2, 0.5 / 3].map((share) => expect.closeTo(share, 14)));
});
