import { expect, test } from "vitest";
import { fileName } from "../../src/ui/kit/fileName";

test.each([
  ["My links.txt", "Ranks", "my-links-ranks.csv"],
  ["Version 1.5", "", "version-1-5.csv"],
  ["../a/b: c?", "", "a-b-c.csv"],
  ["Zoë の グラフ", "", "zoë-の-グラフ.csv"],
  ["???", "Steps", "graph-steps.csv"],
  [`${"a".repeat(59)}𠮷`, "", `${"a".repeat(59)}.csv`],
])("the title %s names a file", (title, what, wanted) => {
  expect(fileName(title, what, ".csv")).toBe(wanted);
});
