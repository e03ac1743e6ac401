import { expect, test } from "vitest";
import { Browser } from "./fakes";

async function withSlowFile() {
  const tab = await new Browser().open("edges=A>B&title=First");
  tab.worker.slow.add("readFile");
  await tab.openFile("slow.txt", "x>y");
  expect(tab.messages.task).toBeDefined();
  return tab;
}

async function finish(tab) {
  tab.worker.slow.clear();
  await tab.settle();
  expect(tab.messages.task).toBeUndefined();
}

test("a slow file opens when nothing else has been chosen", async () => {
  const tab = await withSlowFile();
  await tab.do((state) => state.setDamping(0.5));
  await finish(tab);
  expect(tab.doc.title).toBe("slow.txt");
});

test.each([
  ["an example", (tab) => tab.follow("example=attard"), { example: "attard" }],
  ["a link", (tab) => tab.follow("edges=P>Q&title=Link"), { title: "Link" }],
  ["a blank page", (tab) => tab.state.openBlank(), { title: "Untitled graph" }],
  ["another file", (tab) => tab.openFile("next.txt", "p>q"), { title: "next.txt" }],
  ["Cancel", (tab) => tab.messages.task.cancel(), { title: "First" }],
])("a slow file gives way to %s", async (_, choose, doc) => {
  const tab = await withSlowFile();
  await choose(tab);
  await finish(tab);
  expect(tab.doc).toMatchObject(doc);
  expect(tab.messages.error).toBeUndefined();
});

test("a lesson that is still being read gives way to a link", async () => {
  const tab = await new Browser().open();
  tab.state.startLesson();
  await tab.follow("edges=P>Q");
  await tab.state.courseNamed({ lesson: "intro" });
  await tab.settle();
  expect([tab.doc.graph.ids, tab.state.guidedPlace()]).toEqual([["P", "Q"], undefined]);
});

test("a late layout does not undo a drag", async () => {
  const tab = await new Browser().open("edges=A>B");
  tab.state.tidy();
  await tab.do((state) => state.moveNodes([["A", { x: 777, y: 0 }]]));
  expect(tab.doc.positions.get("A")).toEqual({ x: 777, y: 0 });
});
