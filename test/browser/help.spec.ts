import { violations } from "./axe";
import { expect, test } from "./fixtures";

test("? opens the help, which lists the shortcuts", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  await page.keyboard.press("?");
  const help = page.getByRole("dialog", { name: "Help" });
  await explorer.click("Keyboard shortcuts");
  await expect(help.locator("dt:text-is('Play or pause') + dd")).toHaveText("Space");
  await expect(help.getByRole("heading", { name: "Keyboard shortcuts" })).toBeInViewport();
  await expect(help.locator("dt:text-is('Next phase') + dd")).toHaveText("Page Down");
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(help).toBeHidden();
});

test("the help leads to the lesson, and to matching numbers", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  await explorer.command("Help");
  await explorer.click("Match my numbers");
  await expect(page.getByRole("dialog", { name: "Match my numbers" })).toBeVisible();
  await explorer.click("Close");
  await explorer.command("Help");
  await page.getByRole("dialog").getByRole("button", { name: "Take the guided lesson" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(page.getByRole("region", { name: "Lesson" })).toBeVisible();
});
