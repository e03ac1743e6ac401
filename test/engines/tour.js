// A short tour of the built page, opened from disk, for any browser that can be driven as in firefox.js.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { until } from "./until.js";

const DIST = join(import.meta.dirname, "../../dist");
const PAGE = pathToFileURL(join(DIST, "index.html")).href;

// These run inside the page, so each stands alone.
const textOf = (selector) => document.querySelector(selector)?.textContent ?? "";

function middleOfControl(name) {
  const control = [...document.querySelectorAll("button, input")].find((each) =>
    [each.getAttribute("aria-label"), each.textContent, each.labels?.[0]?.textContent].some(
      (text) => text?.trim() === name,
    ),
  );
  control?.scrollIntoView({ block: "nearest" });
  const box = control?.getBoundingClientRect();
  return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

function discOf(id) {
  const frame = document.querySelector("[role=application]");
  // The board catches up with the picture when a pointer comes near.
  frame.dispatchEvent(new PointerEvent("pointerover"));
  const node = frame.firstElementChild._cyreg?.cy.nodes().filter((each) => each.data("name") === id)[0];
  const { left, top } = frame.getBoundingClientRect();
  return (
    node && {
      x: left + node.renderedPosition("x"),
      y: top + node.renderedPosition("y"),
      radius: node.renderedWidth() / 2,
    }
  );
}

const ranksShown = () =>
  Object.fromEntries(
    [...document.querySelectorAll("table[aria-label=Ranks] tbody tr")].map((row) => [
      row.querySelector("th").textContent,
      Number(row.querySelector("data").value),
    ]),
  );

/** Its steps by name, in order. */
export function tourOf(browser) {
  const shows = (name, pattern) =>
    until(`"${name}" matches ${pattern}`, async () =>
      pattern.test(await browser.evaluate(textOf, `[aria-label="${name}"]`)),
    );
  const press = async (name) =>
    browser.click(await until(`"${name}" is there`, () => browser.evaluate(middleOfControl, name)));
  const disc = (id) => until(`${id} is drawn`, () => browser.evaluate(discOf, id));
  const go = (fragment) => browser.evaluate((hash) => void (location.hash = hash), fragment);

  return {
    async play() {
      await browser.open(PAGE);
      await shows("Caption", /C gets 0\.106 from A and 0\.213 from B/);
    },
    async finish() {
      await press("Last step");
      await shows("Run status", /^Converged after 21 steps/);
      assert.equal((await browser.evaluate(ranksShown)).C.toFixed(5), "0.34534");
    },
    async draw() {
      await go("edges=A>B&pos=0,0;300,0&at=end");
      await shows("Caption", /B leads with 0\.649/);
      const [a, b] = [await disc("A"), await disc("B")];
      await browser.drag({ x: b.x, y: b.y + b.radius + 3 }, a);
      await shows("Ranks", /0\.5000.*0\.5000/);
    },
    async answer() {
      await go("edges=A>B,A>C,B>C,C>A&variant=simplified&at=0&ask=rank:1:C");
      await press("Your answer");
      await browser.type("1/2");
      await press("Check");
      await shows("Verdict", /^Right/);
    },
    async file() {
      await go("edges=X>Y&at=end");
      await shows("Ranks", /Y.*X/);
      await browser.upload('input[aria-label="Open a graph file"]', join(import.meta.dirname, "ring.csv"));
      await shows("Ranks", /Zürich/);
      await press("Last step");
      await shows("Run status", /^Converged/);
      assert.deepEqual(Object.keys(await browser.evaluate(ranksShown)).sort(), ["Basel", "Bern", "Zürich"]);
    },
  };
}
