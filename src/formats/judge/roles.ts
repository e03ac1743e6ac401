// The part that each name plays in a reading: what the judge looks at.
import { eachLink, type Graph } from "../../graph/graph";
import type { Draft } from "../draft/draft";
import type { TableLayout } from "../tables/delimited/layout";
import { FROM } from "../typed/words";
import type { Offer } from "./offer";

export type Roles = ReturnType<typeof rolesOf>;

export function rolesOf(graph: Graph, draft: Draft, offer: Offer) {
  const { ids: names } = graph;
  /** The targets of each source. */
  const lists = new Map<string, string[]>();
  const linked = new Set<string>();
  for (const { source, target } of eachLink(graph)) {
    if (!lists.get(names[source])?.push(names[target])) lists.set(names[source], [names[target]]);
    if (target !== source) linked.add(names[target]);
  }
  const [all, sources, targets] = [new Set(names), [...lists.keys()], [...linked]];
  const isSource = (name: string): boolean => lists.has(name);
  const leadsOn = (name: string): boolean => lists.get(name)?.some((target) => target !== name) ?? false;
  return {
    ...offer,
    layout: offer.table?.layout,
    draft,
    names,
    sources,
    targets,
    isSource,
    leadsOn,
    has: (name: string): boolean => all.has(name),
    lists: [...lists.values()],
    /** Targets that are never sources. */
    ends: targets.filter((name) => !isSource(name)),
    lone: names.filter((name) => !isSource(name) && !linked.has(name)),
    /** A name that is both a source and a target has proved itself, and so has one in quotes. These have not. */
    unproven: names.filter((name) => !draft.quoted.has(name) && !(isSource(name) && linked.has(name))),
    /** The part of the targets that are sources too, self-links apart. */
    joined: targets.filter(leadsOn).length / (linked.size || 1),
  };
}

/** The "from" and "to" of a sentence head no columns: the rows below have them too. */
export function hasHeadings(layout?: TableLayout): boolean {
  if (!layout?.knownHeader || layout.separator !== "spaces") return layout?.knownHeader === true;
  const [head, ...body] = layout.rows.map(({ cells }) => cells);
  const isSentence = (cells: readonly string[]): boolean =>
    cells.length > head.length + 1 || cells.some((cell) => FROM.test(cell) || cell === "to");
  return body.length > 0 ? !body.some(isSentence) : head.length < 4 && layout.titles === 0;
}
