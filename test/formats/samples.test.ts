import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FORMAT_NAMES, readGraph } from "../../src/formats/read";
import { eachLink, labelOf } from "../../src/graph/graph";

const FOLDER = new URL("../../public/samples/", import.meta.url);
const NAMES = readdirSync(FOLDER);

const read = (name) => readGraph(new Uint8Array(readFileSync(new URL(name, FOLDER))));

test.each(NAMES)("the sample %s is the four-page graph, with no question asked", (name) => {
  const { graph, doubt } = read(name);
  // Matrix Market has numbers for names.
  const letterOf = (node) => labelOf(graph, node).replace(/\d/, (number) => " ABCD"[number]);
  const links = [...eachLink(graph)].map(
    ({ source, target, weight }) => `${letterOf(source)}>${letterOf(target)}:${weight}`,
  );
  expect(links.sort()).toEqual(["A>B:1", "A>C:1", "B>C:1", "C>A:1", "C>D:1"]);
  expect(graph.ids).toHaveLength(4);
  expect(doubt).toBeUndefined();
});

test("every format has a sample", () => {
  expect(new Set(NAMES.map((name) => read(name).choices.format))).toEqual(new Set(FORMAT_NAMES));
});
