// Firefox, headless, over WebDriver BiDi.
import { writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { findProgram, THIS_COMPUTER } from "../../scripts/computer.js";

const MAC = "/Applications/Firefox.app/Contents/MacOS/firefox";

const executable = () =>
  findProgram(THIS_COMPUTER, "firefox-esr") ??
  findProgram(THIS_COMPUTER, "firefox") ??
  [MAC].find(THIS_COMPUTER.exists);

export const FIREFOX = {
  name: "Firefox",
  packages: "firefox-esr",
  isInstalled: () => executable() !== undefined,

  async start(size) {
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: executable(),
      defaultViewport: size,
      timeout: 90_000,
    });
    const [page] = await browser.pages();
    return {
      open: (address) => page.goto(address),
      evaluate: (work, ...values) => page.evaluate(work, ...values),
      click: ({ x, y }) => page.mouse.click(x, y),
      async drag(from, to) {
        await page.mouse.move(from.x, from.y, { steps: 2 });
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 4 });
        await page.mouse.up();
      },
      type: (text) => page.keyboard.type(text),
      upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
      screenshot: async (path) => writeFileSync(path, await page.screenshot()),
      close: () => browser.close(),
    };
  },
};
