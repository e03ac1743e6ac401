import type { Graph } from "../../graph/graph";
import type { TableLayout } from "../tables/delimited/layout";
import type { Draft } from "../draft/draft";
import type { Offer } from "./offer";

/** The part that each name plays in a reading: what the judge looks at. */
export class Roles {
  readonly framed?: boolean;
  readonly format: Offer["format"];
  readonly layout?: TableLayout;
  readonly names: readonly string[];
  readonly sources: string[];
  readonly targets: string[];
  /** Targets that are never sources. */
  readonly ends: string[];
  readonly lone: string[];
  /** A name that is both a source and a target has proved itself, and so has one in quotes. These have not. */
  readonly unproven: string[];
  /** Of each source, its first target; and all the others. */
  readonly firstTargets: string[] = [];
  readonly laterTargets: string[] = [];
  /** The part of the targets that are sources too, self-links apart. */
  readonly joined: number;
  private readonly all: Set<string>;
  private readonly linking = new Set<string>();
  private readonly leading = new Set<string>();
  private readonly amongSeveral = new Set<string>();

  constructor(
    { ids, starts, targets }: Graph,
    readonly draft: Draft,
    { framed, format, table }: Offer,
  ) {
    this.framed = framed;
    this.format = format;
    this.layout = table?.layout;
    const linked = new Set<string>();
    ids.forEach((name, node) => {
      const [first, end] = [starts[node], starts[node + 1]];
      for (let link = first; link < end; link++) {
        const target = ids[targets[link]];
        this.linking.add(name);
        if (target !== name) linked.add(target);
        if (target !== name) this.leading.add(name);
        if (end - first > 1) this.amongSeveral.add(target);
        (link === first ? this.firstTargets : this.laterTargets).push(target);
      }
    });
    this.names = ids;
    this.all = new Set(ids);
    this.sources = [...this.linking];
    this.targets = [...linked];
    this.ends = this.targets.filter((name) => !this.isSource(name));
    this.lone = ids.filter((name) => !this.isSource(name) && !linked.has(name));
    this.unproven = ids.filter(
      (name) => !draft.quoted.has(name) && !(this.isSource(name) && linked.has(name)),
    );
    this.joined = this.targets.filter((name) => this.leading.has(name)).length / (linked.size || 1);
  }

  readonly has = (name: string): boolean => this.all.has(name);
  readonly isSource = (name: string): boolean => this.linking.has(name);
  /** Whether it links to some other node. */
  readonly leadsOn = (name: string): boolean => this.leading.has(name);
  readonly onlyTargetOfItsSources = (name: string): boolean => !this.amongSeveral.has(name);
}
