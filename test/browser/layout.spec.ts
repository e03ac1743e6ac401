import { expect, test } from "./fixtures";
import { atRest, watchWorkers } from "./rest";

const TEN = "A>B>C>D>E>F>G>H>I>J,A>C,C>A,E>B,H>A,I>D,B>J";
const CONTROLS = "button, a[href], input, select, textarea, summary, [role=separator]";

const areaOf = async (part) => {
  const { width, height } = await part.boundingBox();
  return width * height;
};

/** On the screen, with nothing over its middle. */
const isUncovered = (part) =>
  part.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  });

const overflowsSideways = (parts) =>
  parts.evaluateAll((all) =>
    all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent),
  );

test("the first screen is standard PageRank, with few controls and the graph as the largest thing", async ({
  explorer,
  page,
}) => {
  await explorer.open();
  await expect(explorer.setting("Variant")).toHaveValue("standard");
  await expect(page.getByRole("region", { name: "What PageRank is" })).toContainText("hands its rank on");
  for (const [width, height] of [
    [1920, 1080],
    [1366, 768],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    const controls = await page
      .locator(CONTROLS)
      .evaluateAll((all) => all.filter((each) => each.offsetWidth > 1 && !each.closest("tr")).length);
    expect(controls).toBeGreaterThan(20);
    expect(controls).toBeLessThanOrEqual(33);
    for (const name of ["Start the lesson", "Damping factors", "Restart", "Last step"])
      expect(await isUncovered(explorer.button(name)), name).toBe(true);
    for (const name of ["Settings", "Numbers", "Charts"])
      expect(await areaOf(explorer.graph), name).toBeGreaterThan(
        await areaOf(page.getByRole("region", { name })),
      );
  }
});

test("the graph and the charts get the room", async ({ explorer, page }) => {
  const heights = (parts) =>
    parts.evaluateAll((all) => all.map((each) => each.getBoundingClientRect().height));
  await watchWorkers(page);
  await page.setViewportSize({ width: 1366, height: 768 });
  await explorer.open("at=2");
  expect(await areaOf(explorer.graph)).toBeGreaterThan((1366 * 768) / 3);

  const star = Array.from({ length: 30 }, (_, node) => `n${node}>hub`).join();
  for (const fragment of ["at=2", `edges=${star}&at=2`]) {
    await explorer.open(fragment);
    for (const tab of ["Convergence", "Flow", "Damping", "Compare"]) {
      await explorer.tab(tab);
      await atRest(page);
      const plots = await heights(page.getByRole("figure").getByRole("img"));
      expect(plots.length, tab).toBeGreaterThan(0);
      expect(Math.min(...plots), tab).toBeGreaterThanOrEqual(140);
    }
  }
  const [numbers, charts] = await heights(page.getByRole("region", { name: /^(Numbers|Charts)$/ }));
  expect(Math.abs(numbers - charts)).toBeLessThan(24);
  // Half a column holds one plot, so the other is a press away.
  await explorer.tab("Convergence");
  const change = page.getByRole("figure", { name: "Change from the step before" });
  await expect(change).toBeVisible();
  await page.getByRole("group", { name: "Which chart" }).getByRole("button", { name: "Change" }).click();
  await expect(change).toBeInViewport({ ratio: 0.99 });

  await page.setViewportSize({ width: 1024, height: 768 });
  await explorer.open("example=four-pages&at=2");
  await explorer.compare("All dead-end rules");
  await atRest(page);
  const titles = page.locator("figcaption :is(button, b)");
  expect(await titles.count()).toBeGreaterThan(8);
  expect(await overflowsSideways(titles)).toEqual([]);
  expect(await overflowsSideways(explorer.table.locator(".."))).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
});

test("Undo and a further setting come into view once there is a change", async ({ explorer }) => {
  await explorer.open("edges=A>B,B>C");
  await expect(explorer.button("Undo")).toBeHidden();
  await expect(explorer.setting("Dead ends")).toBeHidden();
  await explorer.set("Dead ends", "leak");
  await explorer.click("Fewer settings");
  await expect(explorer.setting("Dead ends")).toHaveValue("leak");
  await expect(explorer.setting("Solver")).toBeHidden();
  await explorer.click("Undo");
  await expect(explorer.setting("Dead ends")).toBeHidden();
  await expect(explorer.button("Redo")).toBeVisible();
});

test("under Gauss–Seidel a row moves on with its disc", async ({ explorer }) => {
  await explorer.open("edges=A>B,A>C,B>C,C>A&d=0.5&solver=gauss-seidel&at=0");
  const seen = new Set();
  for (let press = 0; press < 6 && !seen.has("0.333 0.250 0.375"); press++) {
    await explorer.click("Next phase");
    const { A, B, C } = await explorer.ranks();
    seen.add([A, B, C].map((rank) => rank.toFixed(3)).join(" "));
  }
  expect([...seen].slice(-2)).toEqual(["0.333 0.250 0.333", "0.333 0.250 0.375"]);
});

test("the hint on how to link is there once the first page is added", async ({ explorer, page }) => {
  await explorer.open();
  await explorer.command("New");
  await explorer.graph.dblclick({ position: { x: 200, y: 120 } });
  await expect(explorer.table.getByRole("rowheader")).toHaveText(["A"]);
  await expect(page.getByText("drag from its rim to link")).toBeVisible();
});

test("on a small screen the graph, the transport and the slider stay while the rest scrolls", async ({
  explorer,
  page,
}) => {
  await explorer.open("example=attard&at=2");
  for (const [width, height] of [
    [390, 664],
    [683, 700],
    [844, 390],
  ]) {
    await page.setViewportSize({ width, height });
    for (const other of [explorer.setting("Link weights"), page.getByRole("tab", { name: "Matrix" })]) {
      await other.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
      for (const part of [other, explorer.graph, explorer.button("Next step"), explorer.damping])
        await expect.poll(() => isUncovered(part), `${part} at ${width}`).toBe(true);
    }
  }
});

test("a matrix of ten nodes fits across any screen, whatever their names", async ({ explorer, page }) => {
  await watchWorkers(page);
  const matrix = page.getByRole("group", { name: "The matrix", exact: true });
  for (const edges of [TEN, TEN.replace(/[A-J]/g, "Chapter $&")]) {
    await explorer.open(`edges=${edges}&tab=matrix&at=12`);
    await expect(matrix).toContainText(edges.split(">")[0]);
    for (const width of [390, 683, 1024]) {
      await page.setViewportSize({ width, height: 768 });
      await atRest(page);
      expect(await overflowsSideways(matrix), `at ${width}`).toEqual([]);
    }
  }
});

test("Present shows any panel whole, in large letters, and changes the weights", async ({
  explorer,
  page,
}) => {
  await watchWorkers(page);
  await page.addInitScript(() => delete Element.prototype.requestFullscreen);
  await page.setViewportSize({ width: 1024, height: 768 });
  await explorer.open(`edges=${TEN}&at=end`);
  await explorer.command("Present");
  const before = await explorer.ranks();
  await explorer.set("Link weights", "popularity");
  await expect.poll(() => explorer.ranks()).not.toEqual(before);
  await explorer.table.getByRole("button", { name: "C", exact: true }).click();
  await expect(page.getByRole("heading", { name: /^Why C/ })).toBeInViewport();

  for (const [tab, sample] of [
    ["Convergence", "figure svg text"],
    ["Flow", "figure svg text"],
    ["Damping", "figure svg text"],
    ["Compare", "figure svg text"],
    ["Matrix", "[aria-label='The matrix'] tbody td"],
    ["Steps", "[aria-current=step] td"],
  ]) {
    await explorer.tab(tab);
    await atRest(page);
    const letters = page.locator(sample).first();
    await expect(letters).toBeInViewport();
    expect(
      await letters.evaluate((each) => parseFloat(getComputedStyle(each).fontSize)),
      tab,
    ).toBeGreaterThan(14);
    expect(await overflowsSideways(page.locator("h3, [aria-label='The matrix']")), tab).toEqual([]);
  }
});
