import { readFileSync } from "node:fs";
import { Explorer, PAGE_FILE } from "./explorer";
import { star } from "./files";
import { expect, test } from "./fixtures";

const HOST = "http://host.test/";

/** The page as a host sends it under this policy, and a frame round it. Nothing reaches a network. */
async function host(page, policy) {
  const frame =
    '<iframe sandbox="allow-scripts" src="page#edges=X>Y&at=end" width="1200" height="700"></iframe>';
  await page.unrouteAll();
  await page.route(`${HOST}*`, (route) =>
    route.fulfill({
      contentType: "text/html",
      headers: policy ? { "Content-Security-Policy": policy } : {},
      body: route.request().url().endsWith("frame") ? frame : readFileSync(PAGE_FILE),
    }),
  );
}

test("where only inline scripts are allowed it ranks and reads files, up to a stated size", async ({
  page,
}) => {
  await host(page, "script-src 'unsafe-inline'; worker-src 'none'");
  const explorer = new Explorer(page);
  await explorer.open("example=attard&at=end", `${HOST}page`);
  await expect(explorer.status).toHaveText(/^Converged after 37/);
  await explorer.openFile("star.csv", star(50));
  await expect(explorer.table.getByRole("rowheader").first()).toHaveText("hub");
  await explorer.openFile("big.csv", star(50_002));
  await expect(explorer.alert).toContainText(/bars background workers.*50,000/);
});

test("where scripts are barred it says so", async ({ page }) => {
  await host(page, "script-src 'none'");
  await page.goto(`${HOST}page`);
  await expect(page.getByText("It needs JavaScript")).toBeVisible();
});

test("in a sandboxed frame it generates, and offers an export to copy", async ({ page }) => {
  await host(page);
  await page.goto(`${HOST}frame`);
  const framed = new Explorer(page.frameLocator("iframe"));
  await framed.openExamples();
  await framed.click("Generate");
  await expect(framed.table.getByRole("rowheader")).toHaveCount(30);
  await framed.command("Export");
  await framed.click("Ranks as CSV");
  await expect(framed.button("Copy its text")).toBeVisible();
});
