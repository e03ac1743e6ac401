// axe, run in the page itself. AxeBuilder loads it anew and opens a second tab for every run, at four times the cost.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const builder = createRequire(import.meta.url).resolve("@axe-core/playwright");
const SOURCE = readFileSync(createRequire(builder).resolve("axe-core/axe.min.js"), "utf8");

/** One line for each element that breaks a rule: of axe's defaults, or of those with these tags. */
export async function violations(page, { within = "html", tags = undefined } = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${SOURCE};undefined`);
  return page.evaluate(
    async ([within, tags]) => {
      // Contrast is not final during a transition.
      for (const animation of document.getAnimations())
        if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
      const { violations } = await window.axe.run(within === "html" ? document : within, {
        resultTypes: ["violations"],
        selectors: false,
        ...(tags && { runOnly: tags }),
      });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
    },
    [within, tags],
  );
}
