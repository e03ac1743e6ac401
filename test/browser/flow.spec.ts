import { readFile } from "node:fs/promises";
import { expect, test } from "./fixtures";

test("a ribbon gives its amount, a click moves the playhead, and the chart is saved with its stubs", async ({
  explorer,
  page,
}) => {
  await explorer.open("edges=A>B,A>C,B>C,C>A,C>D&d=0.8&dangling=leak&at=0&tab=flow");
  const chart = page.getByRole("figure", { name: "Where the rank goes" });
  await expect(chart.getByRole("img").first()).toHaveAccessibleName(
    /At step 1: A 0.150, B 0.150, C 0.350, D 0.150, Lost 0.200, Added 0.040\./,
  );

  // B has one link, so its first ribbon lies along the top of its first bar.
  const bar = await chart.getByRole("img").first().locator("rect").nth(1).boundingBox();
  await page.mouse.move(bar.x + bar.width + 3, bar.y + bar.height / 3);
  await expect(chart).toContainText(/B → C\s*0\.200000/);

  await chart.getByText("step 3", { exact: true }).click({ force: true });
  await expect(explorer.status).toContainText("Step 3");

  await explorer.click("Save this chart");
  const [saved] = await Promise.all([page.waitForEvent("download"), explorer.click("SVG")]);
  const svg = await readFile(await saved.path(), "utf8");
  expect(svg).toContain(">Lost<");
  expect(svg).toMatch(/<stop [^>]*stop-color="rgb\(141/);
  expect(svg).not.toContain("var(--");
});
