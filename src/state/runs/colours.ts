// Which colour each node has.
import { nodeOf, type Graph } from "../../graph/graph";
import { colourOfGroup, coloursOfGroups } from "../../picture/groups";
import { COLOUR_COUNT } from "../../picture/palette";
import type { Groups } from "../../study/groups/groups";

/** A place in the palette, by node id. The other nodes are grey, or have their group's. */
export type Colours = ReadonlyMap<string, number>;

/** A node that has a colour keeps it. The others take the first that are free. */
export function assignColours(wanted: readonly string[], before: Colours): Colours {
  const ids = [...new Set(wanted)].slice(0, COLOUR_COUNT);
  if (ids.length === before.size && ids.every((id) => before.has(id))) return before;
  const used = new Set(ids.map((id) => before.get(id)));
  const free = Array.from({ length: COLOUR_COUNT }, (_, colour) => colour).filter(
    (colour) => !used.has(colour),
  );
  return new Map(ids.map((id) => [id, before.get(id) ?? free.shift() ?? 0]));
}

/** It lists the groups and the leaders, and answers for any other node too. */
export class GroupColours extends Map<string, number> {
  constructor(
    private readonly graph: Graph,
    private readonly groups: Groups,
    leaders: Iterable<string>,
  ) {
    super(coloursOfGroups(groups));
    for (const id of leaders) this.set(id, this.get(id) ?? 0);
  }

  override get(id: string): number | undefined {
    const node = this.has(id) ? -1 : nodeOf(this.graph, id);
    return node < 0 ? super.get(id) : colourOfGroup(this.groups, this.groups.groupOf[node]);
  }
}
