// Files into and out of the page, for the tests of opening, exporting and saving.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { violations } from "./axe";
import { expect } from "./fixtures";

export const frozen = (name) => readFileSync(join(import.meta.dirname, "../frozen", name), "utf8");

/** An edge list in which every node links to "hub". From 6,000 nodes it is too big for a link. */
export const star = (nodes, prefix = "n") =>
  ["source,target", ...Array.from({ length: nodes - 1 }, (_, node) => `${prefix}${node},hub`)].join("\n");

/** The ranks at the last step, once the document with this title is open. */
export async function finalRanks(explorer, title) {
  await expect(explorer.page).toHaveTitle(`${title} · PageRank Explorer`);
  await explorer.page.getByRole("button", { name: "Last step" }).click({ force: true });
  await expect(explorer.status).toHaveText(/^Converged/);
  return explorer.ranks();
}

/** The file that pressing this button downloads. */
export async function downloaded(explorer, button) {
  const [download] = await Promise.all([explorer.page.waitForEvent("download"), explorer.click(button)]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** The open dialog passes axe in both themes, and on a phone nothing of it lies off to the side. */
export async function expectSoundDialog(page) {
  const dialog = page.getByRole("dialog");
  for (const [colorScheme, width, height] of [
    ["light", 1366, 768],
    ["dark", 390, 844],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    expect(await violations(page, { within: "dialog" })).toEqual([]);
    const overflows = (all) => all.map((part) => part.scrollWidth - part.clientWidth).filter(Boolean);
    expect(await dialog.locator("> *").evaluateAll(overflows)).toEqual([]);
  }
}
