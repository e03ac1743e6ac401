// Questions in a bare link, and a teacher's own lesson.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures";
import { studentAt } from "./lesson";

const frozen = (name) => readFileSync(new URL(`../frozen/${name}`, import.meta.url), "utf8");
const clipboardOf = (page) => page.evaluate(() => navigator.clipboard.readText());

const ASKED = "edges=A>B,A>C,B>C,C>A&d=0.7&at=end&select=C&show=ranks,why,chart&tab=steps&ask=rank:1:C";

test("nothing gives the answer away until it is given, and a reload keeps it", async ({ explorer, page }) => {
  const { answer, verdict, has } = studentAt(explorer);
  await explorer.open(ASKED);
  for (const key of ["End", "ArrowRight", " "]) await page.keyboard.press(key);
  await answer("0.35", /^Not yet. You get that if the jump is left out/);
  await has("C", 1 / 3);
  expect(await page.locator("#root").innerHTML()).not.toMatch(/0\.45|9\/20/);
  await answer("0.45");
  await has("C", 0.45);
  await expect(page.getByRole("region", { name: "Chart" })).toBeVisible();
  await page.reload();
  await expect(verdict).toHaveText(/^Right/);
});

test("a question works in a figure and in Present", async ({ explorer }) => {
  const { pick, answer, next, title } = studentAt(explorer);
  await explorer.open("edges=A>B,A>C,B>C,C>A&ask=leader:1&embed=1");
  await pick("A", /^Not yet/);
  await pick("C");
  await explorer.open("lesson=intro&stop=2");
  await explorer.click("Present");
  await answer("0.625");
  await next();
  await expect(title).toHaveText("The total stays 1");
  await expect(explorer.button("Stop presenting")).toBeVisible();
});

test("Explore leads to the full page on the same state, and either Back returns", async ({
  explorer,
  page,
}) => {
  const { title } = studentAt(explorer);
  await explorer.open("lesson=intro&stop=12");
  await explorer.setDamping("0.6");
  for (const back of [
    () => page.goBack(),
    () => page.reload().then(() => explorer.click("Back to the lesson")),
  ]) {
    await explorer.click("Explore this graph");
    await expect(page.getByRole("tab", { name: "Matrix" })).toBeVisible();
    await expect(explorer.damping).toHaveValue("0.6");
    await back();
    await expect(title).toHaveText("Damping opens the trap");
    await expect(explorer.damping).toHaveValue("0.6");
  }
});

test("a teacher's lesson opens from a file, travels in a link, and gives its stops back", async ({
  explorer,
  page,
}) => {
  const { title, next, pick } = studentAt(explorer);
  await explorer.open("example=attard&at=0");
  await explorer.openFile("week.md", frozen("lesson-v2.md"));
  await expect(title).toHaveText("One step by hand");
  await explorer.command("Copy as a stop", "Week 3");
  await expect
    .poll(() => clipboardOf(page))
    .toMatch(/^## One step by hand\n\n\[scene\]\(#.*show=ranks&ask=rank:1:C.*edges=A>B.*\)\n\nEach page/);
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    explorer.command("Download this lesson", "Week 3"),
  ]);
  expect(readFileSync(await file.path(), "utf8")).toBe(frozen("lesson-v2.md"));
  await next();
  await explorer.click("Copy link");
  await expect.poll(() => clipboardOf(page)).toMatch(/#stop=the-same-graph&z=[\w-]+$/);
  const link = await clipboardOf(page);
  await explorer.open("example=attard&at=0");
  await page.evaluate(() => sessionStorage.clear());
  await page.goto(link);
  await expect(title).toHaveText("The same graph");
  await explorer.open(frozen("lesson-links-v1.txt").split("\n")[0]);
  await pick("less and less");
});

test("a lesson too long for a link keeps its stop through a reload", async ({ explorer, page }) => {
  const { title, next } = studentAt(explorer);
  const noise = Array.from({ length: 9000 }, (_, at) => Math.sin(at).toString(36).slice(-7)).join(" ");
  await explorer.open("example=attard&at=0");
  await explorer.openFile("long.md", `${frozen("lesson-v2.md")}\n## Long\n\n${noise}`);
  await next();
  await expect(page).toHaveURL(/#lesson=own&stop=the-same-graph$/);
  await page.reload();
  await expect(title).toHaveText("The same graph");
});

test("a slip is named, and the words never become markup or a request", async ({ explorer }) => {
  const { region, next, answer } = studentAt(explorer);
  const words = String.raw`<b>Votes</b> cost $5 or $6. ![map](https://example.edu/a.png) [run](javascript:void(0)) [mail](mailto:a@example.edu) $\href{https://example.edu}{x}$ $\frac{$`;
  await explorer.open("example=attard&at=0");
  await explorer.openFile(
    "week.md",
    `# T\n\n## One\n\n[scene](#edges=A>B&ask=rank:1:Z)\n\n${words}\n\n## Two\n\n[scene](#d=1&ask=total:1)`,
  );
  await expect(explorer.alert.filter({ hasText: /Stop 1, line 5: .*"Z"/ })).toBeVisible();
  await expect(region).toContainText("<b>Votes</b> cost $5 or $6. [Picture: map] run mail");
  await expect(region.locator(".katex")).toHaveCount(1);
  await expect(region.locator("b, img, a")).toHaveText(["mail"]);
  await next();
  await answer("1");
});

test("a teacher's tables, Arabic, blackboard letters and actions work", async ({ explorer }) => {
  const { region, has } = studentAt(explorer);
  const words = [
    String.raw`| $\mathbb R$ | b |`.concat("\n|-|-|\n| [0.5](#claim=rank:0:A) | [stop it](#d=0&at=end) |"),
    "كل صفحة تقسم رتبتها <!-- aside -->",
  ];
  await explorer.open("example=attard&at=0");
  await explorer.openFile("week.md", `# T\n\n## One\n\n[scene](#edges=A>B&at=end)\n\n${words.join("\n\n")}`);
  await expect(region.getByRole("cell")).toHaveText(["0.5", "stop it"]);
  await expect(region.getByText("كل صفحة")).toHaveCSS("direction", "rtl");
  await expect(region).not.toContainText("aside");
  await expect(region.locator(".mathbb")).toHaveCSS("font-family", /KaTeX_AMS/);
  await has("A", 0.3509);
  await explorer.click("stop it");
  await has("A", 0.5);
});

test("on a narrow screen, what a stop speaks of is in view as it opens", async ({ explorer, page }) => {
  const stops = {
    "example=attard&stop=4": page.getByRole("table", { name: /^W/ }),
    "example=pyrron&stop=4": page.getByRole("figure", { name: /^Eigenvalues/ }),
    "example=pyrron&stop=7": page.getByRole("table", { name: /^Second result/ }),
    "lesson=intro&stop=4": page.getByRole("figure", { name: "Rank at each step" }),
  };
  for (const [width, height] of [
    [390, 700],
    [683, 384],
  ]) {
    await page.setViewportSize({ width, height });
    for (const [link, subject] of Object.entries(stops)) {
      await explorer.open(link);
      await expect(subject).toBeInViewport({ ratio: 0.95 });
      await expect(explorer.button("Next step")).toBeInViewport();
    }
  }
});
