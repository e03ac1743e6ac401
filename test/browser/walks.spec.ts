import { readFileSync } from "node:fs";
import { ATTARD } from "../../src/content/examples/attard";
import { CUNNINGHAM } from "../../src/content/examples/cunningham";
import { IN_OUT } from "../../src/content/examples/inOut";
import { PYRRON } from "../../src/content/examples/pyrron";
import { WIKIPEDIA } from "../../src/content/examples/wikipedia";
import { violations } from "./axe";
import { expect, test } from "./fixtures";
import { studentAt } from "./lesson";

const numbersOn = (page) => page.getByRole("group", { name: "The numbers of this stop" });

for (const { id, printed } of [ATTARD, PYRRON, IN_OUT, CUNNINGHAM, WIKIPEDIA]) {
  test(`each stop of ${id} shows its equations and printed numbers, and the first its source`, async ({
    explorer,
    page,
  }) => {
    const { region, title, next } = studentAt(explorer);
    const walk = readFileSync(new URL(`../../src/content/walks/${id}.md`, import.meta.url), "utf8");
    await explorer.open(`example=${id}&stop=1`);
    for (const [index, text] of walk.split("\n## ").slice(1).entries()) {
      const [, heading, name] = /(.*) \{#(.*)\}/.exec(text);
      if (index > 0) await next();
      await expect(title).toHaveText(heading);
      await expect(region.locator(".katex-display")).toHaveCount(Math.floor(text.split("$$").length / 2));
      await expect(region.locator("a")).toHaveCount(index === 0 ? 1 : 0);
      await expect(numbersOn(page).locator("caption b")).toHaveText(
        (printed[name] ?? []).map(({ label }) => label),
      );
    }
  });
}

test("the in-out paper has Table 1 in its tab, with each difference a click away", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=in-out");
  await expect(page.getByRole("table", { name: "Proposed, d = 0.85" })).toContainText("All 5 agree");
  for (const equation of ["Equation 10", "Equation 3"]) {
    await explorer.click(equation);
    await expect(explorer.status).toHaveText(/^Diverged/);
    await explorer.click("“Weighted”");
    await expect(numbersOn(page).getByRole("row", { name: "differs from" })).toHaveText(/B0.3638≠ 0.3538/);
  }
  await explorer.choose("Stop", { label: "6. Table 2: all three, d = 0.85" });
  await expect(
    page.getByRole("img", { name: /For Original; Weighted; Proposed. A: 1.477\d+, 0.700\d+, 0.534\d+/ }),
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
  await explorer.open("example=attard&tab=convergence");
  await explorer.setDamping("0.9");
  await expect.poll(() => explorer.key("d")).toBe("0.9");
  await expect.poll(() => explorer.key("tab")).toBe("convergence");
  await page.reload();
  await expect(page.getByRole("tabpanel", { name: "Convergence" })).toBeVisible();
});

test("a lesson in JSON opens from a file, and its words stay text", async ({ explorer }) => {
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
  await expect(studentAt(explorer).region).toContainText("<b>Votes</b>");
  await expect.poll(async () => (await explorer.ranks()).A).toBeCloseTo(3 / 8, 12);
});

test("a click on a link of a figure says where its share comes from", async ({ explorer, page }) => {
  await explorer.open("edges=A>B:3&pos=0,0;600,0&d=1&dangling=keep&at=0&embed=1&show=why");
  await page.getByRole("img", { name: "Graph", exact: true }).click();
  await expect(page.getByText("Total weight of A's links")).toBeVisible();
});

test("a chart of the stop before is seen to be waiting, and is gone once it is not", async ({
  explorer,
  page,
}) => {
  const { title, next } = studentAt(explorer);
  const chart = page.getByRole("region", { name: "Chart", exact: true });
  await explorer.open("example=cycle&stop=cycle&at=end");
  await expect(chart.getByRole("img", { name: /^Over 60 steps/ })).toBeVisible();
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const held = [];
    Worker.prototype.postMessage = function (...parts) {
      held.push(() => postMessage.apply(this, parts));
    };
    window.release = () => {
      Worker.prototype.postMessage = postMessage;
      held.forEach((send) => send());
    };
  });
  await next();
  await expect(title).toHaveText("Damping calms it");
  await expect(chart.locator("[aria-busy=true]")).toHaveCSS("opacity", "0.25");
  await expect(page.getByRole("note", { name: "Caption" })).toHaveCSS("opacity", "0.25");

  const onceReady = await chart.evaluate(
    (panel) =>
      new Promise((resolve) => {
        new MutationObserver(
          () =>
            panel.querySelector("[aria-busy=true]") ||
            resolve(panel.querySelector("div[role=img]").ariaLabel),
        ).observe(panel, { subtree: true, attributeFilter: ["aria-busy"] });
        window.release();
      }),
  );
  expect(onceReady).toMatch(/A from 0.2500 to 0.33/);
});
