// A Chromium for the tests and the benchmark: $CHROME_PATH, an installed one, the one that npm ships for Linux, or Playwright's download.
import { chromium } from "@playwright/test";
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function installed() {
  const names = ["chromium", "google-chrome", "google-chrome-stable"];
  return [
    ...(process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    join(process.env.PROGRAMFILES ?? "", "Google/Chrome/Application/chrome.exe"),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Its own `args` are not used: they turn web security off, which would let a broken build pass. */
async function fromNpm() {
  // The package unpacks the system libraries that a bare machine lacks, and sets their paths, only when told this.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return { executablePath: await packaged.executablePath() };
}

export async function findBrowser() {
  const executablePath = process.env.CHROME_PATH ?? installed();
  if (executablePath) return { executablePath, args: QUIET };
  if (process.platform === "linux" && process.arch === "x64") return { ...(await fromNpm()), args: QUIET };
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return { args: QUIET };
}
