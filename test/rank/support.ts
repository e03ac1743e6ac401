import fc from "fast-check";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { LinkList } from "../../src/graph/links";
import { buildModel, whyNot } from "../../src/rank/model";
import { resolveSettings, shownRanks } from "../../src/rank/resolve";
import { runSteps, solve } from "../../src/rank/run";
import { SETTINGS } from "../../src/rank/settings";
import { DISTANCES } from "../../src/rank/vectors";

export const ATTARD = "A, B, C, D, E, F, A>B, B>D, D>A, D>C, A>C, C>A, D>E, F>D";

export const graphOf = (text) => parseArrows(text).graph;

/** Nodes n0, n1, … and links as [source, target, weight]. */
export function numberedGraph(count, links) {
  const list = new LinkList();
  for (const [source, target, weight = 1] of links) list.add(source, target, weight);
  return { ...list.group(count), ids: Array.from({ length: count }, (_, node) => `n${node}`) };
}

export const modelOf = (graph, given = {}) =>
  buildModel(typeof graph === "string" ? graphOf(graph) : graph, resolveSettings(given));

/** Under dangling=delete. The property skips a graph and settings that this refuses. */
export function deletingModel(graph, settings) {
  try {
    return buildModel(graph, { ...settings, dangling: "delete" });
  } catch (error) {
    fc.pre(!/dangling=delete/.test(error.message));
    throw error;
  }
}

/** How the run ends, with its ranks by id, as they would be shown. */
export function rank(text, given = {}) {
  const graph = graphOf(text);
  const model = modelOf(graph, given);
  const { ranks, ...ending } = solve(model);
  const shown = shownRanks(model.settings, ranks);
  return { ...ending, ranks: Object.fromEntries(graph.ids.map((id, node) => [id, shown[node]])) };
}

/** Copies of every step, and the ending. */
export function record(model, from?) {
  const run = runSteps(model, from);
  const steps = [];
  for (let next = run.next(); ; next = run.next()) {
    if (next.done) return { steps, ending: next.value };
    steps.push(structuredClone(next.value));
  }
}

export const distance = (a, b) => DISTANCES.l1(a, b);

export const graphsWith = (weight) =>
  fc.integer({ min: 1, max: 8 }).chain((count) => {
    const node = fc.nat(count - 1);
    const links = fc.uniqueArray(fc.tuple(node, node, weight), {
      maxLength: 30,
      size: "max",
      selector: ([source, target]) => source * count + target,
    });
    return links.map((all) => numberedGraph(count, all));
  });

export const graphs = graphsWith(fc.constantFrom(1, 0, 0.25, 0.5, 2, 7));

const choiceOf = (key) => fc.constantFrom(...Object.keys(SETTINGS[key].choices));

/** Settings that can run, on any graph with a node n0. `fixed` gives a key its value, or a list to draw from. */
export function settingsWith(fixed = {}) {
  const keys = ["weights", "split", "direction", "loops", "solver", "norm", "motif", "mix"];
  return fc
    .record({
      ...Object.fromEntries(keys.map((key) => [key, choiceOf(key)])),
      // Some graphs refuse delete: see `deletingModel`.
      dangling: choiceOf("dangling").filter((rule) => rule !== "delete"),
      d: fc.constantFrom(0.85, 0, 0.3, 0.95, 1),
      alpha: fc.constantFrom(0.5, 0, 0.2, 1),
      teleport: fc.constantFrom("", "n0"),
      start: fc.constantFrom("", "n0", "zero"),
      "max-steps": fc.constant(12),
      ...Object.fromEntries(
        Object.entries(fixed).map(([key, value]) => [
          key,
          Array.isArray(value) ? fc.constantFrom(...value) : fc.constant(value),
        ]),
      ),
    })
    .map((given) => resolveSettings(given))
    .filter((settings) => !whyNot(settings));
}
