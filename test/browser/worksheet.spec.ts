import { parseArrows } from "../../src/formats/grammars/arrowText";
import { buildModel } from "../../src/rank/model";
import { resolveSettings } from "../../src/rank/resolve";
import { markAnswer } from "../../src/study/marking/mark";
import { readQuestion } from "../../src/study/marking/question";
import { violations } from "./axe";
import { expect, test } from "./fixtures";

test("the key's answers follow from what the sheet prints", async ({ explorer, page }) => {
  await explorer.open("lesson=practice&level=3&seed=7");
  await explorer.command("Print a worksheet", "Practice, level 3");
  const sheet = page.getByRole("document", { name: "Worksheet" });
  await expect(sheet.getByRole("heading", { level: 1 })).toHaveText("Practice, level 3, seed 7");
  await expect(sheet).not.toContainText(/Answer: ?\w+\/|One way/);

  await explorer.choose("Exercises", "15");
  await expect(sheet.getByRole("region")).toHaveCount(15);
  await explorer.choose("Sheet", "key");
  await expect(sheet).toContainText("Answer key");
  const numbers = await sheet.getByRole("region").filter({ hasText: "What will" }).allInnerTexts();
  expect(numbers).toHaveLength(12);
  for (const text of numbers) {
    const { graph } = parseArrows(
      text
        .match(/\w\u00a0→\u00a0\w/g)
        .join()
        .replaceAll("\u00a0→\u00a0", ">"),
    );
    const [, node, step = "end"] = /What will (\w) have (?:after step (\d)|in the end)/.exec(text);
    const model = buildModel(graph, resolveSettings({ d: Number(/Here d\s=\s(\d(\.\d+)?)/.exec(text)[1]) }));
    const question = readQuestion(`rank:${step}:${node}`, graph);
    expect(markAnswer(graph, model, question, /Answer: (\S+)/.exec(text)[1]).right, text).toBe(true);
  }
  expect(await violations(page)).toEqual([]);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
});
