import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BLANK_DOC } from "../../src/document/document";
import { readDocument } from "../../src/document/readFile";
import { readSaved, writeSaved } from "../../src/document/saved";
import { InputError } from "../../src/graph/errors";
import { DEFAULTS } from "../../src/rank/settings";
import { graphs, names } from "../formats/arbitraries";
import { sketch } from "../formats/reading";

const FROZEN = readFileSync(new URL("../frozen/version-1.pagerank.json", import.meta.url), "utf8");

test("a file of version 1 always opens, whole", () => {
  const doc = readSaved(FROZEN);
  const written = JSON.parse(FROZEN);
  expect(sketch(doc.graph)).toBe("A>B:2.5 A>Zoë B>Zoë:0 Zoë>A alone");
  expect(doc).toMatchObject({
    title: "A frozen sample",
    example: "attard",
    graph: { labels: ["Home", "B", "Zoë", "alone"] },
    positions: new Map([
      ["A", { x: 0, y: -40.5 }],
      ["B", { x: 120, y: 80 }],
    ]),
    settings: written.settings,
    kept: written.kept,
    pinned: new Map([
      ["A", 0.4],
      ["gone", 0.1],
    ]),
  });
  expect(readDocument(FROZEN)).toMatchObject({ doc, graph: doc.graph, positions: doc.positions });
});

test("a document reads back", () => {
  expect(readDocument(writeSaved(BLANK_DOC)).doc).toEqual(BLANK_DOC);
  fc.assert(
    fc.property(graphs(true), names, fc.double({ min: 1e-300, max: 1, noNaN: true }), (graph, title, d) => {
      const settings = { ...DEFAULTS, d };
      const positions = new Map([[graph.ids[0], { x: d, y: -1 }]]);
      const doc = {
        title,
        graph,
        positions,
        settings,
        kept: [{ settings }, { name: title, settings: DEFAULTS }],
      };
      expect(readSaved(writeSaved(doc))).toEqual(doc);
    }),
  );
});

test("it opens with its keys in another order", () => {
  const sorted = Object.fromEntries(Object.entries(JSON.parse(FROZEN)).reverse());
  expect(readDocument(JSON.stringify(sorted)).doc).toEqual(readSaved(FROZEN));
});

test("a file cut off anywhere is refused", () => {
  for (let length = 1; length < FROZEN.trimEnd().length; length++)
    expect(() => readDocument(FROZEN.slice(0, length))).toThrow(/cut off|closing/);
});

test.each([
  ['"version": 1', '"version": 3', /newer/],
  ['"d":0.7', '"d":7', /d must be/],
  ['"d":0.7', '"depth":7', /"depth"/],
  ['"title"', '"name"', /"title" is missing/],
  ["[1,2,2,0]", "[1,2,2,9]", /a node that it does not have/],
  ["[1,2,2,0]", "[1,2,2]", /differ in length/],
  ['"ids":["A","B"', '"ids":["A","A"', /twice/],
  ["[2.5,", "[-2.5,", /negative/],
])("%s changed to %s is refused", (before, after, message) => {
  const read = () => readSaved(FROZEN.replace(before, after));
  expect(read).toThrow(InputError);
  expect(read).toThrow(message);
});

test("the document inside a saved page of version 1 always opens", () => {
  const held = `<script type="application/json" id="saved-document">${FROZEN.replaceAll("<", "\\u003c")}</script>`;
  expect(readDocument(`<!doctype html>\n<html><body>${held}</body></html>`).doc).toEqual(readSaved(FROZEN));
});
