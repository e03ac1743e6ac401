import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { command, scratchFolder } from "./support";

const file = join(scratchFolder(), "web.txt");
writeFileSync(file, "y>y, y>a, a>y, a>m, m>m");

test("match gives the flags with which rank gives the values", async () => {
  const { exit, out } = await command(["match", file, "-", "--json"], "y 0.24\na 0.20\nm 0.52");
  expect([exit, JSON.parse(out)]).toMatchObject([
    0,
    {
      verdict: "slip",
      found: [{ settings: { d: 0.8, "max-steps": 2, tol: 0 }, factor: 1, slips: ["y"], says: /0\.28/ }],
    },
  ]);
  expect((await command(["match", file, "-"], "7 5 21")).out).toMatch(/times 33\b[^]*rank \S+ --d 0\.8/);
});

test("match exits with 1 where nothing fits", async () => {
  const { exit, out } = await command(["match", file, "-", "--json"], "y 0.0131\na 0.7686\nm 0.2183");
  expect([exit, JSON.parse(out).verdict]).toEqual([1, "none"]);
});

test("advise names links by their ids, under the settings given", async () => {
  const { exit, out } = await command(["advise", file, "--node", "a", "--d", "0.8", "--json"]);
  const { node, rank, add, remove } = JSON.parse(out);
  expect([exit, node, rank]).toEqual([0, "a", expect.closeTo(5 / 33, 5)]);
  expect([add[0], remove.length]).toMatchObject([
    { source: "m", target: "a", rank: expect.closeTo(1 / 3, 5) },
    3,
  ]);
  expect((await command(["advise", file, "--node", "a"])).out).toMatch(/Links to add:\n.*m → a/);
});

test.each([
  [["match", file], /needs a file of numbers/],
  [["match", "-", "-"], /Only one/],
  [["match", file, "-"], /no numbers/],
  [["advise", file], /--node/],
  [["advise", file, "--node", "z"], /no node named "z"/],
  [["rank", file, "--node", "a"], /is for advise/],
])("%j is refused", async (args, reason) => {
  expect(await command(args, "")).toMatchObject({
    exit: 2,
    out: "",
    errors: [expect.stringMatching(reason)],
  });
});

test("the command that match prints reads the file as match did", async () => {
  const { out } = await command(["match", file, "-", "--format", "arrows"], "7 5 21");
  expect(out).toMatch(/rank \S+ --format arrows --d 0\.8/);
});

test("advise says when a label is shared, and does not deny that it exists", async () => {
  const twins =
    'graph [ directed 1 node [ id 1 label "Home" ] node [ id 2 label "Home" ] edge [ source 1 target 2 ] ]';
  const { errors } = await command(["advise", "-", "--node", "Home"], twins);
  expect(errors.join()).toMatch(/Several nodes have the label "Home".*such as "1"/);
});
