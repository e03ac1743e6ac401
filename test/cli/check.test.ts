import { expect, test } from "vitest";
import { command } from "./support";

const lesson = (rank) =>
  `# T\n\n## One\n\n[scene](#edges=A>B,B>A)\n\n## Two\n\n**A** ends with [${rank}](#claim=rank:end:A).\n`;

test("check exits with 0 for a true lesson, and lists each slip of another", async () => {
  expect(await command(["check", "-"], lesson("1/2"))).toEqual({
    exit: 0,
    out: "No slips in 2 stops and 1 claim.\n",
    errors: [],
  });
  expect(await command(["check", "-"], lesson("0.45"))).toEqual({
    exit: 1,
    out: 'Stop 2, line 9: The claim "0.45" is false: it is 0.5.\n',
    errors: [],
  });
});

test("a warning goes to standard error, and is no slip", async () => {
  expect(await command(["check", "-"], "## One\n\nNow [lower d](#d=0.5).")).toEqual({
    exit: 0,
    out: "No slips in 1 stop and 0 claims.\n",
    errors: [expect.stringMatching(/^Stop 1, line 3: "lower d" is the stop's first link/)],
  });
});

test.each([
  [["check"], /one lesson file/],
  [["check", "-", "--d", "1"], /no flags/],
  [["check", "-"], /no stops/],
])("check refuses %j", async (args, cause) => {
  expect(await command(args, "A>B")).toEqual({ exit: 2, out: "", errors: [expect.stringMatching(cause)] });
});
