// The library as it is shipped: installed beside a user's code, in Node, under `tsc` and through a bundler.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import typescript from "typescript";
import { build } from "vite";
import { beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../cli/support";

const folder = scratchFolder();
const [, EXAMPLE] = /```js\n([^]*?)```/.exec(readFileSync("docs/library.md", "utf8"));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const run = (file) => execFileSync(process.execPath, [file], { encoding: "utf8" }).trim().split("\n");

beforeAll(async () => {
  const installed = join(folder, "node_modules/pagerank-explorer");
  const outDir = join(installed, "dist/library");
  await build({ configFile: "vite.library.config.ts", logLevel: "error", build: { outDir } });
  copyFileSync("package.json", join(installed, "package.json"));
}, 60_000);

test("the docs' example prints what its comments say", () => {
  const said = [...EXAMPLE.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line);
  expect(said).toHaveLength(4);
  expect(run(write("example.mjs", EXAMPLE))).toEqual(said);
});

test("the declarations accept the example, and refuse a wrong setting", () => {
  const file = write(
    "typed.mts",
    `${EXAMPLE}\npagerank("A>B", { dangling: "lose" });\ndeclare const console: any;`,
  );
  const options = {
    strict: true,
    useUnknownInCatchVariables: false,
    module: typescript.ModuleKind.NodeNext,
    lib: ["lib.es2020.d.ts"],
    types: [],
  };
  const faults = typescript.getPreEmitDiagnostics(typescript.createProgram([file], options));
  expect(faults.map(({ messageText }) => messageText)).toEqual([expect.stringContaining('"lose"')]);
});

test("pagerank on a list of links adds under 25 kB to a bundle", async () => {
  const input = write(
    "main.js",
    'import { pagerank } from "pagerank-explorer"; console.log(pagerank([["A", "B"]]).ranks[0].id);',
  );
  const { output } = await build({
    configFile: false,
    root: folder,
    logLevel: "error",
    build: { write: false, rolldownOptions: { input } },
  });
  expect(gzipSync(output[0].code).length).toBeLessThan(25_000);
  expect(run(write("bundled.mjs", output[0].code))).toEqual(["B"]);
});
