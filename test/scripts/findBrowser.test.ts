import { chromium } from "@playwright/test";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { findBrowser } from "../../scripts/findBrowser.js";

const bin = (name) => join("bin", name);
const DOWNLOAD = chromium.executablePath();

const UPDATE = /apt-get .*update$/;
const INSTALL = /apt-get .*install .*chromium$/;
const PLAYWRIGHT = /playwright install .*chromium$/;

/** `works` pairs each command that succeeds with the file that it leaves. */
function computerWith({ programs = [], works = [], env = {}, isRoot = false }) {
  const files = new Set(programs.map(bin));
  const commands = [];
  return {
    commands,
    env: { PATH: ["elsewhere", "bin"].join(delimiter), ...env },
    isRoot,
    exists: (path) => files.has(path),
    succeeds(command) {
      commands.push(command);
      const match = works.find(([pattern]) => pattern.test(command));
      if (match) files.add(match[1]);
      return Boolean(match);
    },
  };
}

const ALL_WORK = [[UPDATE], [INSTALL, bin("chromium")], [PLAYWRIGHT, DOWNLOAD]];
const DEBIAN = { programs: ["apt-get", "sudo"], works: ALL_WORK, isRoot: true };

test.each([
  ["$CHROME_PATH comes first", { programs: ["chromium"], env: { CHROME_PATH: "mine" } }, "mine", []],
  [
    "an empty $CHROME_PATH is unset",
    { programs: ["chromium"], env: { CHROME_PATH: "" } },
    bin("chromium"),
    [],
  ],
  ["an installed browser is used", { programs: ["apt-get", "google-chrome"] }, bin("google-chrome"), []],
  [
    "the headless shell is preferred",
    { programs: ["chromium", "chromium-headless-shell"] },
    bin("chromium-headless-shell"),
    [],
  ],
  [
    "a release without the shell gets Chromium alone",
    { works: [[/recommends chromium$/, bin("chromium")]] },
    bin("chromium"),
    [UPDATE, /headless-shell chromium$/, INSTALL],
  ],
  ["root installs Debian's package", {}, bin("chromium"), [/^env .*update$/, /^env .*chromium$/]],
  ["anyone else gets the download, and sudo is never called", { isRoot: false }, DOWNLOAD, [PLAYWRIGHT]],
  [
    "a failed update does not stop the install",
    { works: ALL_WORK.slice(1) },
    bin("chromium"),
    [UPDATE, INSTALL],
  ],
  ["without apt, Playwright downloads one", { programs: ["sudo"] }, DOWNLOAD, [PLAYWRIGHT]],
  [
    "when apt fails, too",
    { works: [[PLAYWRIGHT, DOWNLOAD]] },
    DOWNLOAD,
    [UPDATE, INSTALL, INSTALL, PLAYWRIGHT],
  ],
  [
    "when the package holds no browser, too",
    { works: [[INSTALL], [PLAYWRIGHT, DOWNLOAD]] },
    DOWNLOAD,
    [UPDATE, INSTALL, PLAYWRIGHT],
  ],
])("%s", (_, differences, path, commands) => {
  const computer = computerWith({ ...DEBIAN, ...differences });
  expect(findBrowser(computer).executablePath).toBe(path);
  expect(computer.commands).toEqual(commands.map((pattern) => expect.stringMatching(pattern)));
});

test("a browser is downloaded only once", () => {
  const computer = computerWith({ works: ALL_WORK });
  expect(findBrowser(computer)).toEqual(findBrowser(computer));
  expect(computer.commands).toHaveLength(1);
});

test("when nothing works, one sentence says what to install", () => {
  expect(() => findBrowser(computerWith({ ...DEBIAN, works: [] }))).toThrow(
    /^[^.]*install Chrome or Chromium[^.]*\.$/,
  );
});
