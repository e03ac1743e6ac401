import { expect, it } from "vitest";
import { readPasted } from "../../src/formats/ranks/pasted";
import { seededRandom } from "../../src/graph/random";
import { resolveSettings } from "../../src/rank/resolve";
import { matchNumbers, withDoubt } from "../../src/study/match";
import { MISTAKES } from "../../src/study/mistakes/mistakes";
import { iterated, LISTED, pastedAs, randomWeb, UNLISTED } from "./formulas";
import { graphOf } from "./helpers";
import { bestFits } from "./manyVectors";

function match(web, values, places, { effort = 0.1, given = {} } = {}) {
  const graph = graphOf(web.arrows);
  return matchNumbers(graph, readPasted(pastedAs(web, values, places), graph), resolveSettings(given), {
    effort,
  });
}

const WEB = randomWeb(seededRandom(3), 7);

it("claims a cause for under 2% of vectors that no setting or listed mistake made", () => {
  const random = seededRandom(1);
  const formulas = Object.values(UNLISTED);
  const verdicts = [5, 6, 7, 8].flatMap((count) => {
    const web = randomWeb(random, count);
    const texts = Array.from({ length: 56 }, (_, round) =>
      pastedAs(web, iterated(web, 0.85, formulas[round % formulas.length](web, random)), 3 + (round % 8)),
    );
    // No dearer run may be called near or a slip.
    return bestFits(graphOf(web.arrows), texts, 11).map((fit) => fit?.verdict ?? "none");
  });
  const claims = verdicts.filter((verdict) => verdict !== "none" && verdict !== "doubtful");
  expect(claims.length / verdicts.length).toBeLessThan(0.02);
});

it.each(Object.keys(LISTED))("names the mistake %s, and the d that was meant", (id) => {
  const { verdict, found } = match(WEB, iterated(WEB, 0.85, LISTED[id](WEB, 0.85)), 8);
  const isSettings = id === "swapped" || id === "damped-jump";
  expect([verdict, found[0].settings.d]).toEqual([
    isSettings ? "match" : "mistake",
    id === "swapped" ? 0.15 : 0.85,
  ]);
  expect(found[0].says).toContain(MISTAKES[id].cause);
});

it("finds jumps in small whole ratios", () => {
  const parts = [2, 1, 1, 2, 0, 3, 1];
  const values = iterated(WEB, 0.85, { jump: (node) => 0.015 * parts[node], lost: 1 });
  expect(match(WEB, values, 7).found[0].settings.teleport).toBe("A:2,B,C,D:2,F:3,G");
});

it("takes a d that is not round for a sign, and speaks first of the d that was given", () => {
  const { verdict, summary } = match(WEB, iterated(WEB, 0.760242), 9, { given: { d: 0.7 } });
  expect([verdict, summary]).toEqual([
    "doubtful",
    expect.stringMatching(/^Your settings \(d = 0\.7\) do not give.*sign that the formula differs/),
  ]);
  expect(match(WEB, iterated(WEB, 0.7), 9, { given: { d: 0.7 } }).summary).toMatch(
    /^Your settings \(d = 0\.7\) give/,
  );
});

it("finds no slip in a program's ten digits", () => {
  const values = iterated(WEB, 0.85).map((rank, node) => rank + (node === 2 ? 0.03 : 0));
  expect([4, 10].map((places) => match(WEB, values, places).verdict)).toEqual(["slip", "none"]);
});

it("is not sure of a graph that was read with a doubt", () => {
  const sure = match(WEB, iterated(WEB, 0.85), 6);
  expect([sure.verdict, withDoubt(sure, "The header may be a link.")]).toMatchObject([
    "match",
    { verdict: "doubtful", summary: expect.stringContaining("The header may be a link.") },
  ]);
});

const SITE =
  "Home>News, Home>Shop, Home>Help, News>Home, News>Blog, Shop>Cart, Shop>Home, Blog>News, Blog>Shop, Blog>Help, Cart>Help";
const FIVE = "A>B, A>D, B>C, B>D, B>E, C>A, D>C, D>E, E>A";

function matchText(arrows, text) {
  const graph = graphOf(arrows);
  return matchNumbers(graph, readPasted(text, graph), resolveSettings({}), { effort: 0.2 });
}

it.each([
  [
    SITE,
    "Blog 0.1305, Cart 0.1305, Help 0.2287, Home 0.1970, News 0.1567, Shop 0.1567",
    /among the other pages/,
  ],
  [
    SITE,
    "Blog 0.3414, Cart 0.3414, Help 0.7230, Home 0.5328, News 0.3977, Shop 0.3977",
    /their names.*step 3/,
  ],
  [FIVE, "A 1.644, B 0.849, C 0.855, D 1.089, E 0.853", /their names.*step 3/],
])("names a convention that has no setting, and calls it no slip or mistake (%#)", (arrows, text, says) => {
  const { verdict, summary, found } = matchText(arrows, text);
  expect([verdict, summary, found[0]]).toMatchObject([
    "none",
    expect.stringMatching(/^A convention/),
    { says: expect.stringMatching(says), mistake: undefined, slip: undefined },
  ]);
});

it("rests no slip on a factor that was fitted", () => {
  const values = iterated(WEB, 0.85).map((rank, node) => 1.0388 * rank * (node === 2 ? 0.85 : 1));
  expect(match(WEB, values, 5).verdict).toBe("none");
});

it("says that a factor is unexplained, and which jump would give it", () => {
  // 1 − d/N, with its brackets forgotten.
  const { summary, found } = matchText(FIVE, "A 8.500, B 4.442, C 4.512, D 5.701, E 4.512");
  expect(summary).toContain("a factor that no setting explains");
  expect(found[0].says).toMatch(/jump is 0\.830? in place of \(1 − d\)\/N = 0\.03/);
});

it.each([
  ["a start of 0.25", "A 0.382, B 0.223, C 0.157, D 0.262, E 0.157"],
  ["two sweeps backwards", "A 0.269, B 0.162, C 0.145, D 0.195, E 0.136"],
])("offers no far-fetched cause with a free factor for %s", (_, text) => {
  expect(matchText(FIVE, text).summary).toMatch(/^No settings|sign that the formula differs/);
});
