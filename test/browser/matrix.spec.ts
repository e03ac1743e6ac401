import { VARIANTS } from "../../src/rank/variants";
import { violations } from "./axe";
import { PAGE_URL } from "./explorer";
import { expect, test } from "./fixtures";

const WEB = "edges=A>B,A>C,B>C,C>A,C>D&d=0.8&tab=matrix";

const matrixOn = (page, symbol = "G") => page.getByRole("table", { name: new RegExp(`^${symbol}:`) });
const rowOf = (matrix, name) => matrix.getByRole("row", { name }).getByRole("cell");

test("the chain leads from the links to G, with a column or a row per source", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&at=1`);
  await expect(rowOf(matrixOn(page), /^C/)).toHaveText(["0.4500", "0.8500", "0.0500", "0.2500", "0.4000"]);
  await explorer.click("Row per source");
  const rows = {
    "A: Links": [/^C/, "1 0 0 1 2"],
    "H: Shares": [/^C/, "1/2 0 0 1/2 1"],
    "S: Dead ends treated": [/^D/, "1/4 1/4 1/4 1/4 1"],
  };
  for (const [name, [row, entries]] of Object.entries(rows)) {
    await explorer.click(name);
    await expect(rowOf(matrixOn(page, name[0]), row)).toHaveText(entries.split(" "));
  }
});

test("an article's matrices lie as it prints them", async ({ explorer }) => {
  await explorer.open("example=cunningham&tab=matrix&at=0");
  await expect(explorer.button("Row per source")).toHaveAttribute("aria-pressed", "true");
  await explorer.open("example=attard&tab=matrix&at=0");
  await expect(explorer.button("Column per source")).toHaveAttribute("aria-pressed", "true");
});

test("an entry selects its node, whose terms follow the playhead", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&at=1`);
  await page.getByTitle("A → C:").click();
  const words = page.getByRole("group", { name: "About this matrix" });
  await expect(words).toContainText("C = 0.45×0.2500 + 0.85×0.2500 + 0.05×0.2500 + 0.25×0.2500 = 0.4000");
  await explorer.click("Next step");
  await expect(words).toContainText("C = 0.45×0.2000 + 0.85×0.2000 + 0.05×0.4000 + 0.25×0.2000 = 0.3300");
  expect(await violations(page)).toEqual([]);
});

test("under every variant, the numbers on screen multiply out to the step", async ({ explorer, page }) => {
  for (const variant of Object.keys(VARIANTS)) {
    await explorer.open(`edges=A>B,A>C,B>C,C>B,C>A,C>D&variant=${variant}&tab=matrix&select=C&at=2`);
    await expect(async () => {
      const text = await page
        .getByRole("group", { name: "About this matrix" })
        .locator(".figures")
        .innerText();
      const [sum, divisor = "1"] = text
        .split("=")[1]
        .replace(/[()]|by jumps/g, "")
        .split("÷");
      const terms = sum.split("+").map((term) =>
        term
          .split("×")
          .map(Number)
          .reduce((a, b) => a * b),
      );
      expect(terms.reduce((a, b) => a + b) / Number(divisor), variant).toBeCloseTo(
        (await explorer.ranks()).C,
        2.5,
      );
    }).toPass({ timeout: 15_000 });
  }
});

test("other solvers say how the product relates to them", async ({ explorer, page }) => {
  const words = page.getByRole("group", { name: "About this matrix" });
  await explorer.open(`${WEB}&solver=gauss-seidel&at=1`);
  await expect(words).toContainText("does not step by G");
  await explorer.open("edges=A>B,A>C,B>C,C>A&d=0.5&solver=algebraic&tab=matrix");
  await expect(rowOf(matrixOn(page), /limit/).nth(2)).toHaveText("0.3846");
  await expect(rowOf(matrixOn(page), /^C/).last()).toHaveText("0.3846");
});

test("the eigenvalues follow the damping factor", async ({ explorer, page }) => {
  await explorer.open("edges=A<>B&d=1&tab=matrix&at=0");
  await explorer.click("λ: Eigenvalues");
  await expect(page.getByRole("img", { name: "The largest eigenvalues: 1, −1." })).toBeVisible();
  await expect(page.getByText("need not settle")).toBeVisible();
  await explorer.setDamping("0.1");
  await expect(page.getByRole("img", { name: "The largest eigenvalues: 1, −0.1." })).toBeVisible();
  await expect(page.getByText("digit every 1 step")).toBeVisible();
});

test("a bigger graph gets a picture, and a large one a stated limit", async ({ explorer, page }) => {
  const chain = (count) => `edges=${[...Array(count).keys()].join(">")}&tab=matrix&at=1`;
  await explorer.open(chain(40));
  await page.getByRole("img", { name: "40 by 40" }).hover({ position: { x: 1, y: 1 } });
  await expect(page.getByText("0 → 0: 0.00375")).toBeVisible();
  await explorer.open(chain(201));
  await expect(page.getByText("up to 200 nodes. This graph has 201")).toBeVisible();
});

test("a matrix that is asked for stays unseen, and its wrong cells stay marked until mended", async ({
  explorer,
  page,
}) => {
  // With no run on show, there is no status to wait for.
  await page.goto(`${PAGE_URL}#edges=A>B,A>C,B>C,C>A&show=ranks,H&ask=matrix:H`);
  const cell = (link) => page.getByRole("textbox", { name: `From ${link}` });
  const marked = page.locator('input[aria-invalid="true"]');
  await expect(cell("A to B")).toBeVisible();
  await expect(matrixOn(page, "H")).toBeHidden();
  for (const link of ["A to B", "B to C", "C to A"]) await cell(link).fill("1");
  await explorer.click("Check");
  await expect(marked).toHaveCount(2);
  await cell("A to B").fill("1/2");
  await expect(marked).toHaveCount(1);
  await cell("A to C").fill("0.5");
  await cell("A to C").press("Enter");
  await expect(page.getByRole("status", { name: "Verdict" })).toHaveText(/^Right/);
  await expect(matrixOn(page, "H")).toBeVisible();
});
