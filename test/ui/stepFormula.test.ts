import { expect, test } from "vitest";
import { resolveSettings } from "../../src/rank/resolve";
import { formulaOf } from "../../src/ui/panels/settings/stepFormula";

test.each([
  [{}, "x′ = d Sx + (1 − d)/N"],
  [{ variant: "brin-page" }, "x′ = d Hx + (1 − d)"],
  [{ variant: "authority" }, "x′ = Hx then ÷ total"],
  [{ variant: "authority", scale: "max" }, "x′ = Hx then ÷ largest"],
  [{ scale: "max" }, "x′ = d Sx + (1 − d)/N shown ÷ largest"],
])("the formula follows the settings %j", (given, formula) => {
  expect(formulaOf(resolveSettings(given)).terms.join(" ")).toBe(formula);
});
