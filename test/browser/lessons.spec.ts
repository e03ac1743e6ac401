// Each built-in lesson, to its end. The answers were worked by hand.
import { violations } from "./axe";
import { expect, test } from "./fixtures";
import { studentAt } from "./lesson";

/** `tasks` has what a student does at each stop, by its title. */
async function take(explorer, tasks) {
  const { title, next } = studentAt(explorer);
  for (const [index, [name, task]] of Object.entries(tasks).entries()) {
    if (index > 0) await next();
    await expect(title).toHaveText(name);
    await expect(explorer.status).toHaveAttribute("aria-busy", "false");
    await task();
    expect(await explorer.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }
  await expect(explorer.button("Next stop")).toBeDisabled();
}

async function toEnd(explorer, status = /^Converged/) {
  await explorer.click("Last step");
  await expect(explorer.status).toHaveText(status);
}

test("intro", async ({ explorer, page }) => {
  const { answer, pick, leads, has, box, verdict } = studentAt(explorer);
  const row = (id) => explorer.table.getByRole("rowheader", { name: id, exact: true });
  async function stepsAt(d) {
    await explorer.setDamping(d);
    await expect(explorer.status).toHaveAttribute("aria-busy", "false");
    return Number(/after ([\d,]+)/.exec(await explorer.status.textContent())[1].replace(",", ""));
  }
  await explorer.open();
  await explorer.click("Start the lesson");
  await take(explorer, {
    "Links are votes": () => toEnd(explorer),
    "One step by hand": () => answer("5/8"),
    async "The total stays 1"() {
      await explorer.click("Next step");
      await pick("divided by their total", /^Not yet. Nothing is divided/);
      await pick("All that leaves");
      expect(await violations(page)).toEqual([]);
    },
    "Repeat until it settles": () => toEnd(explorer).then(() => has("A", 0.4)),
    "One good link, or five poor ones?": () => toEnd(explorer).then(() => pick("its one link")),
    "Dead ends": () => answer("0.75"),
    async "Two cures for a dead end"() {
      await explorer.choose("Dead ends", { label: "Spread evenly" });
      await has("C", 6 / 17);
      await explorer.choose("Dead ends", { label: "Keep the rank" });
      await has("D", 1);
    },
    Traps: () => answer("0"),
    Cycles: () => toEnd(explorer, /^Stopped/),
    "Now and then, jump": () => explorer.setDamping("0.5").then(() => toEnd(explorer)),
    "A step with jumps": () =>
      answer("0.5", /^Not yet. You get that if the jump is left out/).then(() => answer("55%")),
    async "Damping opens the trap"() {
      await explorer.setDamping("0");
      await has("E", 1 / 6);
      await pick("all pages are level");
    },
    "The random surfer": () => toEnd(explorer, /^Stopped/).then(() => pick("Much-visited")),
    "The start does not matter": () => toEnd(explorer),
    async "What d costs"() {
      expect([await stepsAt("0.85"), await stepsAt("0.99")]).toEqual([
        expect.closeTo(86, -1.4),
        expect.closeTo(1375, -2.4),
      ]);
      await pick("remembers the start");
    },
    Weights: () => answer("1/4"),
    async "Personalised PageRank"() {
      await explorer.click("Pick in the graph or table");
      await row("Metal").click();
      await row("Jazz").click();
      await leads("Rock");
    },
    "A link farm": () => leads("Shop").then(() => pick("part of the jumps")),
    async "Jump only to pages that you trust"() {
      await explorer.choose("Jumps land on", { label: "Pages that I pick" });
      await row("Wiki").click();
      await expect.poll(() => explorer.key("teleport")).toBe("News,Wiki");
      await leads("News");
    },
    async "Lift a page"() {
      const from = await explorer.node("A");
      await explorer.click("Draw links");
      await explorer.drag(from, await explorer.node("D"));
      await expect(box).toHaveValue("A>D");
      await explorer.click("Check");
      await expect(verdict).toHaveText(/^Not yet. C is still ahead/);
      await answer("A>D, A>B");
      await leads("D");
    },
    "What you now know": () => expect(explorer.button("Practice")).toBeVisible(),
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("maths", async ({ explorer, page }) => {
    const { answer, pick, has } = studentAt(explorer);
    const withGraphInView = async (done) => {
      await done;
      await expect(explorer.button("Next step")).toBeInViewport();
      await expect(explorer.button("Next stop")).toBeInViewport();
    };
    await explorer.open("lesson=maths");
    await take(explorer, {
      "The matrix H": () => withGraphInView(pick("receives")),
      "A step is a product": () => answer("3/8"),
      "S mends the dead ends": async () => {
        await answer("1/8", /^Not yet. You get that if a dead end is forgotten/);
        await explorer.click("Show the working");
        await expect(page.getByRole("table", { name: "The working" })).toContainText("1/4 × 1/4 =1/16");
        expect(await violations(page)).toEqual([]);
        await answer("3/16");
      },
      "G adds the jumps": () => pick(/1.*d.*N/),
      "A step with G": () => answer("0.2"),
      "The limit is an eigenvector": () => answer("1/5"),
      "Without jumps there may be many": () => pick("Infinitely many"),
      "A positive matrix has just one": () => expect(explorer.status).toHaveText(/^Converged/),
      async "The second eigenvalue"() {
        await explorer.setDamping("0");
        await expect(page.getByRole("region", { name: "Chart" })).not.toContainText("0.521");
      },
      "The rate of convergence": () => pick("130"),
      "The linear system": () => answer("4/9"),
      "Weights change only H": () => answer("5/12"),
      async "Personalising changes only v"() {
        await withGraphInView(explorer.choose("Jumps land on", { label: "Every page alike" }));
        await has("B", 0.1867);
      },
      "What you now know": () => explorer.button("Practice").waitFor(),
    });
  });
});

test("practice is marked, goes on past each round, and keeps its seed in the link", async ({
  explorer,
  page,
}) => {
  const { answer, next, title, region } = studentAt(explorer);
  await explorer.open("lesson=practice");
  await expect.poll(() => explorer.key("seed")).toMatch(/^\d+$/);
  await explorer.open("lesson=practice&seed=7&stop=9");
  for (const exercise of [9, 10]) {
    await expect(region).toContainText(`Exercise ${exercise}`);
    await answer("7", /^Not yet/);
    await explorer.click("Show the working");
    await answer(
      await page.getByRole("table", { name: "The working" }).getByRole("cell").last().textContent(),
    );
    await next();
  }
  await expect(region).toContainText("Exercise 11");
  await explorer.choose("Level", "3");
  await expect(title).toHaveText("Two steps");
  await expect(page).toHaveURL(/#lesson=practice&level=3&seed=7&stop=1$/);
  await answer("5/18");
});
