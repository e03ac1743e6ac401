import { followedLinks } from "../../rank/links";
import { groupNodes } from "../../study/groups";
import type { GroupBy } from "../../study/groups/groupBy";
import { shownGroups, type Groups } from "../../study/groups/groups";
import { findSinks, type Sinks } from "../../study/groups/sinks";
import { modelOf, type GraphAndSettings } from "../models";
import { occasionally } from "../progress";
import type { Emit } from "../protocol";

/** `ranks` order the groups, and name the clusters. */
export function findGroups(
  { graph, settings, by, ranks }: GraphAndSettings & { by: GroupBy; ranks: Float64Array },
  emit: Emit<number>,
): Groups {
  const ranked = { graph, model: modelOf(graph, settings), ranks };
  const report = occasionally((done: number) => emit(done));
  return shownGroups(groupNodes(ranked, by, report), by, ranks);
}

export const surveyGraph = ({ graph, settings }: GraphAndSettings): Sinks =>
  findSinks(graph, followedLinks(graph, settings));
