// A Chromium for the tests and the benchmark: $CHROME_PATH, an installed one, Debian's package, or Playwright's download.
import { chromium } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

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

const THIS_COMPUTER = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  exists: existsSync,
  succeeds: (command) => spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status === 0,
};

const onPath = ({ env }, name) => (env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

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
  const has = (program) => onPath(computer, program).some((path) => computer.exists(path));
  if (!has("apt-get") || !(computer.isRoot || has("sudo"))) return undefined;
  // With -n, sudo fails where it would have asked for a password.
  const apt = `${computer.isRoot ? "" : "sudo -n "}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  // One unreachable source fails the update, though the others may have the package.
  computer.succeeds(`${apt} update`);
  const install = `${apt} -o DPkg::Lock::Timeout=120 install -y --no-install-recommends`;
  // Older releases have no package of the shell.
  const done = computer.succeeds(`${install} ${SHELL} chromium`) || computer.succeeds(`${install} chromium`);
  return done ? installed(computer) : undefined;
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
