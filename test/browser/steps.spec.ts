import { violations } from "./axe";
import { expect, test } from "./fixtures";

const WEB = "edges=A>B,A>C,B>C,C>A&d=0.5&tab=steps";

const tableOn = (page) => page.getByRole("table", { name: "Steps" });
const rowOf = (page, name) =>
  tableOn(page)
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name, exact: true }) });
const cellsOf = (page, name) => rowOf(page, name).getByRole("cell");

async function copy(explorer, format) {
  await explorer.click(`Copy as ${format}`);
  await expect(explorer.page.getByText(`${format} table copied`)).toBeVisible();
  return explorer.page.evaluate(() => navigator.clipboard.readText());
}

test("steps are in decimals or fractions, and a row moves the playhead", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&at=0`);
  await expect(cellsOf(page, "1")).toHaveText(["0.3333", "0.2500", "0.4167", "1.0000"]);
  await explorer.choose("Decimal places", "6");
  await expect(cellsOf(page, "1").first()).toHaveText("0.333333");
  await explorer.click("Fractions");
  await expect(cellsOf(page, "2")).toHaveText(["3/8", "1/4", "3/8", "1"]);
  await rowOf(page, "2").click();
  await expect(rowOf(page, "2")).toHaveAttribute("aria-current", "step");
  expect((await explorer.ranks()).A).toBeCloseTo(3 / 8, 12);
  expect(await violations(page)).toEqual([]);
});

test("copies keep fractions from being dates, and names from being code", async ({ explorer, page }) => {
  const edges = '"=1+1">"a|b", "=1+1">C_1, "a|b">C_1, C_1>"=1+1"';
  await explorer.open(`${new URLSearchParams({ edges })}&d=0.5&tab=steps&at=0`);
  await explorer.click("Fractions");
  await expect(cellsOf(page, "1").first()).toHaveText("1/3");
  const csv = (await copy(explorer, "CSV")).split(/\r?\n/);
  expect([csv[0], csv[2]]).toEqual([`Step,"'=1+1","a|b",C_1,Total`, "1,0 1/3,0 1/4,0 5/12,1"]);
  const markdown = await copy(explorer, "Markdown");
  expect(markdown).toContain("| Step | =1+1 | a\\|b | C\\_1 | Total |");
  expect(markdown).toContain("| 1 | 1/3 | 1/4 | 5/12 | 1 |");
  const latex = await copy(explorer, "LaTeX");
  expect(latex).toContain("a\\textbar{}b & C\\_1");
  expect(latex).toContain("$\\frac{5}{12}$");
});

test("long fractions are left off the screen, and copied in full", async ({ explorer, page }) => {
  await explorer.open("example=attard&tab=steps&at=0");
  await explorer.click("Fractions");
  await expect(page.getByText(/From step \d the fractions have over 12 digits/)).toBeVisible();
  await expect(tableOn(page)).not.toContainText(".");
  await expect(cellsOf(page, "1").first()).toBeInViewport();
  expect(await copy(explorer, "Markdown")).toMatch(/\| 7 \| \d{12,}\/\d{13,} \|/);
});

test("each solver has its own steps", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&solver=gauss-seidel&at=0`);
  await explorer.click("Fractions");
  await expect(cellsOf(page, "1")).toHaveText(["1/3", "1/4", "3/8", "23/24"]);
  await explorer.open(`${WEB}&solver=algebraic`);
  await expect(cellsOf(page, "Limit")).toHaveText(["0.3590", "0.2564", "0.3846", "1.0000"]);
  await expect(page.getByText("Exact steps are for the power method")).toBeVisible();
});

test("a long run is windowed around the playhead, and a big graph shows its leaders", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${WEB}&solver=surfer&at=end`);
  await expect(rowOf(page, "2,000")).toBeInViewport();
  expect(await tableOn(page).getByRole("row").count()).toBeLessThan(50);
  await explorer.open(`edges=${[...Array(300).keys()].map((node) => `n${node}>hub`)}&tab=steps&at=end`);
  await expect(tableOn(page).getByRole("columnheader", { name: "hub" })).toBeVisible();
  await expect(page.getByText("the leaders and the selection, of 301 nodes")).toBeVisible();
});
