import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { version } from "../../package.json";
import { BLANK_DOC } from "../../src/document/document";
import { writeSaved } from "../../src/document/saved";
import { LIMITS } from "../../src/graph/limits";
import { resolveSettings } from "../../src/rank/resolve";
import { SETTING_KEYS } from "../../src/rank/settings";
import { graphOf } from "../rank/support";
import { command, scratchFolder } from "./support";

const folder = scratchFolder();
const rank = (input, flags = "") => command(["rank", "-", ...flags.split(" ").filter(Boolean)], input);

test("a table, best first", async () => {
  expect(await rank("A>B", "--d 0.5 --solver=algebraic")).toEqual({
    exit: 0,
    errors: [],
    out: "2 nodes, 1 link. Converged: solved directly.\n\n#      Rank  Node\n1  0.600000  B\n2  0.400000  A\n",
  });
});

test("says so where alpha was likely meant as d", async () => {
  expect((await rank("A>B", "--alpha 0.9")).errors).toEqual([
    expect.stringContaining("The damping factor is d"),
  ]);
  expect((await rank("A>B", "--alpha 0.9 --variant motif")).errors).toEqual([]);
});

test("JSON from a file, at the scale asked for, with notices apart", async () => {
  const file = join(folder, "links.csv");
  writeFileSync(file, "source,target\nB,A\nB,A\nC,A\n");
  const { exit, out, errors } = await command([
    "rank",
    file,
    "--json",
    "--variant",
    "brin-page",
    "--d",
    "0.5",
  ]);
  expect(exit).toBe(0);
  expect(errors).toEqual([expect.stringMatching(/repeat/)]);
  expect(JSON.parse(out)).toEqual({
    status: "converged",
    steps: 3,
    nodes: 3,
    links: 2,
    ranks: [
      ["A", 1],
      ["B", 0.5],
      ["C", 0.5],
    ].map(([id, rank]) => ({ id, label: id, rank })),
  });
});

test("a diverged run has no ranks, and exit status 1", async () => {
  const { exit, out } = await rank("A<>B:9", "--split raw --json");
  expect([exit, JSON.parse(out).status, JSON.parse(out).ranks]).toEqual([1, "diverged", []]);
});

test("a cycle is named", async () => {
  expect((await rank("C>A<>B", "--d 1")).out).toMatch(/Stopped after 2,000 steps.*every 2 steps.*A and B/);
});

test("a small rank is not printed as 0", async () => {
  expect((await rank("A>B>B", "--d 0.999999999")).out).toMatch(/5\.00e-10 {2}A/);
});

test("a saved document's settings are the base for the flags", async () => {
  const settings = resolveSettings({ d: 0.5, scale: "n", solver: "algebraic" });
  const saved = writeSaved({ ...BLANK_DOC, graph: graphOf("A>B"), settings });
  expect((await rank(saved)).out).toContain("1.20000  B");
  expect((await rank(saved, "--scale 1")).out).toContain("0.600000  B");
});

test("--format overrides detection", async () => {
  const nodes = async (format) =>
    JSON.parse((await rank("A B\nB C\nC A\nD A", `--json --format ${format}`)).out).nodes;
  expect([await nodes("edges"), (await rank("A B\nB C", "--format arrows")).out]).toEqual([
    4,
    expect.stringContaining("2 nodes, 0 links"),
  ]);
});

test("control characters in a name never reach the terminal", async () => {
  const graph = JSON.stringify({ "\u001b[2Jx\ny": ["b"] });
  expect((await rank(graph)).out).toContain(String.raw`\u001b[2Jx\u000ay`);
  expect((await rank(graph, "--teleport \u001b[2J")).errors[0]).toContain(String.raw`\u001b[2J`);
});

test.each([
  ["rank - --d -0.5", /d must be a number from 0 to 1, not "-0.5"/],
  ["rank - --d --json", /--d needs a value/],
  ["rank - --d", /--d needs a value/],
  ["rank - --json=no", /takes no value/],
  ["rank - --damping 0.5", /no flag --damping/],
  ["rank - --format xls", /format must be arrows/],
  ["rank - --port 80", /--port is for serving/],
  ["rank - --solver surfer --dangling leak", /surfers/],
  ["rank - --solver algebraic --d 1 --dangling leak", /depends on the start/],
  ["rank", /needs a file/],
  ["rank a b", /one file/],
  ["rank no-such-file.csv", /no-such-file.csv.*no such file/],
  ["rank src/cli", /folder holds no/],
  ["rank - --where Content", /COLUMN=VALUE/],
  ["links.csv", /not a command.*rank FILE/],
  ["--d 0.5", /--d is for ranking/],
  ["--port 70000", /port must be/],
  ["--host=", /--host needs a value/],
  ["--no-open", /index.html.*npm run build/],
])("%s is refused in one sentence", async (line, cause) => {
  expect(await command(line.split(" "), "A>B, A>B")).toEqual({
    exit: 2,
    out: "",
    errors: [expect.stringMatching(cause)],
  });
});

test("too much input is refused before it is all read", async () => {
  const file = join(folder, "huge.txt");
  writeFileSync(file, "");
  truncateSync(file, LIMITS.bytes + 1);
  expect((await command(["rank", file])).errors[0]).toMatch(/limit of 100 MB/);

  function* endless() {
    for (const chunk = Buffer.alloc(2 ** 20); ;) yield chunk;
  }
  expect((await rank(endless())).errors[0]).toMatch(/Standard input.*limit of 100 MB/);
});

test("--help has every setting, and --version the package's", async () => {
  const { out } = await command(["rank", "--help"]);
  for (const key of SETTING_KEYS) expect(out).toContain(`\n  --${key} `);
  expect(await command(["--version"])).toEqual({ exit: 0, out: `${version}\n`, errors: [] });
});
