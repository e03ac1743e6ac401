import { graphOf, modelOf, record } from "../rank/support";

export const WEB = "A>B, A>C, B>C, C>A, C>D";

export function runOfModel(graph, model) {
  return { graph, model, settings: model.settings, replayed: [], trail: [], ...record(model) };
}

export function runOf(source, given = {}) {
  const graph = typeof source === "string" ? graphOf(source) : source;
  return runOfModel(graph, modelOf(graph, given));
}
