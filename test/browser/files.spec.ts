import { truncateSync, writeFileSync } from "node:fs";
import { expect, test } from "./fixtures";
import { expectSoundDialog, finalRanks, frozen, star } from "./files";

const START = "edges=X>Y&at=end";

const bestOf = async (explorer, title) => Object.keys(await finalRanks(explorer, title))[0];

test.beforeEach(({ explorer }) => explorer.open(START));

test("a plain file just opens, says how it was read, and is one undo from what was there", async ({
  explorer,
  page,
}) => {
  await explorer.openFile("links.csv", "from;to\nA;B\nB;C\nC;A\nA;C\nA;C");
  await expect(page.getByText("Edge list, semicolons, 3 nodes, 4 links; 1 repeat merged")).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(await bestOf(explorer, "links.csv")).toBe("C");
  await explorer.command("Undo");
  await expect(explorer.table.getByRole("rowheader")).toHaveText([/[XY]/, /[XY]/]);
});

test("the preview changes the columns, the header and the direction, and keeps the settings", async ({
  explorer,
  page,
}) => {
  await explorer.openFile("links.csv", "source,target,via\na,hub,x\nb,hub,x\nc,hub,x");
  expect(await bestOf(explorer, "links.csv")).toBe("hub");
  await explorer.set("Dead ends", "leak");
  await explorer.click("Read differently…");
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("table", { name: "First rows" })).toContainText("via");

  await explorer.choose("First row", "data");
  await expect(dialog).toContainText("6 nodes, 4 links");
  await explorer.click("Detect again");
  await expect(dialog).toContainText("4 nodes, 3 links");
  await explorer.choose("Source", { label: "via" });
  await dialog.getByRole("combobox", { name: "Direction" }).selectOption("reverse");
  await expect(dialog).toContainText("2 nodes, 1 link");
  await explorer.click("Open this way");
  await expect.poll(() => explorer.key("edges")).toContain("hub>x:3");
  expect(explorer.key("dangling")).toBe("leak");

  await explorer.click("Change how the file is read");
  await expect(dialog.getByRole("combobox", { name: "Source" })).toHaveValue("2");
  await expectSoundDialog(page);
});

test("the preview changes the encoding, the separator and the format", async ({ explorer, page }) => {
  // "Аз;Да,b;c" in Windows-1251.
  await explorer.openFile("old.txt", Buffer.from("\xc0\xe7;\xc4\xe0,b;c\nd;e,f;g", "latin1"));
  await expect(page.getByText(/encoding was taken to be Windows-1252/)).toBeVisible();
  await explorer.click("Read differently…");
  await explorer.choose("Encoding", "windows-1251");
  await explorer.choose("Format", "edges");
  await explorer.choose("Separator", "comma");
  await expect(page.getByRole("cell", { name: "Аз;Да", exact: true })).toBeVisible();
  await explorer.choose("Separator", "semicolon");
  await explorer.choose("Format", "adjacency");
  await expect(page.getByRole("dialog")).toContainText("Adjacency list, semicolons, 6 nodes, 4 links");
  await explorer.click("Open this way");
  await expect(explorer.table.getByRole("rowheader", { name: "Да,b" })).toBeVisible();
});

test("one click transposes a matrix", async ({ explorer }) => {
  await explorer.openFile("matrix.csv", ",a,b,c\na,0,0,2\nb,0,0,3\nc,0,0,0");
  await expect.poll(() => explorer.key("edges")).toContain("b>c:3");
  await expect(explorer.button("Read differently…")).toBeVisible();
  await explorer.click("Transpose");
  await expect.poll(() => explorer.key("edges")).toContain("c>b:3");
});

test("a file that fails names its line, changes nothing, and can be mended in the preview", async ({
  explorer,
  page,
}) => {
  const before = await explorer.ranks();
  await explorer.openFile("signed.csv", "source,target,weight\na,b,1\nb,c,-1");
  await expect(explorer.alert).toContainText(/signed\.csv.*line 3.*negative/);
  expect(await explorer.ranks()).toEqual(before);

  await explorer.click("Read differently…");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("negative");
  await expect(explorer.button("Open this way")).toBeDisabled();
  await page.getByRole("dialog").getByRole("combobox", { name: "Weight" }).selectOption("none");
  await explorer.click("Open this way");
  expect(await bestOf(explorer, "signed.csv")).toBe("c");
  await expect(explorer.alert).toHaveCount(0);
});

