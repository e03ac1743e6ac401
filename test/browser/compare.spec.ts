import { expect, test } from "./fixtures";

const openScores = (page, text) =>
  page
    .getByLabel("Open a file of known scores")
    .setInputFiles({ name: "scores.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test("one click says which weighting changes the winner, and one more plays them", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=link-farm&at=end");
  await explorer.tab("Compare");
  await expect(
    page.getByRole("heading", { name: "First place: Shop, but News with Popularity weights" }),
  ).toBeVisible();
  await explorer.click("Play side by side");
  // Runs that agree share a picture, but each has its column.
  await expect(explorer.table.getByRole("columnheader", { name: /^\S+ weights$/ })).toHaveCount(5);
  await expect(page.getByRole("figure", { name: "Rank in each run, at this step" })).toBeVisible();
});

test("other measures join as columns, with their agreement", async ({ explorer, page }) => {
  await explorer.open("edges=A>B,B>C,C>D&tab=compare");
  await explorer.click("Other measures");
  for (const name of ["In-degree", "Betweenness", "Closeness"]) await page.getByLabel(name).check();
  // Two of six pairs pass through B, and A alone reaches it.
  await expect(explorer.cells("B", "Final values").nth(6)).toHaveText("0.3333");
  await expect(explorer.cells("B", "Final values").nth(5)).toHaveText("1");
  // Three pairs agree and three tie in in-degree: 3 / √(6 · 3).
  await expect(explorer.cells("In-degree", /^Agreement/)).toHaveText(["0.707", "100%"]);
  await page.getByLabel("Leaders compared, k").fill("1");
  await page.keyboard.press("Enter");
  await expect(explorer.cells("Betweenness", /^Agreement/)).toHaveText(["0.000", "0%"]);
});

test("known scores add both NDCG figures, and a file for another graph is refused", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B,B>C,C>D&tab=compare");
  await explorer.click("Other measures");
  await openScores(page, "name,score\nX,1\nY,2\n");
  await expect(explorer.alert).toContainText('no node named "X" or "Y"');
  await openScores(page, "name,score\nA,4\nB,3\nC,2\nD,1\n");
  const gain = (...scores) => scores.reduce((sum, score, place) => sum + score / Math.log2(place + 2), 0);
  const figures = [gain(4, 3, 2), gain(3, 2, 1)].map((best) => (gain(1, 2, 3) / best).toFixed(4));
  await expect(explorer.cells("Given weights", /^Agreement/)).toHaveText(["1.000", "100%", ...figures]);
});

test("a slow measure asks first, shows progress and can be cancelled", async ({ explorer, page }) => {
  const size = 80_000;
  const ring = Array.from({ length: size }, (_, node) => `n${node} n${(node + 1) % size}`);
  await explorer.open("tab=compare");
  await explorer.openFile("ring.txt", ring.join("\n"));
  await expect(page.getByText("spaces, 80,000 nodes")).toBeVisible();
  await explorer.click("Other measures");
  await page.getByLabel("Betweenness").click();
  await expect(page.getByText(/Betweenness may take about \d+ minutes/)).toBeVisible();
  await explorer.click("Compute it");
  await expect(page.getByRole("progressbar", { name: "Betweenness" })).toBeVisible();
  await page.getByRole("tabpanel").getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("checkbox", { name: "Betweenness" })).not.toBeChecked();
});

test("rank is plotted against in-degree", async ({ explorer, page }) => {
  await explorer.open("example=eleven&tab=compare");
  await explorer.click("Rank and in-degree");
  await expect(
    page.getByRole("img", { name: /C: 1 link, rank 0\.3429\. E: 6 links, rank 0\.0809/ }),
  ).toBeVisible();
});

test("runs that go round for ever have no winner", async ({ explorer, page }) => {
  await explorer.open("example=cycle&at=end&tab=compare");
  await expect(page.getByRole("img", { name: /^Given weights: never settles/ })).toBeVisible();
});
