// A Chromium for the tests and the benchmark: $CHROME_PATH, an installed one, the one that npm ships for Linux, or Playwright's download.
import { chromium } from "@playwright/test";
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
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
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  await inflate(join(import.meta.dirname, "../node_modules/@sparticuz/chromium/bin/al2023.tar.br"));
  const executablePath = await packaged.executablePath();
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(tmpdir(), "al2023/lib"),
    FONTCONFIG_PATH: join(tmpdir(), "fonts"),
  };
  return { executablePath, env };
}

export async function findBrowser() {
  const executablePath = process.env.CHROME_PATH ?? installed();
  if (executablePath) return { executablePath, args: QUIET };
  if (process.platform === "linux" && process.arch === "x64") return { ...(await fromNpm()), args: QUIET };
  execSync("npx playwright install chromium", { stdio: "inherit" });
  return { args: QUIET };
}
