import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./explorer";

const press = (name) => (explorer) => explorer.click(name);
const tab = (name) => (explorer) => explorer.tab(name);
const escape = (explorer) => explorer.page.keyboard.press("Escape");

/** A tour of the page: a name, the way there from the view before, and the way back where one is needed. */
const VIEWS = [
  ["Convergence", tab("Convergence")],
  ["Damping", tab("Damping")],
  ["Matrix", tab("Matrix")],
  ["Steps", tab("Steps")],
  ["Article", tab("Article")],
  ["Compare", tab("Compare")],
  ["Rank and in-degree", press("Rank and in-degree")],
  ["Other measures", press("Other measures")],
  ["Match my numbers", press("Match my numbers"), escape],
  ["Examples", (explorer) => explorer.page.getByTitle("Choose an example").click(), escape],
  ["Recent documents", press("Recent documents"), escape],
  ["Export", press("Export"), escape],
  ["Share", press("Share"), escape],
  ["Help", press("Help"), escape],
  ["Edit as text", press("Edit as text"), press("Edit as text")],
  ["More settings", (explorer) => explorer.page.getByText("More settings").click()],
  ["Present", press("Present"), press("Stop presenting")],
  ["Side by side", press("Weighting schemes")],
  ["A notice", (explorer) => explorer.openFile("links.csv", "from;to\nA;B\nB;C\n")],
  ["The preview of a file", press("Read differently…"), escape],
  ["An error", (explorer) => explorer.openFile("bad.txt", "A>B:1/0")],
  ["Embedded", (explorer) => explorer.open("example=attard&at=3&embed=1")],
] as const;

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

async function faultsOf(page, oneScreen) {
  const { violations } = await new AxeBuilder({ page }).withTags(WCAG).analyze();
  const { across, down } = await page.locator("html").evaluate((root) => ({
    across: root.scrollWidth > root.clientWidth,
    down: root.scrollHeight > root.clientHeight,
  }));
  return [
    ...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)),
    ...(across ? ["scrolls sideways"] : []),
    ...(down && oneScreen ? ["scrolls down"] : []),
  ];
}

for (const [width, height, colorScheme] of [
  [1366, 768, "light"],
  [1024, 768, "dark"],
  [390, 844, "light"],
] as const) {
  test.describe(`at ${width}×${height}, ${colorScheme}`, () => {
    test.use({ viewport: { width, height }, colorScheme });

    test("every tab, dialog and mode passes axe, and the page does not scroll", async ({
      explorer,
      page,
    }) => {
      test.slow();
      await explorer.open("example=attard&at=3&select=C");
      const faults = [];
      for (const [name, enter, leave] of VIEWS) {
        await enter(explorer);
        // Time for the worker's answer and for transitions, during which contrast is not yet final.
        await page.waitForTimeout(500);
        faults.push(...(await faultsOf(page, width > 1000)).map((fault) => `${name}: ${fault}`));
        await leave?.(explorer);
      }
      expect(faults).toEqual([]);
    });
  });
}
