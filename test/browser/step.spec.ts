import { violations } from "./axe";
import { downloaded } from "./files";
import { expect, test } from "./fixtures";

const WEB = "edges=A>B,A>C,B>C,C>A,C>D";

const caption = (page) => page.getByRole("note", { name: "Caption" });

/** The rows of the table for screen readers, to three places. */
const whereabouts = (page) =>
  expect.poll(async () => {
    const rows = await page
      .getByRole("table", { name: "Where the rank is" })
      .locator("tr")
      .evaluateAll((all) =>
        all.map(
          (row) =>
            `${row.cells[0].textContent} ${Number(Number(row.querySelector("data").value).toFixed(3))}`,
        ),
      );
    return rows.join(", ");
  });

test("a link pauses halfway through a phase, and the next phases follow from there", async ({
  explorer,
  page,
}) => {
  await explorer.open(`${WEB}&at=1&phase=follow`);
  await expect(page.getByRole("heading", { name: "Step 1 → 2" })).toBeVisible();
  await expect(caption(page)).toContainText("C gets 0.084 from A and 0.167 from B.");
  await whereabouts(page).toBe("A 0, B 0, C 0, D 0, On links 0.683, Jumping 0.317");
  expect((await explorer.ranks()).C).toBeCloseTo(0.409, 3);
  expect(await violations(page)).toEqual([]);

  await explorer.click("Next phase");
  await whereabouts(page).toBe("A 0.174, B 0.084, C 0.251, D 0.174, On links 0, Jumping 0.317");
  await explorer.click("Next phase");
  await expect(caption(page)).toContainText("C = 0.084 + 0.167 + 0.079 = 0.330.");
  expect((await explorer.ranks()).C).toBeCloseTo(0.33, 3);
  await expect.poll(() => [explorer.key("at"), explorer.key("phase")]).toEqual(["1", "add"]);
  await explorer.click("Next phase");
  await expect.poll(() => [explorer.key("at"), explorer.key("phase")]).toEqual(["2", null]);
  await expect(page.getByRole("table", { name: "Where the rank is" })).toHaveCount(0);
});

test("a leak shows in Lost, Added and the total, on the page and on a slide", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&d=0.8&dangling=leak&at=1&phase=follow`);
  await whereabouts(page).toBe("A 0, B 0, C 0, D 0, On links 0.52, Jumping 0.16, Lost 0.12, Added 0.04");
  await expect(page.getByText("total 0.680")).toBeVisible();
  await explorer.command("Export");
  const { text } = await downloaded(explorer, "Picture as SVG");
  for (const words of [
    "step 1 → 2 · Follow links",
    "From D, 0.120 that no link takes falls into Lost.",
    ">Jumping<",
    ">Added<",
  ])
    expect(text).toContain(words);
});

test("under Gauss–Seidel the table and the caption move on with each disc", async ({ explorer, page }) => {
  await explorer.open(`${WEB}&d=0.8&solver=gauss-seidel&at=0`);
  await explorer.click("Next phase");
  await explorer.click("Next phase");
  await expect(caption(page)).toContainText(/^No flow here.* B = .* = 0.180.$/);
  await whereabouts(page).toContain("A 0.2, B 0.18, C 0.25, D 0.25");
  expect(await explorer.ranks()).toEqual({
    A: expect.closeTo(0.2, 9),
    B: expect.closeTo(0.18, 9),
    C: 0.25,
    D: 0.25,
  });
});

test("a converged run shows one more step, which changes nothing", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open(`${WEB}&at=end`);
  const ranks = await explorer.ranks();
  await explorer.click("Show one more step");
  await expect(page.getByRole("heading", { name: "One more step" })).toBeVisible();
  await expect(caption(page)).toContainText("C cuts its 0.345");
  expect(await explorer.ranks()).toEqual(ranks);
  await explorer.click("Last step");
  await expect(explorer.button("Show one more step")).toBeVisible();
});
