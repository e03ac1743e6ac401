import { Explorer } from "./explorer";
import { expect, test } from "./fixtures";
import { downloaded, expectSoundDialog, finalRanks, frozen, star } from "./files";

const RECORD = JSON.parse(frozen("record-v1.json"));

const saved = ({ page }) => expect(page.locator("[data-saved=true]")).toBeAttached();

async function openAndSave(explorer, name, content) {
  await explorer.openFile(name, content);
  await expect(explorer.page).toHaveTitle(`${name} · PageRank Explorer`);
  await saved(explorer);
}

async function newTab({ page }, fragment = "") {
  const tab = new Explorer(await page.context().newPage());
  await tab.open(fragment);
  return tab;
}

const recent = ({ page }, group = "Your work") =>
  page.getByRole("dialog").locator("section", { hasText: group }).locator("li b");

/** Puts entries in the page's database, as another version of it would have. */
const store = (page, entries) =>
  page.evaluate(async (entries) => {
    const opening = indexedDB.open("pagerank-explorer");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction("documents", "readwrite");
    for (const [key, value] of Object.entries(entries)) transaction.objectStore("documents").put(value, key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, entries);

test("a graph too big for a link is back after a reload, with its settings", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=end");
  await openAndSave(explorer, "big.csv", star(80_000, "é"));
  await explorer.set("Dead ends", "leak");
  const ranks = await finalRanks(explorer, "big.csv");
  await saved(explorer);
  expect(page.url()).not.toContain("#");

  await page.reload();
  await expect(explorer.setting("Dead ends")).toHaveValue("leak");
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  // With More settings closed again, the table has room for more of its rows.
  expect(await finalRanks(explorer, "big.csv")).toMatchObject(ranks);
  await explorer.command("Recent documents");
  await expect(recent(explorer)).toHaveText(["big.csv"]);
});

test("two tabs that change one document each keep their own", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=end");
  await openAndSave(explorer, "both.csv", star(7000));
  const other = await newTab(explorer);
  await expect(other.page).toHaveTitle(/^both\.csv/);
  await other.set("Dead ends", "leak");
  await saved(other);
  await explorer.set("Link weights", "equal");
  await saved(explorer);

  await other.page.reload();
  await page.reload();
  await expect(other.setting("Dead ends")).toHaveValue("leak");
  await expect(other.setting("Link weights")).toHaveValue("given");
  await expect(explorer.setting("Link weights")).toHaveValue("equal");
  await explorer.openMoreSettings();
  await expect(explorer.setting("Dead ends")).toHaveValue("teleport");
  await explorer.command("Recent documents");
  await expect(recent(explorer)).toHaveText(["both.csv", "both.csv"]);
});

test("a record of version 1 opens from the recent list, and removing work asks first", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=end");
  await saved(explorer);
  await store(page, RECORD);
  await explorer.command("Recent documents");
  await expect(page.getByRole("dialog")).toContainText("Safari clears");
  await expectSoundDialog(page);
  await recent(explorer).getByText("A frozen sample").click();
  await expect(explorer.table.getByRole("rowheader", { name: "Zoë" })).toBeVisible();
  await explorer.command("Recent documents");
  await explorer.click("Remove A frozen sample");
  await explorer.click("Remove for good: A frozen sample");
  await expect(recent(explorer)).toHaveCount(0);
});

test("with storage blocked, the page works and says that it is not saving", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  });
  await explorer.open();
  await explorer.openFile("big.csv", star(7000));
  await finalRanks(explorer, "big.csv");
  await explorer.graph.press("n");
  await explorer.click("Not saving");
  await expect(page.getByText("does not let the page store anything")).toBeVisible();
  await explorer.click("Export the document");
  expect(JSON.parse((await downloaded(explorer, "Document as JSON")).text).graph.ids).toHaveLength(7001);

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  // The next test must not be handed a tab that is half closed.
  await Promise.all([page.waitForEvent("close"), (await asked).accept()]);
});

test("an embedded figure never touches storage", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get: () => console.error(`${name} was used`) });
  });
  await page.clock.install();
  await explorer.open("edges=A>B,B>C&embed=1&at=0");
  await page.evaluate(() => (location.hash = "edges=P>Q&embed=1&at=end"));
  await expect(explorer.table).toContainText("Q");
  await page.clock.runFor(10_000);
  await page.reload();
  await expect(explorer.table).toContainText("Q");
});

test("once it has saved, a paused page sets no timer and sends no job", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open("example=attard&at=end");
  await openAndSave(explorer, "big.csv", star(7000));
  await finalRanks(explorer, "big.csv");
  const callsInAWhile = () =>
    page.evaluate(async () => {
      let count = 0;
      const waited = new Promise((resolve) => setTimeout(resolve, 1000));
      const spied = [
        [window, "setTimeout"],
        [Worker.prototype, "postMessage"],
        [IDBDatabase.prototype, "transaction"],
      ].map(([owner, name]) => ({ owner, name, real: owner[name] }));
      for (const { owner, name, real } of spied)
        owner[name] = new Proxy(real, { apply: (...call) => (count++, Reflect.apply(...call)) });
      await waited;
      for (const { owner, name, real } of spied) owner[name] = real;
      return count;
    });
  await expect.poll(callsInAWhile).toBe(0);
});

test("a reload at once after a quick run of edits loses none of them", async ({ explorer, page }) => {
  await explorer.open("edges=A>B&at=end");
  await page.evaluate(async () => {
    for (const key of "nnn") {
      dispatchEvent(new KeyboardEvent("keydown", { key }));
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  await page.reload();
  await expect(explorer.table.getByRole("rowheader")).toHaveCount(5);
});
