// A Chromium for the tests and the benchmark: $CHROME_PATH, an installed one, Debian's package, or Playwright's download.
import { chromium } from "@playwright/test";
import { join } from "node:path";
import { installFromDebian, onPath, THIS_COMPUTER } from "./computer.js";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Debian's Chromium without its windows, which loads the page at half the cost. */
const SHELL = "chromium-headless-shell";

const NO_BROWSER =
  "No browser was found or could be installed: install Chrome or Chromium, or set CHROME_PATH to one.";

function installed(computer) {
  return [
    ...[SHELL, "chromium", "google-chrome", "google-chrome-stable"].flatMap((name) => onPath(computer, name)),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    join(computer.env.PROGRAMFILES ?? "", "Google/Chrome/Application/chrome.exe"),
    chromium.executablePath(),
  ].find((path) => computer.exists(path));
}

function fromDebian(computer) {
  // Older releases have no package of the shell.
  return installFromDebian(computer, `${SHELL} chromium`, "chromium") ? installed(computer) : undefined;
}

function fromPlaywright(computer) {
  return computer.succeeds("npx playwright install --no-shell chromium") ? installed(computer) : undefined;
}

/** Playwright's launch options. */
export function findBrowser(computer = THIS_COMPUTER) {
  const executablePath =
    computer.env.CHROME_PATH || installed(computer) || fromDebian(computer) || fromPlaywright(computer);
  // The stack would only bury the sentence.
  if (!executablePath) throw Object.assign(new Error(NO_BROWSER), { stack: NO_BROWSER });
  return { executablePath, args: QUIET };
}
