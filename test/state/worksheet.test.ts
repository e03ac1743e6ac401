import { expect, test } from "vitest";
import { buildModel } from "../../src/rank/model";
import { markAnswer } from "../../src/study/marking/mark";
import { Browser } from "./fakes";

async function sheetOf(tab) {
  const { place, sheet } = tab.state.useWalk.getState();
  let made;
  void tab.state.composeSheet(place.course, sheet).then((composed) => (made = composed));
  await expect.poll(() => tab.answerAll().then(() => made), { interval: 1, timeout: 20_000 }).toBeDefined();
  return made;
}

const sheetAt = async (fragment) => sheetOf(await new Browser().open(fragment));

test("a sheet of exercises names its seed in the address, and comes back the same", async () => {
  const tab = await new Browser().open("lesson=practice&level=2&count=12&print=key");
  const before = await sheetOf(tab);
  expect([before.items.length, tab.key("print"), tab.key("count"), tab.messages.error]).toEqual([
    12,
    "key",
    "12",
    undefined,
  ]);
  expect(tab.state.courseName(tab.state.guidedPlace().course)).toBe(
    `Practice, level 2, seed ${tab.key("seed")}`,
  );
  await tab.reload();
  expect((await sheetOf(tab)).items.map(({ key }) => key)).toEqual(before.items.map(({ key }) => key));
  await tab.do((state) => state.showSheet());
  expect([tab.key("print"), tab.key("count")]).toEqual([null, null]);
});

test.each([
  "lesson=intro",
  "lesson=maths",
  ...[1, 2, 3, 4].map((level) => `lesson=practice&seed=7&count=5&level=${level}`),
])("the key of %s is marked right", async (fragment) => {
  const { items } = await sheetAt(`${fragment}&print=key`);
  const typed = items.filter(({ stop }) => stop.view.ask && stop.view.ask.kind !== "lift");
  expect(typed.length).toBeGreaterThan(3);
  for (const { stop, key } of typed) {
    const { graph, settings } = stop.doc;
    const answer = key.answer ?? key.workings[0].matrix.map((row) => row.join(" ")).join(";");
    expect(markAnswer(graph, buildModel(graph, settings), stop.view.ask, answer).right, stop.title).toBe(
      true,
    );
  }
});

test.each([
  ["edges=A>B,B>A&ask=leader:end", "A or B"],
  ["edges=A>B,B>A,C>A&ask=lift:1:B", expect.stringMatching(/^(add|remove) . → .$/)],
  ["edges=A>B:9,B>A:9&split=raw&ask=total:end", expect.stringMatching(/no answer/)],
])("the key to %s", async (fragment, answer) => {
  expect((await sheetAt(`${fragment}&print=key`)).items[0].key.answer).toEqual(answer);
});

test.each([
  [
    "edges=A>B,A>C&d=0.6&dangling=keep&teleport=A:3,B:1&start=B&ask=rank:1:C",
    "Here d = 0.6. Jumps land on A and B, in the ratio 3 : 1. The rank starts on B. A dead end keeps its rank.",
  ],
  [
    "edges=A>B,B>A&variant=simplified&ask=total:2",
    "Here d = 1: all rank follows the links. Each page starts with 1/2.",
  ],
  ["edges=A>B,B>A&ask=rank:0:A", "Here d = 0.85. Jumps land evenly. All pages start level."],
  [
    "edges=A>B&direction=reverse&ask=matrix:H",
    "A column holds what one page gives. Every link is turned round.",
  ],
])("what is given with %s", async (fragment, text) => {
  const [{ givens, places, stop }] = (await sheetAt(`${fragment}&print=questions`)).items;
  expect(givens.join(" ").replaceAll("\u00a0", " ")).toBe(text);
  expect(places).toHaveLength(stop.doc.graph.ids.length);
});

test("the questions' sheet has no key, no matrix that is asked for, and no claim that answers", async () => {
  const tab = await new Browser().open();
  await tab.openFile(
    "week.md",
    `# W\n\n## One\n\n[scene](#edges=A>B,A>C,B>C,C>A&d=1&show=H&ask=rank:1:C)\n\n## Words alone\n\nRead.\n
## Two\n\n[scene](#show=H,S,G&ask=matrix:S)\n\nC had [1/2](#claim=rank:1:C).`,
  );
  await tab.follow("print=questions");
  await tab.settle();
  const { items } = await sheetOf(tab);
  expect(
    items.map(({ stop, key, matrices }) => [stop.title, key, matrices.map(({ symbol }) => symbol)]),
  ).toEqual([
    ["One", undefined, ["H"]],
    ["Two", undefined, ["H"]],
  ]);
  expect(items[1].withheld).toContain("claim=rank%3A1%3AC");
  await tab.reload();
  expect((await sheetOf(tab)).items).toHaveLength(2);
});

test("a walk that asks nothing is printed whole", async () => {
  const { asks, items } = await sheetAt("example=dead-end&print=questions");
  expect([asks, items.map(({ stop }) => stop.name)]).toEqual([false, ["total", "rules"]]);
});

test.each([
  ["lesson=intro&print=yes", /"print".*questions or key/],
  ["lesson=practice&print=key&count=0", /"count".*1 to 200/],
  ["edges=A>B&print=key", /"print" needs a "lesson"/],
])("%s says what is wrong", async (fragment, message) => {
  expect((await new Browser().open(fragment)).messages.error.text).toMatch(message);
});
