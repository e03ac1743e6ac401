// The part that each name plays in a reading: what the judge looks at.
import { eachLink, type Graph } from "../../graph/graph";
import type { Draft } from "../draft/draft";
import type { TableLayout } from "../tables/delimited/layout";
import { FROM } from "../typed/words";
import type { Offer } from "./offer";

export class Roles {
  readonly framed?: boolean;
  readonly format: Offer["format"];
  readonly layout?: TableLayout;
  readonly names: readonly string[];
  readonly sources: string[];
  readonly targets: string[];
  /** The targets of each source. */
  readonly lists: string[][];
  /** Targets that are never sources. */
  readonly ends: string[];
  readonly lone: string[];
  /** A name that is both a source and a target has proved itself, and so has one in quotes. These have not. */
  readonly unproven: string[];
  /** The part of the targets that are sources too, self-links apart. */
  readonly joined: number;
  readonly has: (name: string) => boolean;
  private readonly bySource = new Map<string, string[]>();

  constructor(
    graph: Graph,
    readonly draft: Draft,
    { framed, format, table }: Offer,
  ) {
    const { ids } = graph;
    const [all, linked] = [new Set(ids), new Set<string>()];
    this.has = (name) => all.has(name);
    for (const { source, target } of eachLink(graph)) {
      if (!this.bySource.get(ids[source])?.push(ids[target])) this.bySource.set(ids[source], [ids[target]]);
      if (target !== source) linked.add(ids[target]);
    }
    [this.framed, this.format, this.layout, this.names] = [framed, format, table?.layout, ids];
    [this.sources, this.lists, this.targets] = [
      [...this.bySource.keys()],
      [...this.bySource.values()],
      [...linked],
    ];
    this.ends = this.targets.filter((name) => !this.isSource(name));
    this.lone = ids.filter((name) => !this.isSource(name) && !linked.has(name));
    this.unproven = ids.filter(
      (name) => !draft.quoted.has(name) && !(this.isSource(name) && linked.has(name)),
    );
    this.joined = this.targets.filter(this.leadsOn).length / (linked.size || 1);
  }

  readonly isSource = (name: string): boolean => this.bySource.has(name);
  /** Whether it links to some other node. */
  readonly leadsOn = (name: string): boolean => this.bySource.get(name)?.some((to) => to !== name) ?? false;
}

/** The "from" and "to" of a sentence head no columns: the rows below have them too. */
export function hasHeadings(layout?: TableLayout): boolean {
  if (!layout?.knownHeader || layout.separator !== "spaces") return layout?.knownHeader === true;
  const [head, ...body] = layout.rows.map(({ cells }) => cells);
  const isSentence = (cells: readonly string[]): boolean =>
    cells.length > head.length + 1 || cells.some((cell) => FROM.test(cell) || cell === "to");
  return body.length > 0 ? !body.some(isSentence) : head.length < 4 && layout.titles === 0;
}
