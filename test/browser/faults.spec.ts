// The page under a translator, a fault, an old browser and another keyboard.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { Explorer, PAGE_FILE } from "./explorer";
import { downloaded } from "./files";
import { expect, test } from "./fixtures";

/** Puts each text in «», now and whenever it changes. Chrome wraps it in `font`; Firefox and Safari replace the node. */
function translate(way) {
  function translateAll() {
    const walker = document.createTreeWalker(document.getElementById("root"), NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (!text.data.trim() || text.data.startsWith("«") || text.parentElement.closest("svg, [translate=no]"))
        continue;
      const words = `«${text.data}»`;
      text.replaceWith(
        way === "font" ? Object.assign(document.createElement("font"), { textContent: words }) : words,
      );
    }
  }
  new MutationObserver(translateAll).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  translateAll();
}

/** Text with a sibling is what React loses hold of. Formulas are set by KaTeX, outside React. */
const looseTexts = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("#root *:not(.katex *, svg *)")]
      .filter(({ childNodes }) => childNodes.length > 1)
      .flatMap(({ childNodes }) => [...childNodes].filter((node) => node instanceof Text && node.data.trim()))
      .map(({ data }) => data),
  );

for (const way of ["font", "text"])
  test(`under a translator that puts in ${way}, the words are translated and the numbers stay live`, async ({
    explorer,
    page,
  }) => {
    await explorer.open("edges=Home>News,Home>Wiki,News>Wiki,Wiki>Home&at=0&select=Wiki");
    await page.evaluate(translate, way);
    for (const key of ["ArrowRight", "ArrowRight", "]", "End"]) await page.keyboard.press(key);
    await expect(explorer.status).toHaveText(/^«Converged after \d+/);
    await explorer.setDamping("0.5");
    await expect(explorer.table.getByRole("row").filter({ hasText: "Wiki" })).toContainText("0.3846");
    await expect(explorer.table.getByRole("rowheader")).toHaveText(["Wiki", "Home", "News"]);
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await page.keyboard.press("ArrowLeft");
      expect(await looseTexts(page)).toEqual([]);
    }
    await page.getByRole("button", { name: "Menu" }).click();
    await expect(page.getByRole("menuitem").first()).toContainText("«");
    expect(await looseTexts(page)).toEqual([]);
    await page.keyboard.press("Escape");

    await page.evaluate(() => (location.hash = "lesson=intro"));
    const lesson = page.getByRole("region", { name: "Lesson" });
    for (let stop = 1; stop < 6; stop++) {
      const heading = await lesson.getByRole("heading").first().textContent();
      await page.getByRole("button", { name: "Next stop" }).click();
      await expect(lesson.getByRole("heading").first()).not.toHaveText(heading);
      expect(await looseTexts(page)).toEqual([]);
    }
    await expect(explorer.alert).toHaveCount(0);
  });

test("a fault at the root keeps the document, which can be saved, and Try again brings the page back", async ({
  page,
}) => {
  const explorer = new Explorer(page);
  await explorer.open("edges=A>B,B>C&at=end");
  await page.evaluate(() => {
    const set = () => {
      throw new Error("Out of order");
    };
    Object.defineProperty(document, "title", { set, configurable: true });
    location.hash = "edges=P>Q&title=Mine&at=end";
  });
  await expect(explorer.alert).toContainText("Out of order");
  expect(JSON.parse((await downloaded(explorer, "Save the document")).text).graph.ids).toEqual(["P", "Q"]);
  await page.evaluate(() => delete document.title);
  await explorer.click("Try again");
  await expect(explorer.table.getByRole("rowheader")).toHaveText(["Q", "P"]);
});

test("a part that failed to load is loaded again, and its stack names its chunk", async ({ page }) => {
  const explorer = new Explorer(page);
  await explorer.open("edges=A>B&at=end");
  await page.evaluate(() => {
    const chunk = document.querySelector("script[id^=HelpDialog]");
    chunk.prepend("if (!window.mended) throw new Error(new Error().stack.split('\\n')[1]);");
  });
  await page.keyboard.press("?");
  await expect(explorer.alert).toContainText(/HelpDialog.*\.js/);
  await page.evaluate(() => (window.mended = true));
  await explorer.click("Try again");
  await expect(page.getByRole("dialog")).toBeVisible();
});

test("a script that cannot start says so, and names the browsers that the README does", async ({ page }) => {
  const path = test.info().outputPath("unreadable.html");
  writeFileSync(path, readFileSync(PAGE_FILE, "utf8").replace(/id="index-[^>]*>/, "$&@@"));
  await page.goto(pathToFileURL(path).href);
  const [oldest] = /Chrome or Edge \d+, Firefox \d+ or Safari \d+/.exec(readFileSync("README.md", "utf8"));
  await expect(page.getByRole("alert")).toContainText(oldest);
});

test("shortcuts work on a Russian layout, and Enter leaves an input method to finish", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B&at=end");
  const names = explorer.table.getByRole("rowheader");
  await explorer.graph.dispatchEvent("keydown", { key: "т", code: "KeyN", bubbles: true });
  await expect(names).toHaveCount(3);
  await explorer.graph.press("F2");
  const field = page.locator("input:focus");
  await field.fill("にほ");
  await field.dispatchEvent("keydown", { key: "Enter", isComposing: true, bubbles: true });
  await field.fill("日本");
  await field.press("Enter");
  await expect(names).toContainText(["日本"]);
  await explorer.graph.dispatchEvent("keydown", { key: "я", code: "KeyZ", ctrlKey: true, bubbles: true });
  await expect(names).toContainText(["C"]);
});
