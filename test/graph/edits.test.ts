import { describe, expect, test } from "vitest";
import { parseArrows, writeArrows } from "../../src/formats/grammars/arrowText";
import * as edits from "../../src/graph/edits";

const read = (text) => parseArrows(text).graph;
const text = (graph) => writeArrows(graph, ",");

describe("an edit gives a new graph and leaves the old one", () => {
  test.each([
    ["adding a node", (graph) => edits.addNode(graph, edits.freeName(graph)), "A>B:2,B>A:3,B>D,C"],
    ["renaming", (graph) => edits.renameNode(graph, 1, "  Cafe\u0301 "), "A>Café:2,Café>A:3,Café>D"],
    ["removing a node", (graph) => edits.removeNodes(graph, [0]), "B>D"],
    [
      "adding a link",
      (graph) => edits.setLink(graph, { source: 2, target: 2, weight: 1 }),
      "A>B:2,B>A:3,B>D,D>D",
    ],
    [
      "setting a weight",
      (graph) => edits.setLink(graph, { source: 0, target: 1, weight: 0 }),
      "A>B:0,B>A:3,B>D",
    ],
    ["removing a link", (graph) => edits.removeLinks(graph, [[1, 2]]), "A>B:2,B>A:3,D"],
    ["reversing", (graph) => edits.reverseLinks(graph, [[1, 2]]), "A>B:2,B>A:3,D>B"],
    ["reversing one of a pair", (graph) => edits.reverseLinks(graph, [[0, 1]]), "A>B:3,B>A:2,B>D"],
  ])("%s", (_, edit, expected) => {
    const graph = read("A>B:2,B>A:3,B>D");
    expect(text(edit(graph))).toBe(text(read(expected)));
    expect(graph).toEqual(read("A>B:2,B>A:3,B>D"));
  });
});

test("a name must be new and not empty", () => {
  expect(() => edits.renameNode(read("A>B"), 0, "B")).toThrow('already a node named "B"');
  expect(() => edits.renameNode(read("A>B"), 0, " ")).toThrow("needs a name");
});

test("a node with a label of its own keeps its id", () => {
  const renamed = edits.renameNode({ ...read("1>2"), labels: ["Home", "Shop"] }, 0, "Shop");
  expect([renamed.ids, renamed.labels]).toEqual([
    ["1", "2"],
    ["Shop", "Shop"],
  ]);
});
