import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeSaved } from "../../src/document/saved";
import { Browser } from "./fakes";

/** Too long for a link, which would otherwise hold the document. */
const BIG = Array.from({ length: 7000 }, (_, leaf) => `n${(leaf * 7919) ** 2 % 1e9},hub`).join("\n");

const RECORD = JSON.parse(readFileSync("test/frozen/record-v1.json", "utf8"));

async function draw(tab, title) {
  await tab.follow(`edges=A>B&title=${title}`);
  await tab.do((state) => state.addNode());
}

test("work is never dropped by count, and what was only looked at is", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  for (let count = 0; count < 30; count++) await draw(tab, `drawn${count}`);
  for (let count = 0; count < 20; count++) {
    await tab.follow(`edges=A>B${count}&title=link${count}`);
    await tab.do((state) => state.setDamping(0.5));
  }
  expect(browser.titles()).toHaveLength(30);
  expect(browser.titles(false)).toEqual([19, 18, 17, 16, 15, 14, 13, 12].map((count) => `link${count}`));
  expect(browser.timesAskedToPersist).toBe(1);
});

test.each([
  ["arranging it by hand", (state) => state.moveNodes([["a", { x: 5, y: 5 }]]), true],
  ["choosing where jumps land", (state) => state.togglePicked("teleport", "a"), true],
  ["keeping a run", (state) => state.keepRun(), true],
  ["tidying it", (state) => state.tidy(), false],
  ["moving the slider", (state) => state.setDamping(0.3), false],
])("whether %s makes a file the user's work", async (_, change, isWork) => {
  const browser = new Browser();
  const tab = await browser.open();
  await tab.openFile("mine.txt", "a>b, b>c");
  await tab.do(change);
  expect(browser.titles(isWork)).toContain("mine.txt");
  expect(browser.timesAskedToPersist).toBe(Number(isWork));
});

test("walking through an article is not work; what is arranged there is, and the next stop leaves it", async () => {
  const browser = new Browser();
  const tab = await browser.open("example=attard&stop=1");
  const next = () => tab.do((state) => state.nextStop(state.guidedPlace()));
  await next();
  expect(browser.titles()).toEqual([]);
  await tab.do((state) => state.moveNodes([["A", { x: 1234, y: 5 }]]));
  await next();
  const work = browser.documents.records.filter((record) => record.work);
  expect(work).toHaveLength(1);
  await tab.do((state) => state.openStored(work[0]));
  expect(tab.doc.positions.get("A")).toEqual({ x: 1234, y: 5 });
});

test("a later visit opens the latest work, and a link leaves it stored", async () => {
  const browser = new Browser();
  await draw(await browser.open(), "Mine");
  expect((await browser.open()).doc.title).toBe("Mine");
  await browser.open("edges=p>q&title=Theirs");
  expect([browser.titles(), browser.titles(false)[0]]).toEqual([["Mine"], "Theirs"]);
});

test("two tabs that change one document each keep their own", async () => {
  const browser = new Browser();
  const one = await browser.open();
  await one.openFile("both.csv", BIG);
  const other = await browser.open();
  await other.do((state) => state.changeSettings({ dangling: "leak" }));
  await one.do((state) => state.changeSettings({ weights: "equal" }));
  expect(one.address).not.toContain("#");
  await other.reload();
  await one.reload();
  expect(other.doc.settings).toMatchObject({ dangling: "leak", weights: "given" });
  expect(one.doc.settings).toMatchObject({ dangling: "teleport", weights: "equal" });
  expect(browser.titles()).toEqual(["both.csv", "both.csv"]);
});

test("a reload straight after an edit loses nothing, and makes no second copy", async () => {
  const browser = new Browser();
  const tab = await browser.open();
  await draw(tab, "Mine");
  tab.state.addNode();
  tab.state.addNode();
  await tab.reload();
  expect(tab.doc.graph.ids).toHaveLength(5);
  expect(browser.documents.records.filter(({ work }) => work)).toMatchObject([{ nodes: 5 }]);
});

test("when room runs out, what was looked at goes, then the user is asked, and the work waits", async () => {
  const browser = new Browser();
  browser.documents.room = 2;
  const tab = await browser.open();
  await draw(tab, "First");
  await draw(tab, "Second");
  expect([browser.titles(), tab.messages.error]).toEqual([["Second", "First"], undefined]);

  await draw(tab, "Third");
  expect(tab.messages.error.action.label).toBe("Make room");
  await tab.follow("edges=X>Y");
  await tab.settle();
  expect(browser.titles()).toEqual(["Second", "First"]);
  expect(tab.warnsOnLeaving()).toBe(true);

  await tab.do((state) => state.removeStored(browser.documents.records[1].key));
  expect(browser.titles()).toEqual(["Third", "Second"]);
  expect(tab.warnsOnLeaving()).toBe(false);
});

test("a newer or damaged record says so, and is left as it is", async () => {
  const browser = new Browser();
  const [record, graph, places] = ["record", "graph", "places"].map((part) => RECORD[`${part}/frozen`]);
  browser.documents.stored
    .set("newer", { record: { ...record, key: "newer", version: 99, savedAt: 2e12 }, parts: {} })
    .set("cut", { record: { ...record, key: "cut" }, parts: { graph: graph.slice(0, -30), places } });
  const tab = await browser.open();
  expect(tab.messages.error.text).toContain("newer PageRank Explorer");
  expect(tab.doc.example).toBe("four-pages");
  await tab.do((state) => state.openStored({ ...record, key: "cut" }));
  expect(tab.messages.error.text).toContain("cut off");
  expect([...browser.documents.stored.keys()]).toEqual(expect.arrayContaining(["newer", "cut"]));
});

test("a saved page opens its own document before stored work, and keeps changes through a reload", async () => {
  const browser = new Browser();
  const first = await browser.open();
  await first.openFile("big.csv", BIG);
  const document = writeSaved(first.doc);
  await draw(first, "Later");
  first.close();

  const tab = await browser.open("", { document });
  expect(tab.doc.title).toBe("big.csv");
  await tab.do((state) => state.changeSettings({ dangling: "leak" }));
  await tab.reload();
  expect(tab.doc.settings.dangling).toBe("leak");
  const cut = await browser.open("", { document: document.slice(0, 2000) });
  expect(cut.messages.error.text).toContain("cut off");
});

test("an embedded figure writes neither history nor storage", async () => {
  const browser = new Browser();
  const tab = await browser.open("edges=A>B,B>C&embed=1&at=0");
  await tab.do((state) => state.nextStep());
  await tab.do((state) => state.setDamping(0.5));
  await tab.reload();
  expect(tab.writes).toBe(0);
  expect([browser.documents.stored.size, browser.lasting.all.size, tab.session.all.size]).toEqual([0, 0, 0]);
});

test("a record names its first nodes, by their labels", async () => {
  const browser = new Browser();
  const tab = await browser.open('edges=A>B>C&labels=["Home","B","Shop"]');
  await tab.wait(2000);
  expect(browser.documents.records[0].names).toEqual(["Home", "B", "Shop"]);
});
