import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const run = (...commands) =>
  spawnSync(process.execPath, ["scripts/sideBySide.js", ...commands], { encoding: "utf8" });

test("it passes when every command does", () => {
  expect(run("echo one", "echo two").status).toBe(0);
});

test("one failure fails it and is named, and the other commands still report", () => {
  const { status, stdout } = run("exit 3", "echo fine");
  expect(status).toBe(1);
  expect(stdout).toContain("Failed: exit 3\n");
  expect(stdout).toContain("Passed: echo fine\nfine");
});
