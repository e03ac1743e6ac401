import fc from "fast-check";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { buildModel, whyNot } from "../../src/rank/model";
import { resolveSettings } from "../../src/rank/resolve";
import { solve } from "../../src/rank/run";
import { SETTINGS } from "../../src/rank/settings";
import { deletingModel } from "../rank/support";

export const graphOf = (arrows) => parseArrows(arrows).graph;

export const modelOf = (arrows, settings = {}) =>
  (settings.dangling === "delete" ? deletingModel : buildModel)(graphOf(arrows), resolveSettings(settings));

export const ranksAtStep = (model, step) =>
  solve({ ...model, settings: { ...model.settings, tol: 0, "max-steps": step } }).ranks;

const node = fc.constantFrom(..."ABCDEF");

export const anyArrows = fc
  .array(fc.tuple(node, node, fc.constantFrom("0", "1", "2", "0.3", "7/12")), { maxLength: 14 })
  .map((links) => ["A, B, C", ...links.map(([from, to, weight]) => `${from}>${to}:${weight}`)].join(", "));

const anyChoice = (key) => fc.constantFrom(...Object.keys(SETTINGS[key].choices));

export const anySettings = (...solvers) =>
  fc
    .record({
      d: fc.constantFrom(0, 0.5, 0.85, 1),
      weights: anyChoice("weights"),
      split: anyChoice("split"),
      dangling: anyChoice("dangling"),
      direction: anyChoice("direction"),
      loops: anyChoice("loops"),
      scale: anyChoice("scale"),
      teleport: fc.constantFrom("", "A:2,C"),
      start: fc.constantFrom("", "B", "zero"),
      solver: fc.constantFrom(...solvers),
    })
    .filter((given) => !whyNot(resolveSettings(given)));
