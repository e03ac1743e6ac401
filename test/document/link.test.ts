import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { exampleDoc, EXAMPLES } from "../../src/content/examples";
import { BLANK_DOC } from "../../src/document/document";
import { readLink, writeLink } from "../../src/document/link/link";
import { parseArrows, writeArrows } from "../../src/formats/grammars/arrowText";
import { generateGraph } from "../../src/graph/generators";
import { sameGraph } from "../../src/graph/graph";
import { cleanName, quoted } from "../../src/graph/notation";
import { resolveSettings } from "../../src/rank/resolve";
import { VARIANTS } from "../../src/rank/variants";

const examples = new Map(EXAMPLES.map((example) => [example.id, exampleDoc(example)]));
const read = (fragment) => readLink(fragment, examples, examples.get("attard"));
const write = (doc, view = {}) => writeLink(doc, view, examples);

function expectSame(doc, expected) {
  expect(sameGraph(doc.graph, expected.graph)).toBe(true);
  expect({ ...doc, graph: undefined }).toEqual({ ...expected, graph: undefined });
}

test("a typed link loads", () => {
  const { doc, view, problems } = read("#edges=A>B,B>C,C>A,C>D&d=0.7&dangling=leak&at=3");
  expect(doc.graph.ids).toEqual(["A", "B", "C", "D"]);
  expect(doc.settings).toEqual(resolveSettings({ d: 0.7, dangling: "leak" }));
  expect([view.at, problems]).toEqual([3, []]);
});

test("what the example, the variant or the default gives is left out", () => {
  const attard = examples.get("attard");
  expect(write(attard, { at: "end" })).toBe("example=attard&at=end");
  expect(
    write({ ...attard, settings: resolveSettings({ variant: "classic", d: 0.5 }, attard.settings) }),
  ).toBe("example=attard&variant=classic&d=0.5");
  const personalised = examples.get("personalised");
  expect(write({ ...personalised, settings: { ...personalised.settings, teleport: "" } })).toBe(
    "example=personalised&teleport=",
  );
});

test("a variant beside an example replaces the example's own variant whole", () => {
  expect(read("example=in-out&variant=brin-page").doc.settings).toMatchObject({
    weights: "equal",
    split: "proportional",
  });
  expect(read("example=wikipedia&variant=standard").doc.settings.d).toBe(0.85);
});

test("any document comes back from its link, through a URL", () => {
  const names = fc.uniqueArray(
    fc
      .string({ unit: fc.constantFrom(...'ab &=+%#>,;:"é😀'), minLength: 1 })
      .map(cleanName)
      .filter(Boolean),
    { minLength: 2, maxLength: 5 },
  );
  const settings = fc
    .record(
      {
        variant: fc.constantFrom(...Object.keys(VARIANTS)),
        d: fc.double({ min: 0, max: 1, noNaN: true }),
        dangling: fc.constantFrom("keep", "teleport"),
      },
      { requiredKeys: [] },
    )
    .map((given) => resolveSettings(given));
  fc.assert(
    fc.property(names, settings, fc.array(settings, { maxLength: 6 }), (ids, current, kept) => {
      const doc = {
        title: ids[0],
        graph: { ...parseArrows(ids.map(quoted).join(">") + ":7/12").graph, labels: ids.toReversed() },
        positions: new Map(ids.slice(1).map((id, place) => [id, { x: place * 9, y: -7 }])),
        settings: { ...current, teleport: quoted(ids[1]) },
        kept: kept.map((each, place) => ({ name: ids[place], settings: each })),
        pinned: new Map(ids.map((id, place) => [id, 1 / (place + 3)])),
      };
      const link = read(new URL(`https://example.org/#${write(doc)}`).hash);
      expect(link.problems).toEqual([]);
      expectSame(link.doc, doc);
    }),
  );
});

test("a larger graph is compressed, and one too large has no link", () => {
  const sized = (nodes) => ({
    ...BLANK_DOC,
    graph: generateGraph("random", { nodes, links: 4 * nodes, seed: 1 }),
  });
  const fragment = write(sized(300));
  expect(fragment).toMatch(/^z=[\w-]+$/);
  expectSame(read(fragment).doc, sized(300));
  expect(read(fragment.slice(0, -40)).problems[0]).toMatch(/"z".*cut off/);
  expect(write(sized(5000))).toBeUndefined();
});

test.each([
  ["edges=A>B&d=2", /"d".*0 to 1/],
  ["edges=A>B&at=soon", /"at"/],
  ["edges=A>B&run1.dangling=even", /"run1.dangling".*uniform/],
  ["edges=A>B&damping=0.5", /does not know: "damping"/],
  ["edges=A>B&pos=1,2", /"pos".*1 place for 2 nodes/],
  ["size=3,2&edges=A>B", /cut off/],
  ["edges=A>B&example=atard", /"example".*attard/],
])("%s names its fault and loads the rest", (fragment, fault) => {
  const { doc, problems } = read(fragment);
  expect(problems).toEqual([expect.stringMatching(fault)]);
  expect(doc.graph.ids).toEqual(["A", "B"]);
});

test("a link from a newer version is refused", () => {
  expect(() => read("v=2&edges=A>B")).toThrow(/newer version/);
});

const FROZEN = readFileSync(new URL("../frozen/links-v1.txt", import.meta.url), "utf8")
  .trim()
  .split("\n");

test.each([0, 1])("a link of version 1 always opens, whole, whether plain or packed (%i)", (line) => {
  const { doc, view, problems } = read(FROZEN[line]);
  expect(problems).toEqual([]);
  expect(view).toMatchObject({ at: 3, tab: "matrix", select: "B" });
  expect(writeArrows(doc.graph, ",")).toBe("A>B:2.5,B>Zoë");
  expect(doc).toMatchObject({
    title: "A frozen link",
    graph: { labels: ["Ann", "B", "Zoë"] },
    settings: { d: 0.5, dangling: "leak" },
    kept: [{ name: "Mine", settings: { d: 0.7, dangling: "leak" } }],
    pinned: new Map([
      ["A", 0.25],
      ["B", 0.75],
    ]),
  });
  expect(doc.positions.get("Zoë")).toEqual({ x: 110, y: 190 });
});
