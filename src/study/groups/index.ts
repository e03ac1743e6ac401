import type { Graph } from "../../graph/graph";
import type { Model } from "../../rank/model";
import { groupByClusters } from "./clusters";
import { groupByFolder } from "./folders";
import { columnNamed, type GroupBy } from "./groupBy";
import { groupByColumn, type Grouping } from "./grouping";
import { groupByStructure } from "./structure";

export interface RankedGraph {
  readonly graph: Graph;
  readonly model: Model;
  /** The final ranks. They only name the clusters. */
  readonly ranks: Float64Array;
}

export function groupNodes(
  { graph, model, ranks }: RankedGraph,
  by: GroupBy,
  onProgress?: (part: number) => void,
): Grouping {
  if (by === "structure") return groupByStructure(model.links);
  if (by === "folder") return groupByFolder(graph);
  if (by === "clusters") return groupByClusters(graph, ranks, onProgress);
  return groupByColumn(columnNamed(by, graph));
}
