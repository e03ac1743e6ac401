import { readdirSync } from "node:fs";
import { violations } from "./axe";
import { expect, test } from "./fixtures";

async function generate(explorer, kind, fields) {
  await explorer.openExamples();
  await explorer.choose("Kind", kind);
  for (const [name, text] of Object.entries(fields))
    await explorer.page.getByRole("dialog").getByRole("textbox", { name }).fill(text);
  await explorer.click("Generate");
}

test("a teaching example opens with its things to try", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  await explorer.openExamples();
  await expect(page.getByRole("dialog").locator("section svg:has(circle)")).toHaveCount(
    readdirSync("src/content/walks").length,
  );
  expect(await violations(page)).toEqual([]);
  await explorer.click("The eleven-page picture");
  await explorer.click("Things to try");
  await expect(page.getByRole("region", { name: "Lesson" })).toContainText("C has 0.343");
  await expect.poll(async () => (await explorer.ranks()).C).toBeCloseTo(0.343, 3);
  await explorer.click("Next stop");
  await expect(explorer.damping).toHaveValue("0.3");
  await explorer.click("Explore this graph");
  await expect(page.getByRole("tabpanel", { name: "Damping" })).toBeVisible();
});

test("a generator makes the size asked for, and the same graph from the same seed", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=0");
  const made = [];
  for (const [kind, Seed] of [
    ["random", "7"],
    ["random", "8"],
    ["preferential", "7"],
    ["random", "7"],
  ]) {
    await generate(explorer, kind, { Nodes: "12", Links: "20", Seed });
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect.poll(() => explorer.key("title")).toMatch(new RegExp(`^${kind}.*seed ${Seed}$`, "i"));
    expect(explorer.key("size")).toBe("12,20");
    made.push(explorer.key("edges"));
  }
  expect(made[3]).toBe(made[0]);
  expect(new Set(made).size).toBe(3);
});

test("an impossible size is explained", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  await generate(explorer, "random", { Nodes: "3", Links: "7" });
  await expect(page.getByRole("dialog").getByRole("alert").filter({ hasText: "from 0 to 6" })).toBeVisible();
});
