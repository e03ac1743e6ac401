// Ways of working that books follow and no setting does. They are no mistakes, but are run as those are.
import { withSettings, type Model } from "../../rank/model";
import { MISTAKES, type Mistake, type MistakeId } from "../mistakes/mistakes";
import type { WrongRule } from "../mistakes/wrongRule";
import { naturalOrder } from "./readings";

/** Nobody sweeps a larger graph by hand. */
const MOST_NODES_SWEPT = 200;

const TABLE = {
  "by-name": {
    cause: "the pages are updated one at a time (Gauss–Seidel), in the order of their names",
    rule: "Here they go in the order in which they first appear: list the names before the links to change it.",
    cost: 1,
    ways(model, graph) {
      if (model.nodeCount > MOST_NODES_SWEPT) return [];
      const order = naturalOrder(graph);
      return order.every((node, place) => node === place) ? [] : [sweptIn(order, model)];
    },
  },
  "to-others": {
    cause: "a dead end shares its rank among the other pages, and keeps none",
    rule: "To do that here, link it to each of them.",
    cost: 2,
    ways(model, { ids }) {
      const { deadEnds, settings } = model;
      if (deadEnds.length === 0 || settings.dangling !== "teleport") return [];
      const amend: WrongRule["amend"] = (ranks, _, before) => {
        const part = settings.d / (ids.length - 1);
        const handedOn = part * deadEnds.reduce((total, node) => total + before[node], 0);
        for (const node of ranks.keys()) ranks[node] += handedOn;
        for (const node of deadEnds) ranks[node] -= part * before[node];
      };
      return ids.length > 1 ? [{ model: withSettings(model, { dangling: "leak" }), amend }] : [];
    },
  },
} satisfies Record<string, Mistake>;

export type CustomId = keyof typeof TABLE;

/** All that is run beside the settings. */
export const OTHER_WAYS: Record<MistakeId | CustomId, Mistake> = { ...MISTAKES, ...TABLE };

export const isCustom = (id?: string): id is CustomId => id !== undefined && id in TABLE;

/** Gauss–Seidel on the same model with its nodes renumbered. */
function sweptIn(order: readonly number[], model: Model): WrongRule {
  const { starts, sources, values } = model.shares;
  const places = Int32Array.from(order.keys(), (node) => order.indexOf(node));
  const rows = order.map((node) =>
    Array.from({ length: starts[node + 1] - starts[node] }, (_, at) => starts[node] + at),
  );
  const entries = rows.flat();
  const newStarts = starts.slice();
  rows.forEach(({ length }, place) => (newStarts[place + 1] = newStarts[place] + length));
  const reordered = (vector: Float64Array): Float64Array => vector.map((_, place) => vector[order[place]]);
  return {
    places,
    model: {
      ...withSettings(model, { solver: "gauss-seidel" }),
      shares: {
        starts: newStarts,
        sources: sources.map((_, at) => places[sources[entries[at]]]),
        values: values.map((_, at) => values[entries[at]]),
      },
      deadEnds: model.deadEnds.map((node) => places[node]).sort(),
      teleport: reordered(model.teleport),
      start: reordered(model.start),
    },
  };
}
