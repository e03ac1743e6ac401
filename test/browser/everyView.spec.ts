import { violations } from "./axe";
import { expect, test } from "./fixtures";
import { atRest, watchWorkers } from "./rest";

const press = (name) => (explorer) => explorer.click(name);
const command = (name) => (explorer) => explorer.command(name);
const tab = (name) => (explorer) => explorer.tab(name);
const escape = (explorer) => explorer.page.keyboard.press("Escape");

async function showNotice(explorer) {
  await explorer.openFile("links.csv", "from;to\nA;B\nB;C\n");
  // Under the pointer it stays, however long axe takes.
  await explorer.page.getByText("Edge list, semicolons").hover();
}

/** A tour of the page: a name, the way there from the view before, and the way back where one is needed. */
const VIEWS = [
  ["Convergence", tab("Convergence")],
  ["Flow", tab("Flow")],
  ["Damping", tab("Damping")],
  ["Matrix", tab("Matrix")],
  ["Steps", tab("Steps")],
  ["Article", tab("Article")],
  ["Compare", tab("Compare")],
  ["Rank and in-degree", press("Rank and in-degree")],
  ["Other measures", press("Other measures")],
  ["Match my numbers", press("Match my numbers"), escape],
  ["The menu", press("Menu"), escape],
  ["The drawing tools", press("Edit the graph"), press("Edit the graph")],
  ["Examples", (explorer) => explorer.openExamples(), escape],
  ["Recent documents", command("Recent documents"), escape],
  ["Export", command("Export"), escape],
  ["Share", command("Share"), escape],
  ["Help", command("Help"), escape],
  ["Edit as text", command("Edit as text"), command("Edit as text")],
  ["More settings", (explorer) => explorer.openMoreSettings()],
  ["Present", command("Present")],
  ["Present's settings", tab("Settings"), press("Stop presenting")],
  ["Side by side", (explorer) => explorer.compare("Weighting schemes")],
  ["A notice", showNotice],
  ["The preview of a file", press("Read differently…"), escape],
  ["An error", (explorer) => explorer.openFile("bad.txt", "A>B:1/0")],
  ["Embedded", (explorer) => explorer.open("example=attard&at=3&embed=1")],
] as const;

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

async function faultsOf(page, oneScreen) {
  const { across, down } = await page.locator("html").evaluate((root) => ({
    across: root.scrollWidth > root.clientWidth,
    down: root.scrollHeight > root.clientHeight,
  }));
  return [
    ...(await violations(page, { tags: WCAG })),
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
      await watchWorkers(page);
      await explorer.open("example=attard&at=3&select=C");
      const faults = [];
      for (const [name, enter, leave] of VIEWS) {
        await enter(explorer);
        await atRest(page);
        faults.push(...(await faultsOf(page, width > 1000)).map((fault) => `${name}: ${fault}`));
        await leave?.(explorer);
      }
      expect(faults).toEqual([]);
    });
  });
}
