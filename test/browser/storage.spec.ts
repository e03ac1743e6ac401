import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Explorer, PAGE_FILE } from "./explorer";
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
  expect(await finalRanks(explorer, "big.csv")).toEqual(ranks);
  await explorer.command("Recent documents");
  await expect(recent(explorer)).toHaveText(["big.csv"]);
});

test("a later visit opens the latest work, and a link leaves it in the recent list", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await openAndSave(explorer, "mine.txt", "a>b, b>c");
  await page.reload();
  await explorer.set("Dead ends", "leak");
  await saved(explorer);
  const later = await newTab(explorer);
  await expect(later.page).toHaveTitle(/^mine\.txt/);

  const linked = await newTab(explorer, "edges=p>q&title=Theirs");
  await linked.command("Recent documents");
  await expect(recent(linked)).toHaveText(["mine.txt"]);
  await expect(recent(linked, "Looked at").first()).toHaveText("Theirs");
  await recent(linked).click();
  expect(Object.keys(await finalRanks(linked, "mine.txt"))).toEqual(["c", "b", "a"]);
  await expect(linked.setting("Dead ends")).toHaveValue("leak");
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

test("walking through an article is not work, and an edit is", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=end&tab=article");
  await explorer.click("Next stop");
  await explorer.command("Recent documents");
  await expect(recent(explorer, "Looked at")).toHaveCount(1);
  await expect(recent(explorer)).toHaveCount(0);
  await page.keyboard.press("Escape");
  await explorer.graph.press("n");
  await explorer.command("Recent documents");
  await expect(recent(explorer)).toHaveCount(1);
});

test("the oldest work makes way, and removing asks first", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=end");
  await saved(explorer);
  const earlier = Array.from({ length: 15 }, (_, index) => index + 1).map((count) => [
    `record/${count}`,
    { ...RECORD["record/frozen"], key: String(count), title: `${count}.txt`, savedAt: count },
  ]);
  await store(page, Object.fromEntries(earlier));
  await openAndSave(explorer, "16.txt", "a>b");
  await explorer.command("Recent documents");
  // A file counts as work only once it is edited.
  await expect(recent(explorer).last()).toHaveText("1.txt");
  await page.keyboard.press("Escape");
  await explorer.graph.press("n");
  await explorer.command("Recent documents");
  await expect(recent(explorer)).toHaveCount(15);
  await expect(recent(explorer).last()).toHaveText("2.txt");
  await explorer.click("Remove 2.txt");
  await explorer.click("Remove for good: 2.txt");
  await expect(recent(explorer).last()).toHaveText("3.txt");
  await expectSoundDialog(page);
});

test("a record of version 1 opens; a newer or damaged one says so and is left", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=end");
  await saved(explorer);
  const record = RECORD["record/frozen"];
  await store(page, {
    ...RECORD,
    "record/newer": { ...record, key: "newer", title: "Newer", version: 2, savedAt: 2e12 },
    "record/cut": { ...record, key: "cut", title: "Cut" },
    "graph/cut": RECORD["graph/frozen"].slice(0, -30),
    "places/cut": RECORD["places/frozen"],
  });
  const tab = await newTab(explorer);
  await expect(tab.alert).toContainText("newer PageRank Explorer");
  await expect(tab.page).toHaveTitle(/^Four pages/);

  await tab.command("Recent documents");
  await recent(tab).getByText("Cut").click();
  await expect(tab.alert).toContainText("cut off");
  await tab.command("Recent documents");
  await expect(recent(tab)).toHaveCount(3);
  await recent(tab).getByText("A frozen sample").click();
  await expect(tab.table.getByRole("rowheader", { name: "Zoë" })).toBeVisible();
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

test("with storage full, earlier work stays, and saving goes on once there is room", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=end");
  await openAndSave(explorer, "first.txt", "a>b");
  await openAndSave(explorer, "second.txt", "b>c");
  await page.evaluate(() => {
    const { put, delete: remove } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No room.", "QuotaExceededError");
    };
    IDBObjectStore.prototype.delete = function (key) {
      IDBObjectStore.prototype.put = put;
      return remove.call(this, key);
    };
  });
  await explorer.openFile("third.txt", "c>d");
  await expect(explorer.button("Not saving")).toBeVisible();
  await explorer.command("Recent documents");
  await expect(page.getByRole("dialog")).toContainText("storage is full");
  const files = recent(explorer, "Looked at").filter({ hasText: ".txt" });
  await expect(files).toHaveText(["second.txt", "first.txt"]);
  await explorer.click("Remove first.txt");
  await expect(files).toHaveText(["third.txt", "second.txt"]);
  await saved(explorer);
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

test("a saved page opens its own document before stored work, and keeps changes through a reload", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=end");
  await openAndSave(explorer, "big.csv", star(7000));
  await explorer.command("Export");
  const { text } = await downloaded(explorer, "Document as JSON");
  await page.keyboard.press("Escape");
  await openAndSave(explorer, "later.txt", "a>b");
  const pageWith = (name, json) => {
    const [path, markup] = [test.info().outputPath(name), readFileSync(PAGE_FILE, "utf8")];
    const end = markup.lastIndexOf("</body>");
    writeFileSync(
      path,
      `${markup.slice(0, end)}<script type="application/json" id="saved-document">${json}</script>`,
    );
    return pathToFileURL(path).href;
  };

  await explorer.open("", pageWith("big.html", text));
  await expect(page).toHaveTitle(/^big\.csv/);
  await explorer.set("Dead ends", "leak");
  await saved(explorer);
  await page.reload();
  await expect(explorer.setting("Dead ends")).toHaveValue("leak");

  await explorer.open("embed=1&at=end", pageWith("small.html", frozen("version-1.pagerank.json")));
  await expect(explorer.table).toContainText("Zoë");
  await explorer.open("", pageWith("cut.html", text.slice(0, 2000)));
  await expect(explorer.alert).toContainText("cut off");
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
