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
    // A matrix is asked without a transport, and so without a status.
    await expect(explorer.status.and(explorer.page.locator('[aria-busy="true"]'))).toHaveCount(0);
    await task();
    expect(await explorer.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }
  await expect(explorer.button("Finish")).toBeEnabled();
  await expect(explorer.page.getByRole("region", { name: "Summary" })).toContainText(
    "Right at the first try",
  );
}

async function toEnd(explorer, status = /^Converged/) {
  await explorer.click("Last step");
  await expect(explorer.status).toHaveText(status);
}

test("intro", async ({ explorer, page }) => {
  const { answer, pick, leads, has, box, verdict } = studentAt(explorer);
  const click = (name) => explorer.click(name);
  const nothing = () => undefined;
  await explorer.open();
  await explorer.click("Start the lesson");
  await take(explorer, {
    "Which page comes first?": () => pick("Mario", /^Not yet. Counting links/).then(() => pick("Luigi")),
    async "Draw a link"() {
      await click("from Guide");
      await expect(page.getByRole("note", { name: "Caption" })).toContainText("Guide leads");
    },
    "Links are votes": () => click("Take a step").then(() => expect(explorer.status).toHaveText(/^Step 1/)),
    "One step by hand": () => answer("5/8"),
    async "The total stays 1"() {
      await click("Take a step");
      await has("C", 5 / 8);
      await pick("divided by their total", /^Not yet. Nothing corrects/);
      await pick("another gets");
      expect(await violations(page)).toEqual([]);
    },
    "Repeat until it settles": () => toEnd(explorer).then(() => has("A", 0.4)),
    "One good link, or five poor ones?": () => pick("its one link"),
    "Dead ends": () => answer("0.75"),
    async "Two cures for a dead end"() {
      await click("Spread its rank evenly");
      await has("C", 6 / 17);
      await click("Let it keep its rank");
      await has("D", 1);
    },
    Traps: () => answer("0"),
    "Now and then, jump": () =>
      click("lower d to 0.5").then(() => expect(explorer.damping).toHaveValue("0.5")),
    "A step with jumps": () =>
      answer("0.5", /^Not yet. You get that if the jump is left out/).then(() => answer("55%")),
    async "Damping opens the trap"() {
      await click("to 0");
      await has("E", 1 / 6);
      await pick("all pages are level");
    },
    "One surfer": nothing,
    "The random surfer": () =>
      click("skip ahead")
        .then(() => leads("C"))
        .then(() => pick("It gets all")),
    Cycles: () => toEnd(explorer, /^Stopped/),
    "The start does not matter": nothing,
    async "What d costs"() {
      await click("at 0.85");
      await expect(explorer.status).toHaveText(/after 81 steps/);
      await pick("remembers the start");
    },
    Weights: () => answer("1/4"),
    "Personalised PageRank": () => click("on Metal").then(() => leads("Rock")),
    "Before the link farm": () => leads("News"),
    "A link farm": () => leads("Shop").then(() => pick("part of the jumps")),
    "Jump only to pages that you trust": () => click("Trust only News and Wiki").then(() => leads("News")),
    async "Lift a page"() {
      const from = await explorer.node("A");
      await click("Draw links");
      await explorer.drag(from, await explorer.node("D"));
      await expect(box).toHaveValue("A>D");
      await click("Check");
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
    const inView = (name) =>
      expect(page.getByRole("region", { name, exact: true })).toBeInViewport({ ratio: 0.99 });
    const withheld = () => expect(page.getByRole("region", { name: /^Matrix/ })).toHaveCount(0);
    await explorer.open("lesson=maths");
    await take(explorer, {
      "The adjacency matrix": () => inView("Adjacency matrix"),
      "The matrix H": () => pick("receives").then(() => inView("Matrix H")),
      "Write H yourself": withheld,
      "A step is a product": () => answer("3/8"),
      async "S mends the dead ends"() {
        await answer("1/8", /^Not yet. You get that if a dead end is forgotten/);
        await explorer.click("Show the working");
        await expect(page.getByRole("table", { name: "The working" })).toContainText("1/4 × 1/4 =1/16");
        expect(await violations(page)).toEqual([]);
        await answer("3/16");
      },
      async "Why the total is kept"() {
        await explorer.click("Graph");
        await inView("Graph and transport");
      },
      "G adds the jumps": () => inView("Matrix G").then(() => pick(/1.*d.*N/)),
      "Write G yourself": withheld,
      "A step with G": () => answer("0.2"),
      async "Repeated links are weights"() {
        await explorer.click("count a repeat once");
        await expect(page.getByRole("region", { name: "Matrix H" })).toContainText("1/2");
      },
      "Weights change H": () => answer("5/12"),
      "Your course may write it otherwise": () =>
        expect(page.getByRole("cell", { name: "A teleport" })).toBeVisible(),
      "A Markov chain": () => inView("Matrix G"),
      "The limit is an eigenvector": () => answer("1/5"),
      "Without jumps there may be many": () => pick("Infinitely many"),
      "Without jumps it may never settle": () => toEnd(explorer, /^Stopped/),
      "A positive matrix has just one": () => expect(explorer.status).toHaveText(/^Converged/),
      async "The second eigenvalue"() {
        await explorer.click("Lower d to 0.5");
        await expect(page.getByRole("region", { name: "Eigenvalues" })).toContainText("0.306");
      },
      "The rate of convergence": () => pick("130"),
      "The linear system": () => answer("4/9"),
      "Personalising changes only v": () =>
        explorer.click("on every page alike").then(() => has("B", 0.1867)),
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
