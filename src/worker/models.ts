import type { Graph } from "../graph/graph";
import { buildModel, type Model } from "../rank/model";
import type { Settings } from "../rank/settings";

export interface GraphAndSettings {
  readonly graph: Graph;
  readonly settings: Settings;
}

const latest = new WeakMap<Graph, Model>();

/** Builds on the graph's last model, so that moving the damping slider does not weigh the links again. */
export function modelOf(graph: Graph, settings: Settings): Model {
  const model = buildModel(graph, settings, latest.get(graph));
  latest.set(graph, model);
  return model;
}
