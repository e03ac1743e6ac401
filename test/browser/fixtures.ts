// What every browser test starts with: a tab that remembers nothing, and an Explorer that drives it.
import { test as base, expect } from "@playwright/test";
import { Explorer } from "./explorer";

const BLANK_URL = new URL("blank.html", import.meta.url).href;

/** Playwright resets the tab between tests, but not its history, nor the storage that pages from disk share. */
async function forget(page) {
  await page.goto(BLANK_URL);
  await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin: "file://", storageTypes: "all" });
  await session.send("Page.resetNavigationHistory");
  await session.detach();
}

export const test = base.extend({
  page: async ({ page, context }, use) => {
    await context.setOffline(false);
    await forget(page);
    await use(page);
  },

  /** The test also fails if the page throws, logs an error or asks the network for anything. */
  explorer: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on(
      "request",
      (request) =>
        /^https?:/.test(request.url()) && !request.isNavigationRequest() && faults.push(request.url()),
    );
    await use(new Explorer(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
