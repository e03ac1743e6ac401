import { EXAMPLES } from "../../src/content/examples";
import { LESSON } from "../../src/content/lesson";
import { violations } from "./axe";
import { expect, test } from "./fixtures";

const numbersOn = (page) => page.getByRole("group", { name: "The numbers of this stop" });
const guideOn = (page) => page.getByRole("region", { name: "Guide" });

for (const { id, walk } of EXAMPLES.filter(({ kind }) => kind === "article")) {
  test(`each stop of ${id} shows its words and numbers in the Article tab`, async ({ explorer, page }) => {
    await explorer.open(`example=${id}`);
    const tab = page.getByRole("tabpanel", { name: "Article" });
    for (const [index, { text, printed = [] }] of walk.stops.entries()) {
      if (index > 0) await explorer.click("Next stop");
      await expect(tab).toContainText(text);
      await expect(tab.locator("caption b")).toHaveText(printed.map(({ label }) => label));
      await expect(numbersOn(page).locator("table, figure").first()).toBeVisible();
      await expect(tab).not.toContainText("no longer");
    }
  });
}

test("the in-out paper opens on Table 1, with each difference a click away", async ({ explorer, page }) => {
  await explorer.open("example=in-out");
  await expect(page.getByRole("table", { name: "Proposed, d = 0.85" })).toContainText("All 5 agree");
  for (const equation of ["Equation 10", "Equation 3"]) {
    await explorer.click(equation);
    await expect(explorer.status).toHaveText(/^Diverged/);
    await explorer.click("“Weighted”");
    await expect(numbersOn(page).getByRole("row", { name: "differs from" })).toHaveText(/B0.3638≠ 0.3538/);
  }
  await explorer.click("Next stop");
  await expect(
    page.getByRole("img", { name: /A, Original: 1.4773; A, Weighted: 0.7008; A, Proposed: 0.5343/ }),
  ).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test("after an edit, the tab says so and offers the way back", async ({ explorer, page }) => {
  await explorer.open("example=attard&tab=article&select=F&at=end");
  await expect(numbersOn(page)).toContainText("All 6 agree");
  await explorer.click("Delete");
  await expect(page.getByText("no longer the article's graph")).toBeVisible();
  await expect(numbersOn(page)).toContainText("6 of 6 differ");
  await explorer.click("Restore its graph");
  await expect(numbersOn(page)).toContainText("All 6 agree");
  await explorer.setDamping("0.5");
  await expect(numbersOn(page)).toContainText("6 of 6 differ");
  await explorer.click("Restore them");
  await expect.poll(async () => (await explorer.ranks()).A).toBeCloseTo(0.3681734599108074, 14);
});

test("a link that was copied during play keeps its chart", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open();
  await expect.poll(() => explorer.key("tab")).toBe("convergence");
  await page.reload();
  await expect(page.getByRole("tabpanel", { name: "Convergence" })).toBeVisible();
});

test("the lesson's offer can be declined for good", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  await explorer.click("Dismiss this offer");
  await page.reload();
  await expect(explorer.table).toBeVisible();
  await expect(explorer.button("Take the guided lesson")).toBeHidden();
});

test("a teacher's lesson opens from a file, and its words stay text", async ({ explorer, page }) => {
  const stop = {
    title: "One",
    text: "<b>Votes</b>",
    edges: "A>B, A>C, B>C, C>A",
    settings: { d: 0.5 },
    at: 2,
  };
  await explorer.open("example=attard&at=0");
  await explorer.openFile(
    "week.json",
    JSON.stringify({ format: "pagerank-explorer-lesson", version: 1, title: "Week 3", stops: [stop] }),
  );
  await expect(guideOn(page)).toContainText("<b>Votes</b>");
  await expect.poll(async () => (await explorer.ranks()).A).toBeCloseTo(3 / 8, 12);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the lesson stays in reach from its first stop to its last", async ({ explorer, page }) => {
    await explorer.open("example=attard&at=0");
    await explorer.button("Take the guided lesson").tap();
    await expect(explorer.graph).toBeInViewport({ ratio: 1 });
    await explorer.button("Next step").tap();
    await expect.poll(async () => (await explorer.ranks()).C).toBeCloseTo(0.625, 12);
    await explorer.button("Charts").tap();
    await expect(page.getByRole("tabpanel")).toBeInViewport();
    expect(await violations(page)).toEqual([]);
    for (const { task } of LESSON.stops.slice(1)) {
      await explorer.button("Next stop").tap();
      await expect(guideOn(page).getByText(task)).toBeInViewport({ ratio: 1 });
      await expect(explorer.graph).toBeInViewport();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
    await explorer.button("Finish the lesson").tap();
    await expect(guideOn(page)).toBeHidden();
  });
});
