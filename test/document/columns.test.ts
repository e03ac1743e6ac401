import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BLANK_DOC } from "../../src/document/document";
import { readLink, writeLink } from "../../src/document/link/link";
import { readSaved, writeSaved } from "../../src/document/saved";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { addNode, removeNodes, setLink, withAttributesOf } from "../../src/graph/edits";

const frozen = (name) => readFileSync(`test/frozen/${name}`, "utf8");
const doc = readSaved(frozen("version-2.pagerank.json"));
const COLUMNS = [
  { name: "Side", values: ["left", "", "right"] },
  { name: "__proto__", values: ["007", "a & b=<c>", "é"] },
];

test("a saved file of version 2, and a link with columns, always open whole", () => {
  expect(doc.graph.columns).toEqual(COLUMNS);
  const link = readLink(frozen("links-columns-v1.txt").trim(), new Map(), BLANK_DOC);
  expect([link.doc.graph.columns, link.problems]).toEqual([COLUMNS, []]);
});

test("columns travel in a saved file and in a link, and only they need version 2", () => {
  expect(readSaved(writeSaved(doc))).toEqual(doc);
  expect(readLink(writeLink(doc, {}, new Map()), new Map(), BLANK_DOC).doc.graph).toEqual(doc.graph);
  expect([doc, BLANK_DOC].map((each) => JSON.parse(writeSaved(each)).version)).toEqual([2, 1]);
});

test("a column of the wrong length is refused", () => {
  expect(() => readSaved(writeSaved(doc).replace('"left",', ""))).toThrow("differ in length");
  const { problems } = readLink('edges=A>B&columns=[{"name":"x","values":[]}]', new Map(), BLANK_DOC);
  expect(problems).toEqual([expect.stringContaining('"columns"')]);
});

test("values stay with their nodes through edits and typing", () => {
  const edited = setLink(addNode(removeNodes(doc.graph, [1]), "D"), { source: 2, target: 0, weight: 1 });
  expect(edited.columns[0].values).toEqual(["left", "right", ""]);
  expect(withAttributesOf(doc.graph, parseArrows("C>X>A").graph).columns[0].values).toEqual([
    "right",
    "",
    "left",
  ]);
});
