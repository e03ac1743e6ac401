import { expect, test } from "vitest";
import { writeSaved } from "../../src/document/saved";
import { Browser } from "./fakes";

const GRAPH = `edges=I>A,A<>B,B>D&columns=${JSON.stringify([{ name: "Side", values: ["l", "l", "r", ""] }])}&at=end`;

const drawn = (tab) => tab.state.figureNow().nodes.map(({ name }) => name);

test("a link draws groups, which follow the settings and stay in the address", async () => {
  const tab = await new Browser().open(`${GRAPH}&draw=groups&select=Core`);
  expect(drawn(tab)).toEqual(["Into the core", "Core", "Dead ends"]);
  expect(["group", "draw", "select"].map(tab.key)).toEqual(["structure", "groups", "Core"]);
  await tab.do((state) => state.changeSettings({ direction: "both" }));
  expect(drawn(tab)).toEqual(["Core"]);

  await tab.do((state) => state.groupBy("column:Side"));
  await tab.reload();
  expect(drawn(tab).toSorted()).toEqual(["None", "l", "r"]);
  await tab.do((state) => state.openGroup("l"));
  expect(drawn(tab)).toEqual(["I", "A"]);
  const { colours } = tab.state.useDrawn.getState();
  expect(colours.get("I")).toBe(colours.get("A"));
  expect(colours.get("I")).not.toBe(colours.get("B"));
  expect(tab.doc.positions.size).toBeGreaterThanOrEqual(2);
});

test.each([
  ["group=column:Age&draw=groups", /no column "Age": it has "Side"/],
  ["group=size", /structure, folder, clusters or column:Side/],
  ["draw=blobs", /nodes or groups/],
  ["draw=groups&select=Traps", /no group "Traps".*"Into the core", "Core" and "Dead ends"/],
])("%s is refused, with what there is", async (keys, message) => {
  const tab = await new Browser().open(`${GRAPH}&${keys}`);
  expect(tab.messages.error.text).toMatch(message);
});

test("clusters show their progress, and can be cancelled", async () => {
  const tab = await new Browser().open(GRAPH);
  tab.worker.slow.add("findGroups");
  await tab.do((state) => state.groupBy("clusters"));
  await tab.do(() => tab.messages.task.cancel());
  expect([tab.messages.task, tab.messages.error, tab.key("group")]).toEqual([undefined, undefined, null]);
});

test("a graph too big for a link keeps its groups through a reload", async () => {
  const tab = await new Browser().open();
  const rows = Array.from({ length: 6500 }, (_, node) => `n${node + 1},n${node % 2}`);
  await tab.openFile("big.csv", ["n0,n1", ...rows].join("\n"));
  await tab.do((state) => state.drawGroups());
  const before = drawn(tab);
  await tab.reload();
  expect([tab.key("edges"), drawn(tab)]).toEqual([null, before]);
  expect(before).toContain("Into the core");
});

test("a saved page opens on its groups", async () => {
  const document = writeSaved((await new Browser().open(GRAPH)).doc);
  const opened = (view) => new Browser().open("", { document, at: "end", ...view });
  expect(drawn(await opened({ group: "column:Side", draw: "groups" })).toSorted()).toEqual([
    "None",
    "l",
    "r",
  ]);
  expect(drawn(await opened({ group: "", draw: "" }))).toEqual(["I", "A", "B", "D"]);
});
