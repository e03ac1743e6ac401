import { expect, test } from "./fixtures";

const runNames = (explorer) => explorer.table.locator("thead th:not(:first-of-type)");

test("one click sets two runs side by side, says what differs, and Clear brings the settings back", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&variant=standard&at=0");
  await explorer.compare("Weighting schemes");
  await expect(
    page.getByRole("figure", { name: /weights$/ }).filter({ has: page.locator("canvas") }),
  ).toHaveCount(2);
  await expect(page.getByRole("note", { name: "Caption" })).toHaveText(
    /^From .* to “Popularity weights”, A gains 0.\d+ and . loses/,
  );
  await explorer.set("Link weights", "equal");
  await expect(page.getByRole("figure", { name: /weights = Equal weights$/ })).toBeVisible();
  await expect(page.getByRole("note", { name: "Caption" })).toContainText("give the same ranks");
  await explorer.compare("Damping factors");
  await expect(explorer.damping).toHaveValue("0.3");
  await explorer.click("Clear");
  await expect(explorer.damping).toHaveValue("0.85");
});

test("four damping factors stand side by side, on one playhead", async ({ explorer, page }) => {
  await explorer.open("example=attard&variant=standard&at=0");
  await explorer.compare("Four damping factors");
  await explorer.click("Restart");
  await expect(runNames(explorer)).toHaveText(["d = 0.5", "d = 0.7", "d = 0.85", "d = 0.99"]);
  await expect(page.getByRole("figure", { name: /^d = / })).toHaveCount(4);
  await explorer.click("Next step");
  // F has no link in: it gets the jumps, and a sixth of what the dead end E hands on.
  await expect(explorer.cells("F")).toHaveText(
    [0.5, 0.7, 0.85, 0.99].map((d) => new RegExp(`^${((1 - d) / 6 + d / 36).toFixed(4).slice(0, 5)}`)),
  );
  await explorer.tab("Compare");
  await expect(page.getByRole("figure", { name: /^First place/ })).toBeVisible();
});

test("a run is kept, renamed, edited and removed, and the set travels in the link", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B,B>C,C>A,C>D&at=end");
  await explorer.compare("Keep this run to compare");
  await explorer.set("Dead ends", "leak");
  await explorer.compare("Keep this run to compare");
  await page.getByLabel("Name of run 1").fill("Mine");
  await page.keyboard.press("Enter");
  await explorer.click("Edit Mine");
  await explorer.setDamping("0");
  await expect(explorer.cells("D").first()).toHaveText("0.2500");
  const cells = await explorer.cells("D").allTextContents();

  await expect.poll(() => explorer.key("d")).toBe("0");
  const link = page.url();
  await page.goto("about:blank");
  await explorer.open("", link);
  await expect(runNames(explorer).first()).toHaveText("Mine");
  await expect(explorer.cells("D")).toHaveText(cells);
  await explorer.click("Remove Mine");
  await expect(runNames(explorer)).toHaveText(["Rank", "Change"]);
});

test("runs on different totals can be shown as shares", async ({ explorer, page }) => {
  await explorer.open("edges=A>B&run1=&run1.dangling=leak&at=end");
  await expect(explorer.cells("A")).toHaveText(["0.0750", "0.3509"]);
  await page.getByLabel("As shares").check();
  await expect(explorer.cells("A")).toHaveText(["0.3509", "0.3509"]);
});

test("a run that diverges or cannot run says so, and leaves the others' axes alone", async ({
  explorer,
  page,
}) => {
  await explorer.open(
    "edges=A>B:3,B>A:3,B>C&run1=Raw&run1.split=raw&run2=Lost&run2.solver=surfer&run2.dangling=leak&at=end&tab=compare",
  );
  await expect(page.getByRole("figure", { name: "Raw", exact: true })).toContainText("diverges");
  await expect(page.getByRole("figure", { name: "Lost", exact: true })).toContainText("cannot run");
  const bars = page.getByRole("figure", { name: "Rank in each run, at this step" });
  await expect(bars).toContainText("Raw (diverges)");
  await expect(bars.getByText("0.4", { exact: true })).toBeVisible();
});

test("pinned ranks show who gains and loses by an edit", async ({ explorer, page }) => {
  await explorer.open("edges=A<>B&at=end");
  await explorer.command("Pin");
  await explorer.command("Edit as text");
  await page.getByRole("textbox", { name: /arrow text/i }).fill("A<>B, C>A");
  await expect(explorer.cells("A").last()).toHaveText("−0.0135");
  await expect(explorer.cells("C").last()).toHaveText("new");
  await page.getByRole("textbox", { name: /arrow text/i }).fill("C>A");
  await expect(page.getByText("Deleted since the pin: B.")).toBeVisible();
  await explorer.command("Unpin");
  await expect(runNames(explorer)).toHaveText(["Rank", "Change"]);
});

test("the link farm opens on its gain, and a link remembers that the pin was removed", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=link-farm&at=end");
  await expect(explorer.cells("Shop").last()).toHaveText("+0.1645");
  await explorer.command("Unpin");
  await expect.poll(() => explorer.key("pinned")).toBe("");
  await page.reload();
  await expect(runNames(explorer)).toHaveText(["Rank", "Change"]);
});

test("a set that needs other settings gives the reader's own back", async ({ explorer }) => {
  await explorer.open("example=attard&at=end");
  await explorer.compare("All solvers");
  await expect(runNames(explorer)).toHaveCount(4);
  await explorer.click("Clear");
  expect((await explorer.ranks()).A).toBeCloseTo(0.3682, 4);
});
