// Graphviz's DOT. The dotparser package is not used: it reads the ids 007 and 7 as one number,
// and takes time exponential in the depth of subgraphs.
import { unlessRefused } from "../../graph/refusal";
import type { Draft } from "../draft/draft";
import { checkDepth } from "../text/lines";
import { decodeEntities, textOfHtml } from "../text/markup";
import { isNumeric } from "../text/numbers";
import type { SourceText } from "../tables/source";
import { DotScanner, type DotId } from "./dotTokens";

const HEADER = /(?:strict\s+)?(?:di)?graph\b(?!\[)/iy;
const DEFAULTS = /(?:graph|node|edge)(?![\w.$\u0080-\uffff])/iy;
const SUBGRAPH = /subgraph(?![\w.$\u0080-\uffff])/iy;
const LINK = /->|--/y;

type Defaults = Partial<Record<"weight" | "shape", string>>;

/** A graph or a subgraph. One that is opened again under the same parent is the same one. */
interface Subgraph {
  /** What `node […]` and `edge […]` have set in it. */
  readonly own: Defaults;
  readonly members: Set<number>;
  readonly children: Map<string, Subgraph>;
}

/** An open subgraph, with the defaults that hold in it: its own, else those round it. */
interface Scope extends Defaults {
  readonly subgraph: Subgraph;
  readonly outer?: Scope;
  readonly depth: number;
}

type DotGroup = number[] | Set<number>;

const sizeOf = (group: DotGroup): number => (Array.isArray(group) ? group.length : group.size);

const emptySubgraph = (): Subgraph => ({ own: {}, members: new Set(), children: new Map() });

export function isDot(head: string): boolean {
  const scan = new DotScanner(head);
  if (!scan.take(HEADER)) return false;
  return unlessRefused(() => passName(scan) === "{") ?? false;
}

/** Passes the graph's name, and returns the character after it. */
function passName(scan: DotScanner): string {
  if (!scan.take(/[^\s{}"<>,;=]+/y)) scan.id();
  return scan.peek();
}

export function readDot({ text }: SourceText, draft: Draft): void {
  const scan = new DotScanner(text);
  scan.run(() => new DotReader(scan, draft).read());
}

class DotReader {
  /** In a strict graph, a link that is stated again is the same link, so they wait here by their ends. */
  private strictLinks?: Map<
    string,
    { source: number; target: number; weight?: string; undirected: boolean; at: number }
  >;

  constructor(
    private readonly scan: DotScanner,
    private readonly draft: Draft,
  ) {}

  read(): void {
    const { scan, draft } = this;
    const header = scan.take(HEADER);
    if (!header) throw scan.unexpected('"digraph" or "graph"');
    if (/^strict/i.test(header)) this.strictLinks = new Map();
    passName(scan);
    this.readBlock(emptySubgraph());
    scan.skip(";");
    if (scan.take(HEADER)) draft.notice("The file holds several graphs; only the first was read.");
    else if (scan.peek()) throw scan.unexpected("the end of the file");
    for (const { source, target, weight, undirected, at } of this.strictLinks?.values() ?? []) {
      scan.blame(at);
      draft.connect(source, target, weight, undirected);
    }
  }

  private readBlock(subgraph: Subgraph, outer?: Scope): void {
    const { scan } = this;
    const { own } = subgraph;
    const scope = { ...outer, ...own, subgraph, outer, depth: (outer?.depth ?? 0) + 1 };
    checkDepth(scope.depth);
    scan.expect("{");
    while (!scan.skip("}")) {
      if (scan.skip(";")) continue;
      const kind = scan.take(DEFAULTS)?.toLowerCase();
      if (kind === undefined) {
        this.readStatement(scope);
        continue;
      }
      if (scan.peek() !== "[") throw scan.unexpected(`the attributes of "${kind}"`);
      const attributes = scan.attributes();
      const shape = kind === "node" ? attributes.get("shape")?.text : undefined;
      const weight = kind === "edge" ? this.weightIn(attributes) : undefined;
      if (shape !== undefined) scope.shape = own.shape = shape;
      if (weight !== undefined) scope.weight = own.weight = weight;
    }
  }

  private readStatement(scope: Scope): void {
    const { scan, draft } = this;
    const groups = [this.readGroup(scope)];
    const marks: string[] = [];
    for (let mark = scan.take(LINK); mark; mark = scan.take(LINK)) {
      draft.expectLinks(marks.push(mark));
      groups.push(this.readGroup(scope));
    }
    const attributes = scan.attributes();
    if (marks.length === 0 && attributes.size > 0 && Array.isArray(groups[0]))
      for (const node of groups[0]) this.describe(node, attributes, scope);

    const weight = marks.length > 0 ? this.weightIn(attributes) : undefined;
    const size = marks.reduce((sum, _, at) => sum + sizeOf(groups[at]) * sizeOf(groups[at + 1]), 0);
    draft.expectLinks(size + (this.strictLinks?.size ?? 0));
    marks.forEach((mark, at) => {
      if (sizeOf(groups[at + 1]) === 0) return;
      for (const source of groups[at])
        for (const target of groups[at + 1]) this.addLink(source, target, mark === "--", weight, scope);
    });
    draft.progress(scan.at / scan.text.length);
  }

  /** The nodes of a subgraph or of `a, b:port`; none for `key=value`. */
  private readGroup(scope: Scope): DotGroup {
    const { scan } = this;
    if (scan.take(SUBGRAPH) || scan.peek() === "{") {
      const name = scan.id()?.text;
      const { children } = scope.subgraph;
      const subgraph = (name !== undefined && children.get(name)) || emptySubgraph();
      if (name !== undefined) children.set(name, subgraph);
      if (scan.peek() === "{") this.readBlock(subgraph, scope);
      return subgraph.members;
    }
    const nodes: number[] = [];
    do {
      const { text } = scan.requiredId("a node or a closing }");
      if (scan.skip("=")) {
        scan.requiredId("a value");
        break;
      }
      const node = this.draft.node(text);
      nodes.push(node);
      for (let open: Scope = scope; open.outer && !open.subgraph.members.has(node); open = open.outer)
        open.subgraph.members.add(node);
      while (scan.skip(":")) scan.requiredId("a port");
    } while (scan.skip(","));
    return nodes;
  }

  private weightIn(attributes: ReadonlyMap<string, DotId>): string | undefined {
    const weight = (attributes.get("weight") ?? attributes.get("value"))?.text;
    if (weight === undefined && isNumeric(attributes.get("label")?.text ?? ""))
      this.draft.notice("Numbers that label links are not weights; a weight is written [weight=2].");
    if (/^(?:back|both|none)$/.test(attributes.get("dir")?.text ?? ""))
      this.draft.notice('"dir" only changes how a link is drawn, so each was read as it is written.');
    return weight;
  }

  private addLink(
    source: number,
    target: number,
    undirected: boolean,
    given: string | undefined,
    scope: Scope,
  ): void {
    if (!this.strictLinks) return this.draft.connect(source, target, given ?? scope.weight, undirected);
    const key = undirected && target < source ? `${target} ${source}` : `${source} ${target}`;
    const earlier = this.strictLinks.get(key);
    const weight = given ?? (earlier ? earlier.weight : scope.weight);
    this.strictLinks.set(key, { source, target, weight, undirected, at: this.scan.at });
  }

  private describe(node: number, attributes: ReadonlyMap<string, DotId>, scope: Scope): void {
    const { draft } = this;
    const [x, y] = attributes.get("pos")?.text.replace("!", "").split(",") ?? [];
    draft.place(node, x, y, "up");
    const label = attributes.get("label") ?? attributes.get("name");
    // A record's label is the layout of a table, not a name.
    if (!label || /record$/i.test(attributes.get("shape")?.text ?? scope.shape ?? "")) return;
    const unescaped = (_: string, letter: string): string =>
      letter === "N" ? draft.ids[node] : "nlr".includes(letter) ? " " : letter;
    const { kind, text } = label;
    draft.label(
      node,
      kind === "html" ? textOfHtml(text) : decodeEntities(text.replace(/\\([^])/g, unescaped)),
    );
  }
}
