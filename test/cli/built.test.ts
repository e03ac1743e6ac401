// The command as it is shipped: bundled, and run in a process of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "vite";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "./support";

const folder = scratchFolder();

beforeAll(async () => {
  await build({ configFile: "vite.cli.config.ts", logLevel: "error", build: { outDir: folder } });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "index.html"), "the page");
}, 60_000);

function start(args, env = process.env) {
  const child = spawn(process.execPath, [join(folder, "cli.js"), ...args], { env });
  onTestFinished(() => void child.kill());
  return child;
}

const chain = Array.from({ length: 30_000 }, (_, node) => `${node}>${node + 1}`).join("\n");

test("long output arrives whole through a pipe", async () => {
  const child = start(["rank", "-", "--json"]);
  child.stdin.end(chain);
  expect(JSON.parse(await text(child.stdout)).ranks).toHaveLength(30_001);
});

test("a pipe that closes early is no fault", async () => {
  const child = start(["rank", "-"]);
  child.stdin.end(chain);
  child.stdout.once("data", () => child.stdout.destroy());
  const [errors, [exit]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect({ errors, exit }).toEqual({ errors: "", exit: 0 });
});

test("bad input sets the exit status", async () => {
  expect(await once(start(["rank"]), "exit")).toEqual([2, null]);
});

test("it serves the page beside it, even with no browser to open", async () => {
  const child = start(["--port", "0"], { PATH: folder });
  const [printed] = await once(child.stdout, "data");
  const response = await fetch(/http:\/\/127\.0\.0\.1:\d+\//.exec(String(printed))[0]);
  expect(await response.text()).toBe("the page");
});
