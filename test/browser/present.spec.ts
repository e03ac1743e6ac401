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
    const phase = page.getByRole("list", { name: "Phases of a step" }).locator("[aria-current=true]");
    const phases = ["Split", "Follow links", "Jump", "Add up"];
    for (const name of phases) {
      await page.keyboard.press("PageDown");
      await expect(phase).toHaveText(name);
    }
    await expect(captionOn(page)).toContainText("= 0.400");
    await page.keyboard.press("PageDown");
    await expect.poll(async () => (await explorer.ranks()).C).toBeCloseTo(0.4, 12);
    for (const name of phases.toReversed()) {
      await page.keyboard.press("PageUp");
      await expect(phase).toHaveText(name);
    }
    await page.keyboard.press("PageUp");
    await expect(captionOn(page)).toContainText("starts with 0.25");
  });
}

test("hidden numbers keep the next step back until one press reveals it", async ({ explorer, page }) => {
  await explorer.open(WEB);
  await explorer.command("Present");
  await explorer.tab("Convergence");
  await explorer.click("Hide the numbers");
  const cells = explorer.cells("C");
  await expect(cells).toHaveText(["0.250", "?"]);
  await expect(page.getByRole("figure")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(captionOn(page)).toContainText("? for each link");
  expect(await violations(page)).toEqual([]);

  await explorer.tab("Matrix");
  await expect(page.getByRole("group", { name: "The matrix", exact: true })).toContainText("?");
  await expect(page.getByRole("main")).not.toContainText("0.4000");
  await explorer.tab("Ranks");

  await explorer.click("Reveal");
  await expect(cells).toHaveText(["0.250", "0.400", "?"]);
  await explorer.click("Stop presenting");
  expect((await explorer.ranks()).C).toBeCloseTo(0.4, 12);
});

test("a clicker starts a finished run again, and shows a question's answer before it goes on", async ({
  explorer,
  page,
}) => {
  await explorer.open(WEB.replace("at=0", "at=end"));
  await explorer.command("Present");
  await expect(explorer.button("Export")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(captionOn(page)).toContainText("starts with 0.25");
  await explorer.click("Stop presenting");

  await explorer.open(`${WEB}&ask=rank:1:C`);
  await expect(explorer.button("Show the working")).toBeVisible();
  await page.keyboard.press("p");
  await expect(explorer.button("Stop presenting")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(explorer.button("Hide the working")).toBeVisible();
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
  await expect(captionOn(page)).toContainText("C gains 0.180");
  const size = await page.evaluate(() => [
    document.documentElement.scrollWidth,
    document.documentElement.scrollHeight,
  ]);
  expect(size).toEqual([1024, 768]);
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(explorer.button("Stop presenting")).toBeHidden();
});
