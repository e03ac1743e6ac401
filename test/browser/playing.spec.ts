import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { PAGE_FILE } from "./explorer";
import { expect, test } from "./fixtures";

test("a first visit plays standard PageRank, with no network", async ({ explorer, page, context }) => {
  await explorer.allowMotion();
  await context.setOffline(true);
  await explorer.open();
  await expect(explorer.button("Pause")).toBeVisible();
  await expect(page.getByRole("heading", { name: "Step 0 → 1" })).toBeVisible();
  await explorer.click("Last step");
  await expect(explorer.status).toHaveText(/^Converged after 21 steps/);
  expect((await explorer.ranks()).C).toBeCloseTo(0.345341, 5);
});

test("the command serves the page over http", async ({ explorer }) => {
  const server = spawn(process.execPath, [join(PAGE_FILE, "../cli.js"), "--no-open"]);
  try {
    const [output] = await once(server.stdout, "data");
    await explorer.open("example=pyrron&solver=algebraic", /http:\/\/127\.0\.0\.1:\d+\/?/.exec(output)[0]);
    await expect(explorer.status).toHaveText(/^Converged.*solved directly/);
    expect((await explorer.ranks()).c).toBeCloseTo(0.5520693570027867, 10);
  } finally {
    server.kill();
  }
});

test("the page works under a sub-path of a static host, and its policy forbids the network", async ({
  page,
}) => {
  const asked = [];
  const host = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html").end(readFileSync(PAGE_FILE));
  }).unref();
  await once(host.listen(0, "127.0.0.1"), "listening");
  await page.goto(`http://127.0.0.1:${host.address().port}/courses/graphs/index.html#example=attard&at=end`);
  await expect(page.getByRole("status", { name: "Run status" })).toHaveText(/^Converged/);
  expect(
    await page.evaluate(() =>
      fetch("sibling.txt").then(
        () => "fetched",
        () => "refused",
      ),
    ),
  ).toBe("refused");
  expect(asked).toEqual(["/courses/graphs/index.html"]);
  host.close();
});

test("the transport, the scrubber and the chart move one playhead", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=0");
  for (let count = 0; count < 3; count++) await explorer.click("Next step");
  expect((await explorer.ranks()).C).toBeCloseTo(0.2954, 4);
  await explorer.click("Previous step");
  expect((await explorer.ranks()).A).toBeCloseTo(0.4036, 4);
  await page.getByRole("slider", { name: "Step" }).fill("10");
  await expect.poll(() => explorer.key("at")).toBe("10");
  await page.getByRole("figure", { name: "Rank at each step" }).click();
  await expect(explorer.status).toContainText(/Step 1[6-9]/);
  await explorer.click("Restart");
  expect((await explorer.ranks()).F).toBeCloseTo(1 / 6, 12);
});

test("at the last step, the playhead stays there as the settings change", async ({ explorer, page }) => {
  await explorer.open("edges=A>B,B>C,C>A,C>D&d=0.5&at=end");
  const entries = await page.evaluate(() => history.length);
  for (const d of ["0.6", "0.7", "0.9"]) await explorer.setDamping(d);
  await explorer.set("Dead ends", "keep");
  await expect(explorer.status).toHaveText(/^Converged/);
  expect(Object.keys(await explorer.ranks())[0]).toBe("D");
  await expect.poll(() => [explorer.key("d"), explorer.key("dangling")]).toEqual(["0.9", "keep"]);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.reload();
  await expect(explorer.damping).toHaveValue("0.9");
});

test("a rank and a share are explained term by term", async ({ explorer, page }) => {
  await explorer.open("example=attard&at=3");
  await explorer.table.getByRole("button", { name: "C", exact: true }).click();
  await expect(page.getByRole("region", { name: "Why C has 0.2954" }).getByRole("listitem")).toHaveText([
    /from A0.85 × 0.4036 × 0.66670.2287/,
    /from D0.85 × 0.1244 ÷ 30.0352/,
    /jumps 0.15 ÷ 60.0250/,
    /÷ 0.9782/,
    /C at step 30.2954/,
  ]);
  await explorer.table.getByRole("button", { name: "A", exact: true }).click();
  await explorer.click("Link to");
  await page.keyboard.type("C\n");
  await expect(page.getByRole("region", { name: "Why A → C carries 2/3" })).toContainText("2/3 × 1/2");
});

test("trouble is told in plain words", async ({ explorer }) => {
  await explorer.open("edges=A<>B,C>A&d=1&at=end");
  await expect(explorer.status).toHaveText(
    /^Stopped after 2,000 steps: rank swaps between A and B for ever.*d below 1/,
  );
  await explorer.open("example=in-out&split=two-step&at=end");
  await expect(explorer.status).toHaveText(/^Diverged after 33 steps/);
  expect(await explorer.ranks()).toEqual({});
  await explorer.open("example=attard&solver=surfer");
  await expect(explorer.status).toHaveText(/^Cannot run.*surfer/i);
});

test("a bad value in a link is named, and the rest loads", async ({ explorer }) => {
  await explorer.open("edges=A>B&d=7&dangling=keep&at=end");
  await expect(explorer.alert).toContainText('"d"');
  expect((await explorer.ranks()).B).toBeCloseTo(0.925, 5);
});

test("jumps land on the nodes that are picked in the graph", async ({ explorer, page }) => {
  await explorer.open("edges=A>B,B>C,C>A,D>A&at=end");
  await explorer.set("Variant", "personalised");
  const b = await explorer.node("B");
  await page.mouse.click(b.x, b.y);
  await expect.poll(() => explorer.key("teleport")).toBe("A,B");
  expect((await explorer.ranks()).D).toBe(0);
  await explorer.click("Done");
  await explorer.table.getByRole("button", { name: "B", exact: true }).click();
  await explorer.click("Delete");
  await expect.poll(() => explorer.key("teleport")).toBe("A");
});

test("paused, the page asks for no frames", async ({ explorer, page }) => {
  await explorer.allowMotion();
  await explorer.open("example=attard&at=3");
  await explorer.graph.hover();
  const framesInAWhile = () =>
    page.evaluate(async () => {
      const ask = window.requestAnimationFrame;
      let count = 0;
      window.requestAnimationFrame = (callback) => (count++, ask(callback));
      await new Promise((resolve) => setTimeout(resolve, 400));
      window.requestAnimationFrame = ask;
      return count;
    });
  await expect.poll(framesInAWhile).toBe(0);
  await explorer.click("Play");
  await expect.poll(framesInAWhile).toBeGreaterThan(0);
});
