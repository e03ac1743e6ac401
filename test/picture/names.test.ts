import fc from "fast-check";
import { expect, test } from "vitest";
import { nameOf } from "../../src/picture/names";
import { nodesMatching } from "../../src/picture/suggestions";
import { graphOf } from "../rank/support";

const graphNamed = (ids) => graphOf(ids.map((id) => `"${id}"`).join("\n"));
const namesOf = (graph, most?) => graph.ids.map((_, node) => nameOf(graph, node, most));

test("long addresses keep the part that tells them apart", () => {
  const site = "https://example.org/departments/mathematics";
  expect(namesOf(graphNamed([`${site}/people/staff`, `${site}/people/alumni`]))).toEqual([
    "…/people/staff",
    "…/people/alumni",
  ]);
  expect(
    namesOf(
      graphNamed([`${site}/2023/annual-report/summary.html`, `${site}/2024/annual-report/summary.html`]),
      14,
    ),
  ).toEqual(["2023/…ry.html", "2024/…ry.html"]);
});

test("in a crawl, a translation is told by its folder, and another site by its host", () => {
  const pages = ["openings-for-beginners", "how-to-win-an-endgame", "famous-games-of-the-past"];
  const own = ["", "/fr"].flatMap((folder) =>
    pages.map((page) => `https://chess.example.org${folder}/our-articles/${page}`),
  );
  const names = namesOf(graphNamed([...own, "https://chat.example.com/archives/C0123456789"]), 30);
  expect([names[0], names[3], names[6]]).toEqual([
    "…/openings-for-beginners",
    "fr/…/openings-for-beginners",
    "chat.example.com…s/C0123456789",
  ]);
});

test("an address that has lost its folder never looks whole", () => {
  const graph = graphNamed(
    ["help", "blog"].map((folder) => `https://a.example/${folder}/${folder}-for-widgets`),
  );
  for (let most = 8; most < "/help/help-for-widgets".length; most++)
    expect(nameOf(graph, 0, most)).toContain("…");
});

test("nodes with the very same label are numbered", () => {
  expect(namesOf({ ...graphOf("a>b>c"), labels: ["Home", "Home", "Away"] })).toEqual([
    "Home (1)",
    "Home (2)",
    "Away",
  ]);
});

test("no two names are alike, and none is too long", () => {
  const part = fc.constantFrom("news/", "a-very-long-section-name/", "1", "2", "?page=", "index.html", "😀");
  const name = fc
    .tuple(
      fc.constantFrom("https://a.example/", "http://www.b.example/", "Page "),
      fc.array(part, { minLength: 1, maxLength: 5 }),
    )
    .map(([start, parts]) => start + parts.join(""));
  fc.assert(
    fc.property(
      fc.uniqueArray(name, { minLength: 1, maxLength: 25 }),
      fc.constantFrom(8, 14, 22),
      (ids, most) => {
        const names = namesOf(graphNamed(ids), most);
        expect(new Set(names).size).toBe(ids.length);
        expect(Math.max(...names.map((each) => [...each].length))).toBeLessThanOrEqual(most + 1);
      },
    ),
  );
});

test("typed text finds the name itself, then those that start with it, then those that hold it", () => {
  const graph = graphNamed(["Old shop", "Shopping", "shop", "Shop", "Blog"]);
  expect(nodesMatching(graph, "Shop", 5).map((node) => graph.ids[node])).toEqual([
    "Shop",
    "shop",
    "Shopping",
    "Old shop",
  ]);
});
