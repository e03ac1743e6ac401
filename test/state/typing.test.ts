import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Browser } from "./fakes";

const LABELLED = `graph [ directed 1
  node [ id 1 label "One" graphics [ x 0 y 0 ] ] node [ id 2 label "Two" graphics [ x 90 y 10 ] ]
  edge [ source 1 target 2 ] ]`;

async function typingIn(fragment, file?) {
  const tab = await new Browser().open(fragment);
  if (file) await tab.openFile("graph.gml", file);
  await tab.do((state) => state.setView({ textOpen: true }));
  const text = () => tab.state.useArrowText.getState().text;
  const type = (typed) => tab.do((state) => state.typeArrowText(typed));
  return { tab, text, type, first: text(), before: tab.doc };
}

test("a letter typed and taken back leaves the document as it was", async () => {
  const { tab, type, first, before } = await typingIn("edges=A>B,B>C,C>B&teleport=A");
  await type(first.replace("A", "Ax"));
  expect(tab.doc.settings.teleport).toBe("");
  expect(tab.doc.positions.get("Ax")).toEqual(before.positions.get("A"));
  await type(first);
  expect(tab.doc).toEqual(before);
  expect(tab.ranks.A).toBeCloseTo(0.15, 9);
  expect(tab.key("teleport")).toBe("A");
});

test("cut and paste keeps labels and places", async () => {
  const { tab, type, first, before } = await typingIn("", LABELLED);
  await type("");
  expect(tab.doc.graph.ids).toEqual([]);
  await type(`${first}2>3`);
  expect(tab.doc.graph.labels).toEqual(["One", "Two", "3"]);
  for (const id of ["1", "2"]) expect(tab.doc.positions.get(id)).toEqual(before.positions.get(id));
});

test("the slider may move between the cut and the paste, and kept runs get their nodes back", async () => {
  const { tab, type, first } = await typingIn("edges=A>B,B>C&start=C&run1=&run1.teleport=B");
  await type("");
  await tab.do((state) => state.setDamping(0.5));
  await type(first);
  expect(tab.doc.settings).toMatchObject({ d: 0.5, start: "C" });
  expect(tab.doc.kept[0].settings.teleport).toBe("B");
});

test("one undo takes back all of the typing, and the text follows", async () => {
  const { tab, text, type, first, before } = await typingIn("edges=A>B&teleport=A");
  for (const typed of ["A>B\nB", "A>B\nB>", "B>C", "B>Cat"]) await type(typed);
  await tab.do((state) => state.undo());
  expect(tab.doc).toEqual(before);
  expect(text()).toBe(first);
});

test("a line that cannot be read changes nothing, and is named", async () => {
  const { tab, type, before } = await typingIn("edges=A>B");
  await type("A>B\nB>C:1/0");
  expect(tab.doc).toBe(before);
  expect(tab.state.useArrowText.getState().error.line).toBe(2);
});

test("a keystroke that is still being read does not land on the next document", async () => {
  const { tab, text } = await typingIn("edges=A>B");
  tab.state.typeArrowText("X>Y");
  await tab.follow("edges=P>Q");
  await tab.settle();
  expect(tab.doc.graph.ids).toEqual(["P", "Q"]);
  expect(text()).toMatch(/^P ?>/);
});

test("text that cannot be read is still there when the box is opened again, until the graph changes", async () => {
  const { tab, text, type } = await typingIn("edges=A>B");
  const show = (textOpen) => tab.do((state) => state.setView({ textOpen }));
  await type("P>Q\nQ>R:1/0");
  await show(false);
  await show(true);
  expect(text()).toBe("P>Q\nQ>R:1/0");
  await show(false);
  await tab.follow("edges=X>Y");
  await show(true);
  expect(text()).toMatch(/^X ?>/);
});

test.each([
  ["a line that cannot be read", "edges=A>B", "A>B:1/0", true],
  ["a node that jumps land on", "edges=A>B&teleport=A", "Ax>B", true],
  ["a node that a kept run starts from", "edges=A>B&run1=&run1.start=A", "Ax>B", true],
  ["a node's label", 'edges=A>B&labels=["One","B"]', "Ax>B", true],
  ["nothing", 'edges=A>B&labels=["One","B"]&teleport=A', "A>Bx", false],
])("leaving in the middle of typing, when that would lose %s", async (_, fragment, typed, warns) => {
  const { tab, type, first } = await typingIn(fragment);
  await type(typed);
  expect(tab.warnsOnLeaving()).toBe(warns);
  await type(first);
  expect(tab.warnsOnLeaving()).toBe(false);
});

test("a reload in the middle of a name brings the text back, and the node then gets all that it had", async () => {
  const { tab, text, type, first, before } = await typingIn('edges=A>B&labels=["One","B"]&teleport=A');
  await type(first.replace("A", "Ax"));
  await tab.reload();
  expect(text()).toMatch(/^Ax/);
  await type(first);
  expect(tab.doc).toEqual(before);
  await tab.reload();
  expect(tab.state.useView.getState().textOpen).toBe(false);
});

test("what a release kept of a half-typed name still comes back", async () => {
  const tab = await new Browser().open("edges=Ax>B");
  tab.close();
  tab.session.set("pagerank-explorer:typing", readFileSync("test/frozen/typing-v1.json", "utf8"));
  tab.load(tab.address, true);
  await tab.settle();
  await tab.do((state) => state.typeArrowText("A>B"));
  expect([tab.doc.graph.labels, tab.doc.settings.teleport]).toEqual([["One", "B"], "A"]);
});

test.each([
  ["Home -> Shop, Blog\nShop -> Home\nBlog -> Home", [expect.stringMatching(/No link was made for "Blog"/)]],
  ["Home -> Shop, Blog", [expect.stringMatching(/"Blog"/)]],
  ["1 -> 2, 3\n2 -> 3\n3 -> 1, 4\n4 -> 1", [expect.stringMatching(/for "3" or "4":/)]],
  ["Home -> Shop\nBlog", []],
  ["A>B, C, D>C", []],
])("a name that is typed as if it were a second target gets a notice: %j", async (text, notices) => {
  const { tab, type } = await typingIn("edges=A>B");
  await type(text);
  expect(tab.state.useArrowText.getState().notices).toEqual(notices);
});
