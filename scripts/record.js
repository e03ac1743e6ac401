// Takes the pictures in docs/ from the built page. Needs ffmpeg.
import { chromium } from "@playwright/test";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { findBrowser } from "./findBrowser.js";

const FRAMES_PER_SECOND = 12;
const SECONDS = 19;
const SETTLING_MS = 3000;

const folder = mkdtempSync(join(tmpdir(), "pagerank-frames-"));
const browser = await chromium.launch(findBrowser());

async function open(fragment, [width, height], { ownClock = false } = {}) {
  const page = await browser.newPage({ viewport: { width, height } });
  if (ownClock) await page.clock.install();
  await page.goto(`${pathToFileURL("dist/index.html")}#${fragment}`);
  await page.getByRole("note", { name: "Caption" }).waitFor();
  await page.waitForTimeout(SETTLING_MS);
  return page;
}

async function still(path, fragment, size, clip) {
  const page = await open(fragment, size);
  await page.screenshot({ path, clip });
  await page.close();
}

function joinFrames(prefix, filter, path) {
  const input = ["-framerate", String(FRAMES_PER_SECOND), "-i", join(folder, `${prefix}%d.png`)];
  execFileSync("ffmpeg", ["-y", "-loglevel", "error", ...input, "-vf", filter, path]);
}

const comparison = "example=attard&weights=equal&run1=&run1.weights=popularity&at=end";
await still("docs/compare.png", comparison, [1366, 768]);
await still("docs/lesson.png", "lesson=intro&stop=one-step", [1100, 560]);
await still(
  "docs/groups.png",
  "example=git-manual&at=end&group=column:section&draw=groups&tab=damping",
  [1366, 768],
);

for (const [place, phase] of ["split", "follow", "jump", "add"].entries()) {
  const fragment = `example=four-pages&at=1&phase=${phase}&embed=1&show=`;
  await still(join(folder, `phase${place}.png`), fragment, [600, 470], {
    x: 0,
    y: 30,
    width: 600,
    height: 378,
  });
}
joinFrames("phase", "tile=2x2", "docs/step.png");

// A frame at a time, on a clock of its own, so that a slow machine records the same.
const page = await open("example=four-pages&at=1&tab=flow", [1366, 768], { ownClock: true });
await page.clock.pauseAt(Date.now() + 5000);
await page.keyboard.press("Space");
for (let frame = 0; frame < FRAMES_PER_SECOND * SECONDS; frame++) {
  await page.clock.runFor(1000 / FRAMES_PER_SECOND);
  await page.screenshot({ path: join(folder, `frame${frame}.png`) });
}
joinFrames("frame", "split[a][b];[a]palettegen=96[p];[b][p]paletteuse=dither=none", "docs/explorer.gif");

await browser.close();
rmSync(folder, { recursive: true });
