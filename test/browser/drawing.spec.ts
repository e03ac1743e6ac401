import { expect, test } from "./fixtures";

const rimOf = (node, toward) => {
  const angle = Math.atan2(toward.y - node.y, toward.x - node.x);
  return { x: node.x + Math.cos(angle) * (node.radius + 3), y: node.y + Math.sin(angle) * (node.radius + 3) };
};

async function drawLink(explorer, source, target) {
  const [from, to] = [await explorer.node(source), await explorer.node(target)];
  await explorer.drag(rimOf(from, to), to);
}

/** A point on the link, between the two rims; `bow` pixels to its left. */
async function pointOn(explorer, source, target, bow = 0) {
  const [from, to] = [await explorer.node(source), await explorer.node(target)];
  const span = Math.hypot(to.x - from.x, to.y - from.y);
  return [
    (from.x + to.x) / 2 + (bow * (to.y - from.y)) / span,
    (from.y + to.y) / 2 - (bow * (to.x - from.x)) / span,
  ];
}

const edges = (explorer) => expect.poll(() => explorer.key("edges"));

const TRIANGLE = "edges=A>B,B>C,C>A&pos=0,0;300,0;150,220&at=end";

test("Attard's graph, drawn with the mouse, ends on his ranks, and its link shows the same elsewhere", async ({
  explorer,
  page,
  browser,
}) => {
  await explorer.allowMotion();
  await page.clock.install();
  await explorer.open();
  await explorer.command("New");
  const box = await explorer.graph.boundingBox();
  const spots = [
    [0.3, 0.2],
    [0.2, 0.75],
    [0.62, 0.2],
    [0.5, 0.7],
    [0.85, 0.45],
    [0.8, 0.85],
  ];
  for (const [x, y] of spots) await page.mouse.dblclick(box.x + x * box.width, box.y + y * box.height);
  await edges(explorer).toBe("A,B,C,D,E,F");
  const first = await explorer.node("A");
  expect(first.x).toBeCloseTo(box.x + 0.3 * box.width, -1);

  for (const [source, target] of ["AB", "BD", "DA", "DC", "AC", "CA", "DE", "FD"])
    await drawLink(explorer, source, target);
  await explorer.set("Variant", "popularity");
  await explorer.click("Restart");
  await explorer.choose("Speed", "16×");
  await explorer.click("Play");
  await explorer.playUntil(/^Converged after 28 steps/);
  await explorer.click("Previous step");
  await expect(explorer.status).toContainText("Step 27");
  await explorer.click("Last step");
  await expect(explorer.table.getByRole("row").nth(1)).toContainText("A0.3682");
  const ranks = await explorer.ranks();

  await explorer.command("Copy link");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const elsewhere = new explorer.constructor(await (await browser.newContext()).newPage());
  await elsewhere.open("", link);
  expect(await elsewhere.ranks()).toEqual(ranks);
  await expect.poll(() => elsewhere.key("pos")).toBe(new URLSearchParams(link.split("#")[1]).get("pos"));
  await elsewhere.page.context().close();
});

test("a node is moved, renamed and deleted, and each is undone", async ({ explorer, page }) => {
  await explorer.open(TRIANGLE);
  const a = await explorer.node("A");
  await explorer.drag(a, { x: a.x - 60, y: a.y + 40 });
  await expect.poll(() => explorer.key("pos")).toMatch(/^-\d+,\d+;300,0;150,220$/);

  const b = await explorer.node("B");
  await page.mouse.dblclick(b.x, b.y);
  const name = page.getByRole("textbox", { name: "Name" });
  await name.fill("C");
  await name.press("Enter");
  await expect(explorer.alert).toHaveText('There is already a node named "C".');
  await name.fill("Home page");
  await name.press("Enter");
  await edges(explorer).toBe("A>Home page,Home page>C,C>A");

  await page.keyboard.press("Delete");
  await edges(explorer).toBe("A,C>A");
  for (let count = 0; count < 3; count++) await explorer.command("Undo");
  await expect.poll(() => explorer.key("pos")).toBe("0,0;300,0;150,220");
  await expect(explorer.button("Undo")).toBeDisabled();
  await explorer.command("Redo");
  await expect.poll(() => explorer.key("pos")).toMatch(/^-/);
});

test("pages drawn in every corner stay there, until a step needs room for the pool", async ({ explorer }) => {
  await explorer.open();
  await explorer.command("New");
  const box = await explorer.graph.boundingBox();
  const corners = { A: [0.07, 0.1], B: [0.07, 0.85], C: [0.93, 0.85], D: [0.93, 0.1] };
  for (const [id, [x, y]] of Object.entries(corners)) {
    await explorer.graph.dblclick({ position: { x: x * box.width, y: y * box.height } });
    await edges(explorer).toContain(id);
  }
  const across = async () => ((await explorer.node("D")).x - box.x) / box.width;
  await explorer.click("Restart");
  await expect.poll(across).toBeCloseTo(0.93, 2);
  await explorer.click("Next phase");
  await expect.poll(across).toBeLessThan(0.88);
});

test("renaming a page moves no disc", async ({ explorer, page }) => {
  const places = async (...ids) =>
    (await Promise.all(ids.map((id) => explorer.node(id)))).map(({ x, y }) => [x, y]);
  for (const link of ["edges=A>B,A>C,B>C,C>A,C>D&at=end", "example=attard&at=end"]) {
    await explorer.open(link);
    const before = await places("A", "B", "C", "D");
    await page.mouse.dblclick(...before[1]);
    await page.getByRole("textbox", { name: "Name" }).fill("A much longer name");
    await page.keyboard.press("Enter");
    await edges(explorer).toContain("A much longer name");
    expect(await places("A", "A much longer name", "C", "D")).toEqual(before);
  }
});

