import { readFile } from "node:fs/promises";
import { expect, test } from "./fixtures";

test("groups play a step, are charted and exported, and open to their nodes", async ({ explorer, page }) => {
  await explorer.open("edges=I>A,A>B,B>C,C>A,C>T,T<>U,B>D&d=0.7&draw=groups&at=0&phase=follow&tab=flow");
  await expect(explorer.cells("Traps", "Groups")).toHaveText(["2", "", "2", "0.2857"]);
  await expect(explorer.cells("On links", "Where the rank is")).toHaveText("0.6000");
  await expect(
    page.getByRole("figure", { name: "Where the rank goes" }).getByRole("img").first(),
  ).toHaveAccessibleName(/At step 0: Into the core 0.143, Core 0.429, Traps 0.286, Dead ends 0.143\./);
  await explorer.tab("Damping");
  await expect(page.getByRole("button", { name: /^Traps passes Core at/ })).toBeVisible();

  await explorer.click("Last step");
  await explorer.command("Export");
  const [saved] = await Promise.all([page.waitForEvent("download"), explorer.click("Picture as SVG")]);
  expect(await readFile(await saved.path(), "utf8")).toContain("100% stays");
  await page.keyboard.press("Escape");

  await page.getByRole("table", { name: "Groups" }).getByRole("button", { name: "Traps" }).click();
  await expect(page.getByRole("note", { name: "Caption" })).toContainText("take out nothing");
  await explorer.click("Open its 2 pages");
  expect(Object.keys(await explorer.ranks())).toEqual(["T", "U"]);
});
