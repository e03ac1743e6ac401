// What the built-in stops say, against what their scenes compute.
import { expect, it } from "vitest";
import { practiceText } from "../../src/content/lessons/practice";
import { TEXTS } from "../../src/content/lessons/texts";
import { parseMarkdown } from "../../src/document/lesson/parser";
import { within } from "../../src/document/lesson/tree";
import { LEVELS } from "../../src/document/link/lessonKeys";
import { parseNumber } from "../../src/graph/notation";
import { buildModel } from "../../src/rank/model";
import { solve } from "../../src/rank/run";
import { markAnswer } from "../../src/study/marking/mark";
import { read, SCENES } from "./scenes";

const PRACTICE = LEVELS.map((level) => [`practice ${level}`, practiceText(level, 7, 5)]);

it.each([...Object.entries(TEXTS), ...PRACTICE])(
  "%s has no false claim, and no other slip",
  async (_, text) => {
    expect((await read(text)).stops.flatMap(({ slips, warnings }) => [...slips, ...warnings])).toEqual([]);
  },
);

it("says that a node leads only where it leads alone", () => {
  const leaders = SCENES.flatMap(({ stop }) => stop.claims).filter(
    ({ item }) => item.claim.kind === "leader",
  );
  const shared = leaders.filter(({ item: { graph, settings, claim, words } }) => {
    return markAnswer(graph, buildModel(graph, settings), claim, words).reply !== "";
  });
  expect([leaders.length > 10, shared]).toEqual([true, []]);
});

/** Numbers that are not computed from a scene. */
const GIVEN = {
  // The usual damping factor, as other books write it.
  "maths/notation": "0.85 0.15",
  "intro/open-trap": "0.85",
  // The choices of an estimate from the stop's formula.
  "maths/rate": "13 60 130",
  // Measured on Ciao, whose data is not part of the project.
  "cunningham/evidence": "50 0.8 0.22 0.945 0.12 0.934 0.926 0.860 0.5 0.005",
  "cunningham/sum-or-product": "1912.11817",
};

const NUMBER =
  /(?<![\w.^{_])(?:\d+\/\d+|\d*\.\d+|\d+e-\d+|\d\d+|\d(?= steps| ?%))|\\t?frac ?(?:\d\d|\{\d+\}\{\d+\})/g;
const NAMED_NUMBER = /\b(?:Equations?|Table|Figure) \d+|\(\d+\)|10\^\{-\d\}/gi;
const STANDING =
  /\b(?:leads?(?! (?:to|from))|ahead of\b(?! it)|(?:is|comes|ends)(?: now| still| only)? (?:first|second|third|last)|(?:first|last) place)\b/;

const isClaim = (node) => node.type === "link" && node.url.includes("claim=");

const unclaimed = (node) =>
  isClaim(node)
    ? " "
    : (node.value ?? (node.children ?? []).map(unclaimed).join(node.type === "paragraph" ? "" : " "));

/** Its settings and weights, those that its actions and claims set, and its source's figures. */
function givenIn({ doc, claims, actions, printed = [] }) {
  const settings = [doc, ...doc.kept, ...claims.map(({ item }) => item)].map((scene) => scene.settings);
  return [
    ...settings.flatMap(({ d, alpha, tol, surfers, weights }) => [
      d,
      tol,
      surfers,
      ...(weights === "motif" ? [alpha] : []),
    ]),
    ...actions.flatMap((fragment) => [...new URLSearchParams(fragment).values()].map(Number)),
    ...doc.graph.weights,
    ...printed.flatMap((table) => table.rows?.flat() ?? Object.values(table.values)).map(parseNumber),
  ];
}

it("leaves no computed-looking number, and no standing, unclaimed", async () => {
  const practice = await Promise.all(
    PRACTICE.map(async ([id, text]) => (await read(text)).stops.map((stop) => ({ id, stop }))),
  );
  const found = [...SCENES, ...practice.flat()].flatMap(({ id, stop }) => {
    const place = `${id}/${stop.name}`;
    const root = parseMarkdown(stop.words);
    const given = [...givenIn(stop), ...(GIVEN[place]?.split(" ").map(Number) ?? [])];
    const numbers = unclaimed(root).replace(NAMED_NUMBER, "").match(NUMBER) ?? [];
    const standings = [...within([root])].filter(
      (node) =>
        node.type === "paragraph" &&
        STANDING.test(unclaimed(node)) &&
        ![...within([node])].some((part) => isClaim(part) && /claim=(leader|place|order)/.test(part.url)),
    );
    return [
      ...numbers.filter((number) => !given.includes(parseNumber(number))),
      ...standings.map(unclaimed),
    ].map((words) => `${place}: ${words}`);
  });
  expect(found).toEqual([]);
});

function runsOf(id, name) {
  const { doc } = SCENES.find((scene) => scene.id === id && scene.stop.name === name);
  return doc.kept.map(({ settings }) =>
    Array.from(solve(buildModel(doc.graph, settings)).ranks, (rank) => rank.toFixed(4)).join(),
  );
}

it.each([
  ["intro", "start", [0, 0]],
  ["maths", "reducible", [0, 1]],
  ["maths", "unique", [0, 0]],
  ["dead-end", "rules", [0, 0, 2, 3, 4]],
  ["cunningham", "sum-or-product", [0, 0, 2]],
])("%s, %s: just the runs that are said to agree do", (id, name, firstAlike) => {
  const runs = runsOf(id, name);
  expect(runs.map((run) => runs.indexOf(run))).toEqual(firstAlike);
});
