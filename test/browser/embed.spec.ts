import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { violations } from "./axe";
import { Explorer, PAGE_URL } from "./explorer";
import { expect, test } from "./fixtures";

/** An article with the figure at its smallest. */
async function embedded(page, fragment, attributes = "") {
  const host = test.info().outputPath("article.html");
  writeFileSync(
    host,
    `<!doctype html><body style="height: 9000px"><input autofocus><div style="height: 300px"></div>
    <iframe src="${PAGE_URL}#${fragment}&embed=1" width="320" height="360" style="border: 0" ${attributes}></iframe>`,
  );
  await page.goto(pathToFileURL(host).href);
  const figure = new Explorer(page.frames()[1]);
  await expect(figure.status).toHaveAttribute("aria-busy", "false");
  return figure;
}

test.use({ hasTouch: true });

test("the figure is live, keeps out of the way, and leads to the full explorer", async ({
  explorer,
  page,
}) => {
  await explorer.allowMotion();
  const figure = await embedded(page, "edges=A>B,A>C,B>C,C>A,C>D&at=0");
  await expect(page.locator("input")).toBeFocused();
  await figure.setDamping("0.8");
  await figure.click("Next step");
  await expect.poll(async () => (await figure.ranks()).C).toBeCloseTo(0.4, 12);

  const link = await figure.page.getByRole("link", { name: "full explorer" }).getAttribute("href");
  const stored = await figure.page.evaluate(async () => [localStorage.length, await indexedDB.databases()]);
  expect(stored).toEqual([0, []]);
  await page.goto(link);
  await expect(explorer.button("Present")).toBeVisible();
  expect((await explorer.ranks()).C).toBeCloseTo(0.4, 12);
});

test("where a sandbox forbids a new tab, the full explorer's address is offered", async ({ page }) => {
  const figure = await embedded(page, "edges=A>B&at=end", 'sandbox="allow-scripts"');
  await figure.page.getByRole("link", { name: "full explorer" }).click();
  await expect(figure.page.getByText(/index\.html#.*edges=A%3EB/)).toBeInViewport();
  await expect(figure.button("Copy the address")).toBeInViewport();
});

test("wheel, finger and keys scroll the host page", async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  const scrolls = {
    wheel: () => page.mouse.wheel(0, 40),
    async finger({ x, y }) {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
      for (const up of [20, 40, 60])
        await session.send("Input.dispatchTouchEvent", {
          type: "touchMove",
          touchPoints: [{ x, y: y - up }],
        });
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    },
    async key({ x, y }) {
      await page.mouse.click(x, y);
      await page.keyboard.press("End");
    },
  };
  for (const part of ["canvas", "table"]) {
    for (const [name, scroll] of Object.entries(scrolls)) {
      await page.goto("about:blank");
      const figure = await embedded(page, "example=eleven&at=end");
      const { x, y } = await figure.page.locator(part).boundingBox();
      await page.mouse.move(x + 50, y + 50);
      await scroll({ x: x + 50, y: y + 50 });
      await expect.poll(() => page.evaluate(() => scrollY), name).toBeGreaterThan(0);
    }
  }
});

test("at 320 by 360 all of it is in view, and a button turns the table", async ({ explorer, page }) => {
  await page.setViewportSize({ width: 320, height: 360 });
  await explorer.open("example=eleven&at=end&embed=1");
  for (const part of [explorer.status, explorer.button("Last step"), explorer.damping])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await violations(page)).toEqual([]);
  const seventh = explorer.table.getByRole("rowheader").nth(6);
  await expect(seventh).not.toBeInViewport({ ratio: 0.9 });
  await page.getByRole("button", { name: "of 11: more" }).click();
  await expect(seventh).toBeInViewport({ ratio: 0.9 });
});

test("a bad key is named, and the rest still loads", async ({ page }) => {
  const figure = await embedded(page, "edges=A>B&d=7&at=end");
  await expect(figure.alert).toContainText('"d"');
  await expect(figure.status).toContainText("Converged");
});
