// A student at the Lesson view, through its named roles.
import { expect } from "./fixtures";

export function studentAt(explorer, page = explorer.page) {
  const region = page.getByRole("region", { name: "Lesson" });
  const verdict = page.getByRole("status", { name: "Verdict" });
  const box = page.getByRole("textbox", { name: "Your answer" });
  const button = (name) => page.getByRole("button", { name, exact: true });
  return {
    region,
    verdict,
    box,
    title: region.getByRole("heading", { level: 2 }),
    next: () => button("Next stop").click(),
    async answer(text, expected = /^Right/) {
      await box.fill(text);
      await box.press("Enter");
      await expect(verdict).toHaveText(expected);
    },
    async pick(name, expected = /^Right/) {
      await region.getByRole("radio", { name }).check();
      await button("Check").click();
      await expect(verdict).toHaveText(expected);
    },
    leads: (id) => expect(explorer.table.getByRole("rowheader").first()).toHaveText(id),
    has: (id, rank) => expect.poll(async () => (await explorer.ranks())[id]).toBeCloseTo(rank, 3),
  };
}
