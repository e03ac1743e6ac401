import { expect, test } from "./fixtures";

/** The ranks of A>B, B>C, C>A, A>C, solved by hand from the three equations. */
const LIMIT = { A: 0.38779, B: 0.214811, C: 0.3974 };

async function expectLimit(explorer) {
  await expect(explorer.status).toHaveText(/^Converged/);
  await expect.poll(() => explorer.key("size")).toBe("3,4");
  const ranks = await explorer.ranks();
  for (const [id, rank] of Object.entries(LIMIT)) expect(ranks[id]).toBeCloseTo(rank, 5);
}

test("by keyboard alone, from a blank page to the final ranks", async ({ explorer, page }) => {
  await explorer.allowMotion();
  const press = async (...keys) => {
    for (const key of keys) {
      await page.keyboard.press(key);
      await expect(explorer.status).toHaveAttribute("aria-busy", "false");
    }
  };
  const tabTo = async (control, key = "Tab") => {
    for (
      let count = 0;
      count < 80 && !(await control.evaluate((each) => each === document.activeElement));
      count++
    ) {
      await page.keyboard.press(key);
    }
    await expect(control).toBeFocused();
  };
  await explorer.open();
  await tabTo(explorer.button("Menu"));
  await press("Enter");
  await expect(page.getByRole("menuitem", { name: "New" })).toBeFocused();
  await press("Enter");
  await expect(explorer.button("Menu")).toBeFocused();
  await tabTo(explorer.graph);
  await press("n", "n", "n", "n", "Delete");

  for (const [presses, target] of [
    [1, "B"],
    [2, "C"],
    [3, "A"],
    [1, "C"],
  ]) {
    await press(...Array(presses).fill("]"), "l");
    await page.getByRole("combobox", { name: "Link to" }).pressSequentially(target);
    await press("Enter");
    await expect(explorer.graph).toBeFocused();
  }
  await press("Home", "ArrowRight");
  await expect(explorer.status).toContainText("Step 1");
  await press(" ");
  await expect(explorer.button("Pause")).toBeVisible();
  await press("End");
  await expectLimit(explorer);

  await press("]", "Enter");
  await page.keyboard.type("Start");
  await press("Enter");
  await expect(explorer.table.getByRole("rowheader")).toHaveText(["C", "Start", "B"]);
  await press("Control+z");
  await expect(explorer.table.getByRole("rowheader")).toHaveText(["C", "A", "B"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function touch(page, ...fingers) {
    const session = await page.context().newCDPSession(page);
    const send = (type, part) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints:
          type === "touchEnd"
            ? []
            : fingers.map(([from, to], id) => ({
                id,
                x: from.x + (to.x - from.x) * part,
                y: from.y + (to.y - from.y) * part,
              })),
      });
    await send("touchStart", 0);
    for (const part of [0.2, 0.4, 0.6, 0.8, 1]) await send("touchMove", part);
    await send("touchEnd", 1);
  }

  test("by touch alone, from a blank page to the final ranks", async ({ explorer, page }) => {
    const tapNode = async (id) => {
      const { x, y } = await explorer.node(id);
      await page.touchscreen.tap(x, y);
    };
    await explorer.open();
    await explorer.button("Menu").tap();
    await page.getByRole("menuitem", { name: "New" }).tap();
    await explorer.button("Add nodes").tap();
    const box = await explorer.graph.boundingBox();
    for (const [x, y] of [
      [0.15, 0.25],
      [0.85, 0.25],
      [0.5, 0.8],
      [0.12, 0.85],
    ]) {
      await page.touchscreen.tap(box.x + x * box.width, box.y + y * box.height);
    }
    await explorer.button("Select and move").tap();
    await tapNode("D");
    await explorer.button("Delete").tap();

    await explorer.button("Draw links").tap();
    for (const [source, target] of ["AB", "BC", "CA"])
      await touch(page, [await explorer.node(source), await explorer.node(target)]);
    await tapNode("A");
    await tapNode("C");
    await expectLimit(explorer);

    await explorer.button("Select and move").tap();
    const [before, b] = [explorer.key("pos"), await explorer.node("B")];
    await touch(page, [b, { x: b.x - 20, y: b.y + 50 }]);
    await expect.poll(() => explorer.key("pos")).not.toBe(before);

    const { radius } = await explorer.node("A");
    const at = (x) => ({ x: box.x + x * box.width, y: box.y + 0.08 * box.height });
    await touch(page, [at(0.42), at(0.3)], [at(0.58), at(0.7)]);
    expect((await explorer.node("A")).radius).toBeGreaterThan(1.3 * radius);
  });
});

test("the theme follows the system until it is switched, canvas included", async ({ explorer, page }) => {
  const discColour = async () => {
    const { x, y, radius } = await explorer.node("A");
    return explorer.graph.locator("> canvas").evaluate(
      (canvas, [x, y]) => {
        const { left, top } = canvas.getBoundingClientRect();
        return canvas
          .getContext("2d")
          .getImageData(x - left, y - top, 1, 1)
          .data.join();
      },
      [x, y - 0.8 * radius],
    );
  };
  await explorer.open("example=attard&at=end");
  const light = await discColour();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(discColour).not.toBe(light);
  await explorer.command("Switch between light and dark");
  await page.reload();
  await expect.poll(discColour).toBe(light);
});

test("with reduced motion the page opens paused, and the status is silent during play", async ({
  explorer,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await explorer.open("example=attard");
  await expect(explorer.status).toHaveAttribute("aria-live", "polite");
  await expect(explorer.graph).toHaveAccessibleDescription(
    /6 nodes and 8 links. A links to B and C\..*E links to nothing/,
  );
  await explorer.click("Play");
  await expect(explorer.status).toHaveAttribute("aria-live", "off");
});
