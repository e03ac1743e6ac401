// Takes the tour in Firefox and in WebKit, and leaves a screenshot of each step in test-results/engines.
// A browser that cannot be had is named and left out. In CI that is a failure.
import { mkdirSync } from "node:fs";
import { installFromDebian, THIS_COMPUTER } from "../../scripts/computer.js";
import { FIREFOX } from "./firefox.js";
import { tourOf } from "./tour.js";
import { WEBKIT } from "./webkit.js";

const FOLDER = "test-results/engines";
const counts = { passed: 0, failed: 0, skipped: 0 };

function report(outcome, line) {
  counts[outcome]++;
  console.log(`${{ passed: "✓", failed: "✘", skipped: "NOT TESTED:" }[outcome]} ${line}`);
}

async function takeSteps(name, browser) {
  for (const [step, take] of Object.entries(tourOf(browser))) {
    const fault = await take().then(
      () => undefined,
      (error) => error,
    );
    report(fault ? "failed" : "passed", `${name}: ${step}${fault ? `. ${fault.message}` : ""}`);
    await browser.screenshot(`${FOLDER}/${name}-${step}.png`);
    if (fault) break;
  }
}

async function takeTour({ name, start }) {
  const browser = await start({ width: 1366, height: 768 });
  await takeSteps(name, browser).finally(browser.close);
}

function isReady({ name, packages, isInstalled }) {
  if (isInstalled() || (installFromDebian(THIS_COMPUTER, packages) && isInstalled())) return true;
  report(
    process.env.CI ? "failed" : "skipped",
    `${name} is not here and could not be installed. On Debian, install: ${packages}`,
  );
  return false;
}

mkdirSync(FOLDER, { recursive: true });
await Promise.all(
  [FIREFOX, WEBKIT]
    .filter(isReady)
    .map((engine) => takeTour(engine).catch((error) => report("failed", `${engine.name}: ${error.message}`))),
);
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exit(counts.failed > 0 ? 1 : 0);
