import { expect, test } from "./fixtures";

test("says in words where the order changes, and a click goes there", async ({ explorer, page }) => {
  await explorer.open("example=attard&variant=standard&at=end");
  await explorer.tab("Damping");
  const changes = page.getByRole("region", { name: "Changes of order" }).getByRole("button");
  await expect(changes).toHaveText(["A passes D at 0.44", "C passes D at 0.78"]);
  await expect(page.getByRole("img", { name: /A: from 0\.1667 at d = 0\.00/ })).toBeVisible();
  await expect(page.getByRole("figure", { name: /^Steps to settle/ })).toBeVisible();

  await changes.first().click();
  await expect(explorer.damping).toHaveValue(/^0\.4[45]$/);
  expect(Object.keys(await explorer.ranks()).slice(0, 2)).toEqual(["A", "D"]);
});

test("nodes that are level pass others together", async ({ explorer }) => {
  await explorer.open("example=site&tab=damping");
  await expect(explorer.button("About and Blog pass Post and Contact at 0.30")).toBeVisible();
});

test("dragging along the chart moves the slider and shows the final ranks", async ({ explorer, page }) => {
  await explorer.open("example=attard&variant=standard&at=2&tab=damping");
  const box = await page
    .getByRole("figure", { name: "Final rank at each d" })
    .getByRole("img")
    .first()
    .boundingBox();
  const y = box.y + 30;
  await explorer.drag({ x: box.x + box.width / 2, y }, { x: box.x, y });
  await expect(explorer.damping).toHaveValue("0");
  await expect(explorer.status).toContainText("Converged");
  expect((await explorer.ranks()).F).toBeCloseTo(1 / 6, 12);
});

test("the animation raises d from 0 until it is stopped", async ({ explorer }) => {
  await explorer.allowMotion();
  await explorer.open("example=attard&at=end&tab=damping");
  await explorer.click("Animate d");
  await expect(explorer.damping).toHaveValue(/^0\.[1-7]/);
  await explorer.click("Stop");
  await expect(explorer.button("Animate d")).toBeVisible();
});

test("says from which d a run diverges", async ({ explorer, page }) => {
  await explorer.open("edges=A>B:2,B>A:2&split=raw&d=0.3&tab=damping");
  await expect(page.getByText("From d = 0.5, the run diverges.")).toBeVisible();
});

test("a long sweep can be cancelled and started again", async ({ explorer, page }) => {
  // Rank goes round a ring for a long time, and rescaling needs a run of its own for each d.
  const size = 60_000;
  const ring = Array.from({ length: size }, (_, node) => `n${node} n${(node + 1) % size}`);
  await explorer.open();
  await explorer.openFile("ring.txt", [...ring, "n0 out", "in n5"].join("\n"));
  await expect(page.getByText("spaces, 60,002 nodes")).toBeVisible();
  await explorer.set("Dead ends", "rescale");
  await explorer.tab("Damping");
  const progress = page.getByRole("progressbar", { name: "Trying every damping factor" });
  await expect(progress).toBeVisible();
  await page.getByRole("tabpanel").getByRole("button", { name: "Cancel" }).click();
  await expect(progress).toBeHidden();
  await explorer.click("Start again");
  await expect(progress).toBeVisible();
});
