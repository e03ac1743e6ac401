import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import { violations } from "./axe";
import { PAGE_FILE, PAGE_URL } from "./explorer";
import { expect, test } from "./fixtures";

const HOSTED = "https://example.edu/course/pagerank.html";

const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

async function saveAsPage({ page }, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as a page" }).click(),
  ]);
  const path = test.info().outputPath(name);
  await download.saveAs(path);
  return path;
}

test("a link from disk says whom it reaches, and is then built on a hosted copy", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&d=0.5&at=3");
  await explorer.command("Copy link");
  await expect(page.getByText("works for nobody else")).toBeVisible();
  expect(await clipboardOf(page)).toBe(`${PAGE_URL}#example=attard&d=0.5&at=3`);

  await explorer.click("Reach others");
  const field = page.getByRole("textbox", { name: "hosted copy" });
  await field.fill("ftp://example.edu/");
  await field.press("Enter");
  await expect(explorer.alert).toContainText("not a web address");
  await field.fill(HOSTED);
  await field.press("Enter");
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  await explorer.click("Copy the embed code");
  await expect(explorer.button("Copied the embed code")).toBeVisible();
  expect(await clipboardOf(page)).toContain(
    `<iframe src="${HOSTED}#example=attard&amp;d=0.5&amp;at=3&amp;embed=1"`,
  );
  expect(await violations(page)).toEqual([]);

  await page.reload();
  await expect(explorer.status).toBeVisible();
  await explorer.command("Copy link");
  await expect.poll(() => clipboardOf(page)).toBe(`${HOSTED}#example=attard&d=0.5&at=3`);
});

test("a saved page opens on its document, and can be saved again", async ({ explorer, page, browser }) => {
  const name = "</script><!-- $& é";
  await explorer.open(`${new URLSearchParams({ edges: `"${name}">B, B>C`, d: "0.5", at: "end" })}`);
  const ranks = await explorer.ranks();
  expect(Object.keys(ranks)).toContain(name);

  const sizes = [];
  for (const file of ["first.html", "second.html"]) {
    await explorer.command("Share");
    const path = await saveAsPage(explorer, file);
    sizes.push(readFileSync(path).length);
    await explorer.open("", pathToFileURL(path).href);
    await explorer.click("Last step");
    await expect.poll(() => explorer.ranks()).toEqual(ranks);
  }
  expect(sizes[1]).toBe(sizes[0]);

  // A student's browser has none of this one's stored work.
  const student = await browser.newPage();
  await student.goto(page.url().replace(/#.*/, ""));
  await expect(student.getByRole("rowheader", { name })).toBeVisible();
  await student.close();
});

test("a saved page has the name, step and groups that it was given, and opens as a file too", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B,B>C&at=2&group=structure");
  await explorer.command("Share");
  await page.getByLabel("Name of this graph").fill("Week 3");
  await page.keyboard.press("Enter");
  const path = await saveAsPage(explorer, "named.html");
  await explorer.open("", pathToFileURL(path).href);
  await expect(explorer.status).toContainText("Step 2");
  await expect(page.getByRole("combobox", { name: "Group by" })).toHaveValue("structure");
  await explorer.command("New");
  await explorer.fileInput.setInputFiles(path);
  await expect(page).toHaveTitle(/^Week 3/);
});

test("a page saved during a lesson starts that lesson", async ({ explorer, browser }) => {
  await explorer.open("lesson=maths&stop=3");
  await explorer.command("Share", "The maths of PageRank");
  const student = await browser.newPage();
  await student.goto(pathToFileURL(await saveAsPage(explorer, "lesson.html")).href);
  await expect(student.getByRole("heading", { name: "The adjacency matrix" })).toBeVisible();
  await expect(student.locator(".katex").first()).toBeVisible();
  await student.close();
});

test("a graph too big for a link goes as a page or a file", async ({ explorer, page, browser }) => {
  await explorer.open("example=attard&at=0");
  await explorer.openFile("star.csv", Array.from({ length: 9000 }, (_, node) => `n${node},hub`).join("\n"));
  await expect(explorer.table).toContainText("n1");
  await explorer.command("Copy link");
  await expect(page.getByRole("dialog")).toContainText("too big for a link");
  await expect(explorer.button("Export a file")).toBeVisible();

  const student = await browser.newPage();
  await student.goto(pathToFileURL(await saveAsPage(explorer, "star.html")).href);
  await expect(student.getByText("of 9,001")).toBeVisible();
  await student.close();
});

test("served on 127.0.0.1, it says that the link reaches nobody else", async ({ explorer, page }) => {
  const server = createServer((_, response) =>
    response.setHeader("content-type", "text/html").end(readFileSync(PAGE_FILE)),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await explorer.open("example=attard&at=3", `http://127.0.0.1:${server.address().port}/`);
    await explorer.command("Share");
    await expect(page.getByRole("dialog")).toContainText("served to this computer alone");
    await expect(page.getByRole("img", { name: "QR code" })).toBeHidden();
  } finally {
    server.close();
  }
});
