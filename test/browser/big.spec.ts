import { seededRandom } from "../../src/graph/random";
import { expect, test } from "./fixtures";

/** Each node links to three earlier ones, mostly the earliest. */
function edgeList(nodes) {
  const random = seededRandom(7);
  const rows = ["n0,n1"];
  for (let node = 1; node < nodes; node++) {
    for (let link = 0; link < 3; link++) rows.push(`n${node},n${Math.floor(node * random() ** 3)}`);
  }
  return rows.join("\n");
}

test("a big graph is ranked whole, drawn in part, and searchable", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=end");
  await explorer.openFile("big.csv", edgeList(7115));
  await expect(page.getByText("top 100 of 7,115")).toBeVisible();
  await expect(explorer.status).toHaveText(/^Converged/);
  const ranks = await explorer.ranks();
  expect(Object.keys(ranks).slice(0, 2)).toEqual(["n0", "n1"]);
  expect(Object.keys(ranks).length).toBeLessThan(100);

  await page.getByRole("searchbox", { name: "Find a node" }).fill("n7114");
  await explorer.table.getByRole("button", { name: "n7114" }).click();
  expect((await explorer.ranks()).n7114).toBeCloseTo(0.15 / 7115, 12);
  await explorer.click("Neighbours of n7114");
  await expect(page.getByText(/Drawing n7114 and \d neighbours/)).toBeVisible();
  await explorer.click("Back to the top");
  await explorer.choose("Nodes drawn", "25");
  await expect(page.getByText("top 25 of 7,115")).toBeVisible();
});

test("steps that were not kept are computed again", async ({ explorer }) => {
  // Rank goes round a ring of seven, so each step is known.
  await explorer.open("edges=a>b>c>d>e>f>g>a&d=1&start=a&max-steps=100000&at=70003");
  await expect(explorer.status).toContainText("Step 70,003");
  await expect.poll(async () => (await explorer.ranks()).d).toBe(1);
  await explorer.click("Previous step");
  await expect.poll(async () => (await explorer.ranks()).c).toBe(1);
});

test("a long run can be cancelled, and the next one runs", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open("example=attard&at=end");
  await page.evaluate(() => (location.hash = "edges=A>B&solver=surfer&surfers=1000000&max-steps=1000000"));
  await explorer.click("Cancel");
  await expect(explorer.status).toContainText("You cancelled this run");
  await explorer.command("Undo");
  await explorer.click("Last step");
  await expect(explorer.status).toHaveText(/^Converged after 37/);
});

test("a tangled graph shows a node's neighbours, found whatever the accents", async ({ explorer, page }) => {
  const ring = Array.from({ length: 50 }, (_, node) => `n${node}>n${(node + 1) % 50}`);
  await explorer.open(`edges=${ring},n1>Küche,Küche>n7&at=end`);
  await page.getByRole("searchbox", { name: "Find a node" }).fill("k%C3%BCche");
  await explorer.click("Küche");
  await explorer.click("Neighbours of Küche");
  await expect(page.getByText("Drawing Küche and 2 neighbours, of 51")).toBeVisible();
  await explorer.click("Draw all");
  await expect(page.getByText("Drawing all 51 nodes")).toBeVisible();
});
