// Draws the pictures in public/ from the built page: the icon, and the preview that a shared link shows.
import { chromium } from "@playwright/test";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { findBrowser } from "./findBrowser.js";

const logo = readFileSync("src/ui/panels/header/logo.svg", "utf8");
const browser = await chromium.launch(await findBrowser());

const icon = await browser.newPage({ viewport: { width: 180, height: 180 } });
await icon.setContent(`<body style="margin: 26px">${logo}`);
await icon.screenshot({ path: "public/icon.png" });

const page = await browser.newPage({ viewport: { width: 1200, height: 630 } });
await page.goto(`${pathToFileURL("dist/index.html")}#example=four-pages&at=1&phase=follow`);
await page.getByRole("table", { name: "Ranks" }).locator("data").first().waitFor();
// The graph alone, under the name.
await page.addStyleTag({
  content: `
    body { visibility: hidden; background: var(--panel) }
    h1, [role=application] { visibility: visible; position: fixed !important }
    h1 { inset: 56px auto auto 150px; scale: 2; transform-origin: 100px 50% }
    [role=application] { inset: 110px 60px 20px !important; width: auto !important; height: auto !important }`,
});
await page.keyboard.press("f");
await page.waitForTimeout(1000);
await page.screenshot({ path: "public/preview.png" });
await browser.close();
