import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { stopDoc } from "../../src/content/lessons/fromJson";
import { readWalk } from "../../src/document/lesson/json";
import { isLesson } from "../../src/document/lesson/lesson";
import { parseMarkdown } from "../../src/document/lesson/parser";
import { plainText } from "../../src/document/lesson/tree";
import { checkPrinted } from "../../src/study/printed/printed";

const FROZEN = readFileSync(new URL("../frozen/lesson-v1.json", import.meta.url), "utf8");

const writeLesson = (walk) => JSON.stringify({ format: "pagerank-explorer-lesson", version: 1, ...walk });

const withStop = (changes) =>
  writeLesson({
    title: "T",
    stops: [
      { title: "F", text: "", edges: "A>B" },
      { title: "S", text: "", edges: "A>B", ...changes },
    ],
  });

it("reads a lesson of version 1", () => {
  const { title, stops } = readWalk(FROZEN);
  const shown = (words) => words && plainText(parseMarkdown(words));
  const asWritten = stops.map((stop) => ({ ...stop, text: shown(stop.text), task: shown(stop.task) }));
  expect({ title, stops: asWritten }).toEqual({
    title: "Week 3: dead ends",
    stops: JSON.parse(FROZEN).stops,
  });
  expect(stopDoc(stops[0])).toMatchObject({ example: "dead-end", settings: { d: 1, dangling: "leak" } });
  const { graph, settings, kept, pinned, positions } = stopDoc(stops[1]);
  expect(kept.map((run) => [run.name, run.settings.d])).toEqual([
    ["Leaking", 0.5],
    [undefined, 0.9],
  ]);
  expect([pinned.size, positions.get("C")]).toEqual([3, { x: 110, y: 190 }]);
  expect(stops[1].printed.map((printed) => checkPrinted(graph, settings, printed).agrees)).toEqual([
    true,
    true,
  ]);
});

it("reads one with a byte-order mark, and keeps its plain text from being taken for Markdown", () => {
  const text = "1. *not* a list, $5 or $6, <b>[x](http://y)</b> \\ # _z_";
  const [, stop] = readWalk(`\ufeff${withStop({ text })}`).stops;
  expect(parseMarkdown(stop.text).children).toMatchObject([
    { type: "paragraph", children: [{ value: text }] },
  ]);
});

it("tells a lesson from other text, even a broken one", () => {
  const texts = [FROZEN, `\ufeff${FROZEN.slice(0, 80)}`, '{"format": "pagerank-explorer"}', "A>B"];
  expect(texts.map(isLesson)).toEqual([true, true, false, false]);
});

it("keeps names that JavaScript knows, and takes settings as a link writes them", () => {
  const layout = JSON.parse('{"__proto__": [1, 2], "constructor": [3, 4]}');
  const [, stop] = readWalk(
    withStop({ edges: "__proto__>constructor", layout, settings: { d: "0.5", scale: 1 } }),
  ).stops;
  expect([...stopDoc(stop).positions.keys()]).toEqual(["__proto__", "constructor"]);
  expect(stop.settings).toEqual({ d: 0.5, scale: "1" });
});

it.each([
  [FROZEN.slice(0, 200), /not valid JSON/],
  ["[]", /not a lesson/],
  [FROZEN.replace('"version": 1', '"version": 2'), /version 2.*newer/],
  [writeLesson({ title: "T", stops: [] }), /"stops" must hold at least one stop/],
  [writeLesson({ title: "T", stops: ["hello"] }), /Stop 1 must be an object/],
  [withStop({ text: undefined }), /^Stop 2 lacks "text"\.$/],
  [withStop({ taks: "x" }), /^Stop 2 has an unknown key, "taks"\.$/],
  [withStop({ edges: undefined }), /Stop 2 needs a graph/],
  [withStop({ edges: "A>" }), /Stop 2: "edges" cannot be read/],
  [withStop({ settings: { d: 2 } }), /Stop 2: "settings".*d must be a number from 0 to 1/],
  [withStop({ settings: { damping: 0.5 } }), /no setting "damping"/],
  [withStop({ tab: "chart" }), /Stop 2: "tab" must be convergence/],
  [withStop({ at: "last" }), /Stop 2: "at" must be a step/],
  [withStop({ layout: { A: [1, "up"] } }), /Stop 2: "layout.A.1" must be two numbers/],
  [withStop({ select: "Z" }), /Stop 2: "select" names "Z"/],
  [withStop({ example: "nope" }), /Stop 2: "example" must be one of attard, not "nope"/],
  [
    withStop({ printed: [{ kind: "ranks", label: "", values: { A: 0.5 } }] }),
    /"printed.0.values.A" must be text/,
  ],
])("names the fault (%#)", (text, message) => {
  expect(() => readWalk(text, ["attard"])).toThrow(message);
});

it("a comma too many is found by its line, and a lesson without its format is still taken for one", () => {
  expect(() => readWalk('{"title": "a,]",\n"stops": [1,\n]}')).toThrow(/on line 2, a comma/);
  expect(isLesson('{"title": "T", "stops": [{"title": "S"}]}')).toBe(true);
  expect(isLesson('{"stops": [{"title": "S"}], "links": []}')).toBe(false);
});
