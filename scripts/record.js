// Records docs/explorer.gif from the built page, a frame at a time on a clock of its own. Needs ffmpeg.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findBrowser } from "./findBrowser.js";

const FRAMES_PER_SECOND = 12;
const SECONDS = 19;

const folder = mkdtempSync(join(tmpdir(), "pagerank-frames-"));
const browser = await chromium.launch(await findBrowser());
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
await page.clock.install();
await page.goto(`${pathToFileURL("dist/index.html")}#example=four-pages&at=1`);
await page.getByRole("table", { name: "Ranks" }).locator("data").first().waitFor();
await page.clock.pauseAt(Date.now() + 5000);
await page.keyboard.press("Space");
for (let frame = 0; frame < FRAMES_PER_SECOND * SECONDS; frame++) {
  await page.clock.runFor(1000 / FRAMES_PER_SECOND);
  await page.screenshot({ path: join(folder, `${frame}.png`) });
}
await browser.close();

const filter = "split[a][b];[a]palettegen=96[p];[b][p]paletteuse=dither=none";
const input = ["-framerate", String(FRAMES_PER_SECOND), "-i", join(folder, "%d.png")];
execFileSync("ffmpeg", ["-y", "-loglevel", "error", ...input, "-vf", filter, "docs/explorer.gif"]);
rmSync(folder, { recursive: true });