test("what is no graph is refused for its own reason", async ({ explorer }) => {
  const before = await explorer.ranks();
  const saved = frozen("version-1.pagerank.json");
  for (const [content, cause] of [
    ["", /empty/],
    [Buffer.from("%PDF-1.7\n\0\0\0"), /PDF/],
    [saved.slice(0, 900), /cut off/],
    [saved.replace('"version": 1', '"version": 99'), /newer/],
    [frozen("lesson-v1.json").replace('"stops"', '"steps"'), /lesson/],
  ]) {
    await explorer.openFile("file.json", content);
    await expect(explorer.alert).toContainText(cause);
    await expect(explorer.button("Read differently…")).toHaveCount(0);
  }
  const huge = test.info().outputPath("huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 120e6);
  await explorer.fileInput.setInputFiles(huge);
  await expect(explorer.alert).toContainText("100 MB");
  expect(await explorer.ranks()).toEqual(before);
});

test("a big file shows its progress, and cancelling it leaves the graph", async ({ explorer, page }) => {
  // Cancels from inside the page, at the first sign of progress, so that the test does not race the reader.
  const cancelled = page.evaluate(
    () =>
      new Promise((resolve) => {
        const watch = new MutationObserver(() => {
          const bar = document.querySelector("progress[value][aria-label^=Reading]");
          if (!bar) return;
          watch.disconnect();
          resolve(bar.value);
          bar.parentElement.querySelector("button").click();
        });
        watch.observe(document.body, { subtree: true, childList: true, attributes: true });
      }),
  );
  await explorer.openFile("big.csv", star(900_000));
  expect(await cancelled).toBeLessThan(1);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await explorer.openFile("small.txt", "a>b");
  expect(await bestOf(explorer, "small.txt")).toBe("b");
  await explorer.command("Undo");
  await expect(explorer.table.getByRole("rowheader")).toHaveText([/[XY]/, /[XY]/]);
});

test("a file's labels and positions are used, and its names stay text", async ({ explorer, page }) => {
  const label = "<img src=x onerror=alert(1)>";
  const nodes = [
    { id: "1", label, x: 0, y: 0 },
    { id: "2", label: "Below", x: 0, y: 10 },
  ];
  await explorer.openFile("g.json", JSON.stringify({ nodes, links: [{ source: "1", target: "2" }] }));
  expect(Object.keys(await finalRanks(explorer, "g.json"))).toEqual(["Below", label]);
  const [above, below] = [await explorer.node("1"), await explorer.node("2")];
  expect(below.x).toBeCloseTo(above.x, 0);
  expect(below.y).toBeGreaterThan(above.y);
  await expect(page.locator("img[src=x]")).toHaveCount(0);
});

test("a lesson opens as a lesson, and a reload keeps its stop", async ({ explorer, page }) => {
  const lesson = frozen("lesson-v1.json");
  await explorer.openFile("lesson.json", lesson);
  await expect(page.getByText(JSON.parse(lesson).stops[0].text)).toBeVisible();
  await explorer.click("Next stop");
  await page.reload();
  await expect(page.getByText(JSON.parse(lesson).stops[1].text)).toBeVisible();
});

test("a file can be dropped, and cells can be pasted", async ({ explorer, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["digraph { a -> b }"], "dropped.dot"));
    return data;
  });
  await page.dispatchEvent("body", "dragover", { dataTransfer });
  await expect(page.getByText("Drop a graph file")).toBeVisible();
  await page.dispatchEvent("body", "drop", { dataTransfer });
  expect(await bestOf(explorer, "dropped.dot")).toBe("b");

  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "From\tTo\np\tq\n");
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  expect(await bestOf(explorer, "Pasted graph")).toBe("q");
});

test("text that is no clean file opens beside its graph, and is corrected there", async ({
  explorer,
  page,
}) => {
  await explorer.openFile(
    "web.txt",
    "Aufgabe\nA verlinkt auf B.\nB verlinkt auf C.\nB verlinkt nicht auf C.",
  );
  const dialog = page.getByRole("dialog", { name: "Is this the graph you meant?" });
  await expect(dialog.getByRole("alert")).toContainText("A -> B, C");
  await dialog.getByRole("textbox").fill("Aufgabe.\nA verlinkt auf B.\nB verlinkt auf C.");
  await expect(dialog.locator("mark")).toHaveText(["A", "B", "B", "C"]);
  await expect(dialog.locator("s")).toHaveText("Aufgabe.");
  await explorer.click("Turn the links round");
  await expect(dialog.getByRole("img", { name: "Links: B to A, C to B" })).toBeVisible();
  expect(explorer.key("edges")).toBe("X>Y");
  await expectSoundDialog(page);
  await explorer.click("Open this graph");
  await expect.poll(() => explorer.key("edges")).toContain("C>B");

  await explorer.openFile("rows.txt", "a b c\nb c a\nc a b");
  await expect(dialog).toContainText("left unused holds names");
  await explorer.click("Read as an adjacency list");
  await expect(dialog).toContainText("3 nodes, 6 links");
});

test("a node table joins its links, whichever is opened first", async ({ explorer, page }) => {
  await explorer.openFile("nodes.csv", "Id,Label\n1,Home\n2,Shop\n3,Blog");
  await expect(page.getByText("it is a table of nodes")).toBeVisible();
  await explorer.openFile("links.csv", "Source,Target\n1,2");
  expect(Object.keys(await finalRanks(explorer, "links.csv"))).toEqual(["Shop", "Home", "Blog"]);
  await explorer.openFile("other.csv", "Id,Label\n1,Start\n2,End");
  await expect(explorer.table.getByRole("rowheader")).toHaveText([/Start|End/, /Start|End/]);
});
