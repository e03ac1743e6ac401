import { expect, test } from "./fixtures";

async function paste(explorer, fragment, text) {
  await explorer.open(fragment);
  await explorer.command("Match my numbers");
  await explorer.page.getByRole("dialog").getByRole("textbox").fill(text);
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

test("names a missing link, and one click draws it", async ({ explorer }) => {
  const dialog = await paste(explorer, "edges=1>2,1>3,1>4,2>3,3>1,4>1,4>3&at=0", "[0.368 0.142 0.288 0.202]");
  await expect(dialog).toContainText("with a link 2 → 4 added");
  await explorer.click("Change the link and apply");
  await expect.poll(async () => (await explorer.ranks())[4]).toBeCloseTo(0.202, 3);
});

test("numbers pasted on the page are matched", async ({ explorer, page }) => {
  const text = "0.3111 0.1131 0.2416 0.1424 0.025 0.025";
  await paste(explorer, "example=attard&at=1", text);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+x");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.getByRole("dialog")).toContainText("These settings give every value");
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(text);
});

test("text without values gets a reason", async ({ explorer }) => {
  await paste(explorer, "example=attard", "A: 0.3\nB: high");
  await expect(explorer.alert).toContainText("line 2");
});

test("a link that would lift a page gives the rank that it promised", async ({ explorer, page }) => {
  await explorer.open("edges=A>B,B>C,C>B&at=0");
  await explorer.table.getByRole("rowheader", { name: "A", exact: true }).click();
  await page.getByText("What would lift this page?").click();
  await expect(page.getByText("No page links to A.")).toBeVisible();
  await page.getByRole("button", { name: /Add B → A 0\.2568/ }).click();
  await expect.poll(async () => (await explorer.ranks()).A).toBeCloseTo(0.2568, 4);
  await expect(page.getByText("the link B → A was added")).toBeVisible();
});

test("motif weights sweep α, against known scores too", async ({ explorer, page }) => {
  await explorer.open("edges=A<>B<>C<>A,A>S,D>S,E>S&variant=motif&motif=M4&at=end&tab=damping");
  await expect(page.getByRole("figure", { name: "Final rank at each α, with M4" })).toBeVisible();
  const buffer = Buffer.from("A,5\nB,4\nC,4\nS,1");
  await page
    .getByLabel("Open a file of known scores")
    .setInputFiles({ name: "s.csv", mimeType: "text/csv", buffer });
  await expect(page.getByText(/^Best: 1\.0000, by M/)).toBeVisible();
});

test("the TrustRank example shows each page's spam mass", async ({ explorer }) => {
  await explorer.open("example=trustrank&at=end");
  await expect(explorer.cells("Casino", "Spam mass").last()).toHaveText("0.70");
});
