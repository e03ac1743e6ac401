import { expect, test } from "./fixtures";

async function paste(explorer, fragment, text) {
  await explorer.open(`${fragment}&tab=compare`);
  await explorer.click("Match my numbers");
  await explorer.page.keyboard.insertText(text);
  return explorer.page.getByRole("dialog");
}

test("finds a variant from its numbers, and one click applies it", async ({ explorer }) => {
  const text = "{'A': 0.3682, 'B': 0.1322, 'C': 0.2859, 'D': 0.1626, 'E': 0.0256}";
  const dialog = await paste(explorer, "example=attard&variant=standard&at=1", text);
  await expect(dialog).toContainText("These settings give every value");
  await expect(dialog.getByRole("listitem").first()).toContainText("Weighted by popularity at d = 0.85");
  await dialog.getByRole("button", { name: "Apply" }).first().click();
  await expect(explorer.status).toContainText("Converged");
  expect((await explorer.ranks()).A).toBeCloseTo(0.3682, 4);
});

test("names a slip", async ({ explorer }) => {
  const text = "A 0.368173\nB 0.132187\nC 0.258916\nD 0.162613";
  await expect(await paste(explorer, "example=attard", text)).toContainText("C is likely a slip");
});

test("random values get the nearest settings, and no match", async ({ explorer }) => {
  const dialog = await paste(explorer, "example=attard", "A 0.1234\nB 0.4321\nC 0.0777\nD 0.2468\nE 0.1209");
  await expect(dialog).toContainText("No settings that were tried give these values");
  await expect(dialog).toContainText("The nearest:");
});

test("one short value may be a coincidence", async ({ explorer }) => {
  await expect(await paste(explorer, "example=attard", "A 0.28")).toContainText("may be a coincidence");
});

test("text without values gets a reason", async ({ explorer }) => {
  await paste(explorer, "example=attard", "A: 0.3\nB: high");
  await expect(explorer.alert).toContainText("line 2");
});
