import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EXAMPLE_DOCS } from "../../src/content/examples";
import { isLesson } from "../../src/document/lesson/lesson";
import { LinkKeys } from "../../src/document/link/keys";
import { readLessonKeys } from "../../src/document/link/lessonKeys";
import { readLink, writeLink } from "../../src/document/link/link";
import { holdingLesson, lessonInPage } from "../../src/document/savedPage";
import { read, SCENES } from "../content/scenes";

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), "utf8");
const LESSON = frozen("lesson-v2.md");

const scenesOf = ({ stops }) =>
  stops.map(({ doc, view }) => writeLink({ ...doc, title: "" }, view, EXAMPLE_DOCS));

it("reads the frozen lesson", async () => {
  const { title, stops } = await read(LESSON);
  expect([title, ...stops.map((stop) => stop.title)]).toEqual([
    "Week 3",
    "One step by hand",
    "The same graph",
    "Who gains?",
    "Lift it",
  ]);
  expect(stops.flatMap(({ slips }) => slips)).toEqual([]);
  expect(stops.map(({ doc }) => [doc.graph.ids.join(""), doc.settings.d])).toEqual([
    ["ABC", 1],
    ["ABC", 1],
    ["ABCDEF", 0.9],
    ["ABCDEF", 0.85],
  ]);
  expect(stops.map(({ view }) => view.ask)).toEqual([
    { kind: "rank", step: 1, node: "C" },
    undefined,
    undefined,
    { kind: "lift", most: 2, node: "A" },
  ]);
  expect(stops[2].view).toMatchObject({ at: "end", tab: "damping", show: ["damping", "chart"] });
  expect(stops.map(({ words }) => words.slice(0, 12))).toEqual([
    "Each page sp",
    "This stop ke",
    "What happens",
    "",
  ]);
});

it("finds it whole in a frozen link and a frozen page", () => {
  const [link, practice] = frozen("lesson-links-v1.txt").trim().split("\n");
  expect(readLessonKeys(new LinkKeys(link))).toMatchObject({ text: LESSON, stop: 3 });
  expect(readLessonKeys(new LinkKeys(practice))).toMatchObject({
    lesson: "practice",
    level: "2",
    seed: 7,
    stop: 4,
  });
  expect(lessonInPage(frozen("lesson-page-v2.html"))).toBe(LESSON);
});

it("finds a lesson of either form in a saved page", () => {
  const json = frozen("lesson-v1.json");
  expect(
    lessonInPage(`<!doctype html><script type="application/json" id="saved-lesson">${json}</script>`),
  ).toBe(json);
  const page = `<!doctype html>${holdingLesson("## </script>")}`;
  expect([lessonInPage(page), isLesson(page), isLesson("<!doctype html><p>")]).toEqual([
    "## </script>",
    true,
    false,
  ]);
});

it.each([
  ["Windows line ends and a byte-order mark", `\ufeff${LESSON.replaceAll("\n", "\r\n")}`],
  ["front matter", `---\ntitle: x\n---\n${LESSON}`],
  ["underlined headings", LESSON.replace(/^## (.*)/gm, "$1\n---")],
  ["spaces in a scene", LESSON.replace("A>B,A>C", "A > B, A>C")],
  [
    "a scene in angle brackets",
    LESSON.replace("(#d=0.85&at=end&ask=lift:2:A)", "(<file:///a b.html#d=0.85&at=end&ask=lift:2:A>)"),
  ],
  [
    "a reference link",
    `${LESSON.replace("(#d=0.85&at=end&ask=lift:2:A)", "[s]")}\n[s]: #d=0.85&at=end&ask=lift:2:A`,
  ],
  [
    "a heading and a scene in code",
    LESSON.replace("This stop", "```\n## No\n[scene](#d=0)\n```\n\n`[a](#d=0)` This stop"),
  ],
])("reads the same with %s", async (_, text) => {
  expect(isLesson(text)).toBe(true);
  const lesson = await read(text);
  expect([lesson.title, scenesOf(lesson)]).toEqual(["Week 3", scenesOf(await read(LESSON))]);
});

it.each([
  ["at=0&show", "at=0&colour=red&show", /^Stop 1, line 5: .*"colour"/],
  ["rank:1:C", "rank:1:Z", /^Stop 1, line 5: .*"ask".*"Z"/],
  ["rank:1:C", "rank:C", /^Stop 1, line 5: .*rank:STEP:NODE/],
  ["show=ranks", "show=table", /^Stop 1, line 5: .*"show".*"table"/],
  ["tab=damping", "tab=pie", /^Stop 3, line 15: .*"tab"/],
  ["d=0.9", "teleport=Q", /^Stop 3, line 15: .*Q/],
  ["[x]", "[ ]", /^Stop 3, line 19: No choice/],
  ["#d=0.85", "#v=9", /^Stop 4, line 25: .*newer/],
])("names the stop and line of a slip, and keeps the rest: %s as %s", async (right, wrong, slip) => {
  const { stops } = await read(LESSON.replace(right, wrong));
  expect(stops).toHaveLength(4);
  expect(stops[2].doc.example).toBe("spider-trap");
  expect(stops.flatMap(({ slips }) => slips)[0]).toMatch(slip);
});

it("refuses a lesson with no stops, too many, or too much text", async () => {
  await expect(read("# T\n\n[scene](#example=attard)")).rejects.toThrow(/no stops/);
  await expect(read("## S\n".repeat(201))).rejects.toThrow(/200 stops at most, and this one has 201/);
  await expect(read(LESSON + "é".repeat(2 ** 19))).rejects.toThrow(/1 MB/);
  expect((await read("## S\n".repeat(200))).stops).toHaveLength(200);
});

it("takes no graph with comments for a lesson", () => {
  const graphs = [
    "# My graph\n## links\nA>B\nB>C",
    "# Directed graph (each pair is saved once).\n## FromNodeId ToNodeId\n0 1\n0 2",
    "# Made from [this](#edges=A>B)\n## links\nA,B",
    "## pages\nhttp://a.org/#example=1 http://b.org/#z=2",
    "# Plan\n\n## Flow\n\nThis is how the pages link.\n\n```mermaid\ngraph LR\nA --> B\n```",
    "---\ntitle: T\n---\ngraph LR\nA --> B",
  ];
  expect(graphs.filter(isLesson)).toEqual([]);
  expect(isLesson("# Week 1\n\n## Votes\n\nEach link is a vote for a page.\n")).toBe(true);
});

it("hides what would answer a question from the start", async () => {
  const [{ doc }] = (await read("## Q\n[scene](#example=site&solver=algebraic&ask=leader:end)")).stops;
  expect([doc.pinned, doc.settings.solver]).toEqual([undefined, "power"]);
});

it("links to a stop by what differs from its scene", () => {
  for (const { doc: scene } of SCENES) {
    const within = { keys: { lesson: "intro", stop: 2 }, scene };
    expect(writeLink(scene, {}, EXAMPLE_DOCS, within)).toBe("lesson=intro&stop=2");
    const doc = { ...scene, settings: { ...scene.settings, d: 0.123 } };
    const link = readLink(writeLink(doc, { at: 1 }, EXAMPLE_DOCS, within), EXAMPLE_DOCS, scene, scene);
    expect([link.doc, link.problems]).toEqual([doc, []]);
  }
});
