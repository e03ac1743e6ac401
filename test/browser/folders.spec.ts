import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "./fixtures";

test("a dropped folder is read in the worker, and scores for it are offered as such", async ({
  explorer,
  page,
}, info) => {
  await explorer.open("edges=X>Y&at=end");
  const site = info.outputPath("site");
  mkdirSync(`${site}/notes`, { recursive: true });
  writeFileSync(`${site}/index.html`, '<a href="notes/cafe.md">');
  writeFileSync(`${site}/notes/cafe.md`, "No links.");
  writeFileSync(`${site}/notes/tea.md`, "[coffee](cafe&period;md)");
  symlinkSync(`${site}/index.html`, `${site}/again.html`);
  symlinkSync(`${site}/notes`, `${site}/more`);
  const input = await page.context().newCDPSession(page);
  const data = { items: [], files: [site], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await input.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  await expect(page.getByText("Folder, 3 pages, 2 links")).toBeVisible();

  await explorer.openFile("visits.csv", "page,visits\nindex.html,30\nnotes/tea.md,12\nnotes/cafe.md,7");
  await explorer.click("Use as known scores");
  await expect(page.getByText("Known scores for 3 of 3 nodes.")).toBeVisible();
});
