import { expect, test } from "vitest";
import { Browser } from "./fakes";

test("jumps that name a node by its label follow it when it is renamed or deleted", async () => {
  const tab = await new Browser().open(
    `edges=1>2,2>3,3>1&labels=${JSON.stringify(["Ant", "Bee", "Cat"])}&teleport=Ant:3,Bee`,
  );
  await tab.do((state) => state.renameNode("1", "Asp"));
  expect(tab.doc.graph.labels).toEqual(["Asp", "Bee", "Cat"]);
  expect(tab.state.currentRun().problem).toBeUndefined();
  expect([...tab.state.currentRun().model.teleport]).toEqual([0.75, 0.25, 0]);

  await tab.do((state) => state.undo());
  await tab.do((state) => state.select({ nodes: ["1"] }));
  await tab.do((state) => state.deleteSelection());
  expect([...tab.state.currentRun().model.teleport]).toEqual([1, 0]);
});
