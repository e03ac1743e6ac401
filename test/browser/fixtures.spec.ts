import { violations } from "./axe";
import { expect, test } from "./fixtures";

test.describe("tests that share a tab", () => {
  test.describe.configure({ mode: "serial" });

  const tracesIn = (page) =>
    page.evaluate(async () => ({
      local: localStorage.length > 0,
      session: sessionStorage.length > 0,
      database: (await indexedDB.databases()).length > 0,
      history: history.length > 2,
      script: "leftBehind" in window,
      offline: !navigator.onLine,
      motion: !matchMedia("(prefers-reduced-motion: reduce)").matches,
      size: innerWidth !== 1366,
    }));

  test("one leaves traces of every kind", async ({ explorer, page, context }) => {
    await page.addInitScript(() => (window.leftBehind = true));
    await page.setViewportSize({ width: 1200, height: 700 });
    await explorer.allowMotion();
    await explorer.open("edges=A>B&at=end");
    await explorer.open("edges=A>C&at=end");
    await explorer.command("Switch between light and dark");
    await expect(page.locator("[data-saved=true]")).toBeAttached();
    await context.setOffline(true);
    await expect
      .poll(async () => Object.entries(await tracesIn(page)).filter(([, left]) => !left))
      .toEqual([]);
  });

  test("the next finds none", async ({ page }) => {
    expect(Object.entries(await tracesIn(page)).filter(([, left]) => left)).toEqual([]);
  });
});

test("axe finds faults, within the part that it is given", async ({ page }) => {
  await page.setContent('<main><p style="color: #eee">Faint</p></main><button></button>');
  expect(await violations(page)).toContain("button-name: <button></button>");
  expect(await violations(page, { within: "main", tags: ["wcag2a", "wcag2aa"] })).toEqual([
    expect.stringMatching(/^color-contrast/),
  ]);
});
