import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { digestOf, readRecord, writePart, writeRest } from "../../src/document/record";
import { readSaved } from "../../src/document/saved";

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), "utf8");

const DOC = readSaved(frozen("version-1.pagerank.json"));
const {
  "record/frozen": record,
  "graph/frozen": graph,
  "places/frozen": places,
} = JSON.parse(frozen("record-v1.json"));

test("a record of version 1 always opens, whole", () => {
  expect(readRecord({ record, parts: { graph, places } })).toEqual(DOC);
});

test("a document reads back from the parts that are written today", () => {
  const parts = {
    graph: writePart({ graph: DOC.graph }).text,
    places: writePart({ positions: DOC.positions, pinned: DOC.pinned }).text,
  };
  expect(readRecord({ record: { ...record, rest: writeRest(DOC).text }, parts })).toEqual(DOC);
});

test.each([
  ["is newer", { ...record, version: 2 }, { graph, places }, /newer/],
  ["is gone", undefined, { graph, places }, /damaged or gone/],
  ["has lost a part", record, { graph, places: undefined }, /damaged or gone/],
  ["has a part cut off", record, { graph: graph.slice(0, -9), places }, /cut off/],
])("a record that %s is refused", (_, record, parts, message) => {
  expect(() => readRecord({ record, parts })).toThrow(message);
});

test("a digest is as it was stored, and changes with any one character", () => {
  expect(digestOf(graph)).toBe(record.digests.graph);
  const changed = [...graph].map((_, at) => digestOf(`${graph.slice(0, at)}~${graph.slice(at + 1)}`));
  expect(new Set([digestOf(graph), ...changed]).size).toBe(graph.length + 1);
});

test("so does one that names its first nodes", () => {
  const named = JSON.parse(frozen("record-names-v1.json"))["record/frozen"];
  expect(readRecord({ record: named, parts: { graph, places } })).toEqual(DOC);
});
