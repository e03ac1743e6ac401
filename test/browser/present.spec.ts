import { violations } from "./axe";
import { expect, test } from "./fixtures";

const WEB = "edges=A>B,A>C,B>C,C>A,C>D&d=0.8&at=0";

const captionOn = (page) => page.getByRole("note", { name: "Caption" });
const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

for (const reducedMotion of ["no-preference", "reduce"]) {
  test(`a clicker goes through the phases and back (motion: ${reducedMotion})`, async ({
    explorer,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await explorer.open(WEB);
    await explorer.command("Present");
    await page.getByRole("combobox", { name: "Speed" }).focus();
    const captions = [/starts with 0.25/, /B sends/, /dead end D/, /Jumps bring/, /C has .* = 0.4\./];
    for (const caption of captions.slice(1)) {
      await page.keyboard.press("PageDown");
      await expect(captionOn(page)).toHaveText(caption);
    }
    expect((await explorer.ranks()).C).toBeCloseTo(0.4, 12);
    for (const caption of captions.slice(0, -1).reverse()) {
      await page.keyboard.press("PageUp");
      await expect(captionOn(page)).toHaveText(caption);
    }
  });
}

test("hidden numbers keep the next step back until one press reveals it", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open(WEB);
  await explorer.command("Present");
  await explorer.tab("Convergence");
  await explorer.click("Hide the numbers");
  const cells = explorer.cells("C");
  await expect(cells).toHaveText(["0.250", "?"]);
  await expect(page.getByRole("figure")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(captionOn(page)).toContainText("= ? to C");
  expect(await violations(page)).toEqual([]);

  await explorer.click("Reveal");
  await expect(cells).toHaveText(["0.250", "0.400", "?"]);
  await explorer.click("Stop presenting");
  expect((await explorer.ranks()).C).toBeCloseTo(0.4, 12);
});

test("Present and full screen end together", async ({ explorer, page }) => {
  await explorer.open(WEB);
  for (const leave of [
    () => page.evaluate(() => document.exitFullscreen()),
    () => page.keyboard.press("p"),
  ]) {
    await explorer.command("Present");
    await expect.poll(() => isFullScreen(page)).toBe(true);
    await leave();
    await expect(explorer.button("Copy link")).toBeVisible();
    await expect.poll(() => isFullScreen(page)).toBe(false);
  }
});

test("where full screen is refused, it fills the window without scrolling", async ({ explorer, page }) => {
  await page.addInitScript(() => {
    Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("Refused"));
  });
  await page.setViewportSize({ width: 1024, height: 768 });
  await explorer.open("example=eleven&run1=&run1.d=0.5&at=end");
  await explorer.command("Present");
  await expect(captionOn(page)).toContainText("Added up, B has");
  const size = await page.evaluate(() => [
    document.documentElement.scrollWidth,
    document.documentElement.scrollHeight,
  ]);
  expect(size).toEqual([1024, 768]);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(explorer.button("Stop presenting")).toBeHidden();
});