test("Link to offers names, and makes a new page only when that is chosen", async ({ explorer, page }) => {
  await explorer.open("edges=Home>News,Shop&select=Home&at=end");
  await explorer.click("Link to");
  await expect(page.getByRole("listbox", { name: "Pages" }).getByRole("option")).toHaveText(["News", "Shop"]);
  await page.keyboard.type("sho\n");
  await edges(explorer).toBe("Home>News,Home>Shop");
  await explorer.table.getByRole("button", { name: "Shop" }).click();
  await explorer.click("Link to");
  await page.keyboard.type("New");
  await page.getByRole("option", { name: "New page “New”" }).click();
  await edges(explorer).toContain("Shop>New");
  expect(Object.keys(await explorer.ranks())).toHaveLength(4);
});

test("a link is weighted in place, reversed and deleted", async ({ explorer, page }) => {
  await explorer.open(TRIANGLE);
  await page.mouse.dblclick(...(await pointOn(explorer, "A", "B")));
  const weight = page.getByRole("textbox", { name: "Weight" });
  await weight.fill("-2");
  await weight.press("Enter");
  await expect(explorer.alert).toContainText("negative");
  await weight.fill("7/12");
  await weight.press("Enter");
  await edges(explorer).toContain("A>B:7/12");
  await explorer.click("Reverse");
  await edges(explorer).toContain("B>A:7/12");
  await explorer.click("Delete");
  await edges(explorer).not.toContain("7/12");
});

test("each link of a two-way pair, and a self-link, can be picked", async ({ explorer, page }) => {
  await explorer.open("edges=A<>B&pos=0,0;300,0&at=end");
  await page.mouse.click(...(await pointOn(explorer, "A", "B", 16)));
  await expect(page.getByRole("heading", { name: "Why A → B" })).toBeVisible();
  await page.mouse.click(...(await pointOn(explorer, "B", "A", 16)));
  await expect(page.getByRole("heading", { name: "Why B → A" })).toBeVisible();

  const a = await explorer.node("A");
  const above = { x: a.x, y: a.y - 100 };
  await explorer.drag(rimOf(a, above), above, a);
  await edges(explorer).toContain("A>A");
  await page.keyboard.press("Escape");
  const grown = await explorer.node("A");
  // As a hand does: Cytoscape works out a new loop's shape a frame after the pointer comes near.
  await page.mouse.move(grown.x - grown.radius - 33, grown.y, { steps: 8 });
  await explorer.node("A");
  await page.mouse.click(grown.x - grown.radius - 33, grown.y);
  await expect(page.getByRole("heading", { name: "Why A → A carries 1/2" })).toBeVisible();
});

test("several nodes are selected with a box, and move and go together", async ({ explorer, page }) => {
  await explorer.open(TRIANGLE);
  const [a, b] = [await explorer.node("A"), await explorer.node("B")];
  await page.keyboard.down("Shift");
  await explorer.drag({ x: a.x - 72, y: a.y - 60 }, { x: b.x + 90, y: b.y + 70 });
  await page.keyboard.up("Shift");
  await expect(explorer.table.getByRole("button", { pressed: true })).toHaveText(["A", "B"]);
  await explorer.node("A");
  await explorer.drag(a, { x: a.x, y: a.y + 30 });
  await expect.poll(() => explorer.key("pos")).toMatch(/^0,([1-9]\d);300,\1;150,220$/);
  await explorer.click("Delete");
  await edges(explorer).toBe("C");
});

test("the view pans, zooms and fits, and tidying is one undo", async ({ explorer, page }) => {
  await explorer.open(TRIANGLE);
  const start = await explorer.node("A");
  await explorer.drag({ x: start.x - 50, y: start.y + 150 }, { x: start.x, y: start.y + 150 });
  expect((await explorer.node("A")).x).toBeGreaterThan(start.x + 30);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await explorer.node("A")).radius).toBeGreaterThan(start.radius + 1);
  await page.keyboard.press("f");
  expect((await explorer.node("A")).x).toBeCloseTo(start.x);
  await explorer.click("Edit the graph");
  await explorer.click("Tidy");
  await expect.poll(() => explorer.key("pos")).not.toBe("0,0;300,0;150,220");
  await explorer.command("Undo");
  await expect.poll(() => explorer.key("pos")).toBe("0,0;300,0;150,220");
});

test("the picture follows the text, marks an error by line, and moves no old node", async ({
  explorer,
  page,
}) => {
  await explorer.open(TRIANGLE);
  await explorer.command("Edit as text");
  const text = page.getByRole("textbox", { name: "Arrow text" });
  await expect(text).toHaveValue("A>B\nB>C\nC>A\n");
  await text.press("Control+End");
  await text.pressSequentially("C>");
  await expect(explorer.alert).toContainText(/line 4/i);
  await text.pressSequentially("Dog");
  await expect(explorer.alert).toHaveCount(0);
  await expect(explorer.table.getByRole("rowheader")).toHaveText(["C", "B", "A", "Dog"]);
  await expect.poll(() => explorer.key("pos")).toMatch(/^0,0;300,0;150,220;-?\d+,-?\d+$/);
});

test("a page that is dropped on another links to it, and goes back to its place", async ({ explorer }) => {
  await explorer.open(TRIANGLE);
  const [from, to] = [await explorer.node("B"), await explorer.node("A")];
  await explorer.drag(from, to);
  await edges(explorer).toMatch(/B(>|<>)A|A<>B/);
  const back = await explorer.node("B");
  expect([back.x, back.y]).toEqual([from.x, from.y]);
});
