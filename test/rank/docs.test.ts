// Keeps docs/settings.md true to the table of settings.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeRange } from "../../src/rank/resolve";
import { SETTING_KEYS, SETTINGS } from "../../src/rank/settings";
import { VARIANTS } from "../../src/rank/variants";

const sections = readFileSync("docs/settings.md", "utf8").replaceAll("`", "").split(/^#+ /m);

function rowsUnder(heading) {
  const lines = sections.find((section) => section.startsWith(`${heading}\n`)).split("\n");
  const rows = lines.filter((line) => line.startsWith("|")).slice(2);
  return rows.map((row) =>
    row
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

test("the settings are all there, in order", () => {
  expect(rowsUnder("Settings").map(([key]) => key)).toEqual(SETTING_KEYS);
});

test.each(rowsUnder("Settings"))("%s has its default and its values", (key, fallback, values) => {
  const setting = SETTINGS[key];
  expect(fallback).toBe(String(setting.fallback) || "even");
  if (setting.kind === "choice") {
    const heading = /^see \[(.*)\]/.exec(values)?.[1];
    expect(heading ? rowsUnder(heading).map(([value]) => value) : values.split(", ")).toEqual(
      Object.keys(setting.choices),
    );
  } else {
    expect(values).toContain(setting.kind === "number" ? describeRange(setting) : "nodes");
  }
});

test.each(rowsUnder("Variants"))("%s sets what it is said to", (variant, sets) => {
  expect(sets).toBe(
    Object.entries(VARIANTS[variant].bundle)
      .map((pair) => pair.join("="))
      .join(" "),
  );
});

test.each(["Motifs", "Mixes"])("%s have the formulas that the page shows", (heading) => {
  const { choices } = SETTINGS[heading === "Motifs" ? "motif" : "mix"];
  for (const [value, formula] of rowsUnder(heading)) expect(choices[value].help).toContain(formula);
});
