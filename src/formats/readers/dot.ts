// Graphviz's DOT. The dotparser package is not used: it reads the ids 007 and 7 as one number,
// and takes time exponential in the depth of subgraphs.
import type { Draft } from "../draft";
import { checkDepth } from "../lines";
import { decodeEntities, textOfHtml } from "../markup";
import { isNumeric } from "../numbers";
import type { Source } from "../source";
import { DotScanner, type DotId } from "./dotTokens";

const HEADER = /(?:strict\s+)?(?:di)?graph\b/iy;
const DEFAULTS = /(?:graph|node|edge)(?![\w.$\u0080-\uffff])/iy;
const SUBGRAPH = /subgraph(?![\w.$\u0080-\uffff])/iy;
const LINK = /->|--/y;

/** What `node […]` and `edge […]` have set. A subgraph starts with a copy. */
interface Scope {
  weight?: string;
  shape?: string;
  readonly depth: number;
}

export function isDot(head: string): boolean {
  const scan = new DotScanner(head);
  if (!scan.take(HEADER)) return false;
  scan.take(/"[^"]*"|[^\s{}"<>,;=]+/y);
  return scan.peek() === "{";
}

export function readDot({ text }: Source, draft: Draft): void {
  const scan = new DotScanner(text);
  scan.run(() => new DotReader(scan, draft).read());
}

class DotReader {
  /** In a strict graph, a link that is stated again is the same link, so they wait here by their ends. */
  private strictLinks?: Map<
    string,
    { source: number; target: number; weight?: string; undirected: boolean; at: number }
  >;
  private readonly subgraphs = new Map<string, Set<number>>();

  constructor(
    private readonly scan: DotScanner,
    private readonly draft: Draft,
  ) {}

  read(): void {
    const { scan, draft } = this;
    const header = scan.take(HEADER);
    if (!header) throw scan.unexpected('"digraph" or "graph"');
    if (/^strict/i.test(header)) this.strictLinks = new Map();
    scan.take(/[^\s{}"<>]+/y);
    scan.id();
    this.readBlock({ depth: 0 }, new Set());
    scan.skip(";");
    if (scan.take(HEADER)) draft.doubt("The file holds several graphs; only the first was read.");
    else if (scan.peek()) throw scan.unexpected("the end of the file");
    for (const { source, target, weight, undirected, at } of this.strictLinks?.values() ?? []) {
      scan.blame(at);
      draft.connect(source, target, weight, undirected);
    }
  }

  private readBlock(outer: Scope, members: Set<number>): void {
    const { scan } = this;
    const scope = { ...outer, depth: outer.depth + 1 };
    checkDepth(scope.depth);
    scan.expect("{");
    while (!scan.skip("}")) {
      if (scan.skip(";")) continue;
      const kind = scan.take(DEFAULTS)?.toLowerCase();
      if (kind === undefined) {
        this.readStatement(scope, members);
        continue;
      }
      if (scan.peek() !== "[") throw scan.unexpected(`the attributes of "${kind}"`);
      const attributes = scan.attributes();
      if (kind === "node") scope.shape = attributes.get("shape")?.text ?? scope.shape;
      if (kind === "edge") scope.weight = this.weightIn(attributes) ?? scope.weight;
    }
  }

  private readStatement(scope: Scope, members: Set<number>): void {
    const { scan, draft } = this;
    const groups = [this.readGroup(scope)];
    const marks: string[] = [];
    for (let mark = scan.take(LINK); mark; mark = scan.take(LINK)) {
      draft.expectLinks(marks.push(mark));
      groups.push(this.readGroup(scope));
    }
    const attributes = scan.attributes();
    if (scope.depth > 1) for (const group of groups) for (const node of group) members.add(node);
    if (marks.length === 0 && attributes.size > 0)
      for (const node of groups[0]) this.describe(node, attributes, scope);

    const weight = marks.length > 0 ? this.weightIn(attributes) : undefined;
    draft.expectLinks(
      marks.reduce(
        (sum, _, at) => sum + groups[at].length * groups[at + 1].length,
        this.strictLinks?.size ?? 0,
      ),
    );
    marks.forEach((mark, at) => {
      for (const source of groups[at])
        for (const target of groups[at + 1]) this.addLink(source, target, mark === "--", weight, scope);
    });
    draft.progress(scan.at / scan.text.length);
  }

  /** The nodes of a subgraph or of `a, b:port`; none for `key=value`. */
  private readGroup(scope: Scope): number[] {
    const { scan } = this;
    if (scan.take(SUBGRAPH) || scan.peek() === "{") {
      const name = scan.id()?.text;
      const members = (name !== undefined && this.subgraphs.get(name)) || new Set<number>();
      if (name !== undefined) this.subgraphs.set(name, members);
      if (scan.peek() === "{") this.readBlock(scope, members);
      return [...members];
    }
    const nodes: number[] = [];
    do {
      const { text } = scan.requiredId("a node or a closing }");
      if (scan.skip("=")) {
        scan.requiredId("a value");
        break;
      }
      nodes.push(this.draft.node(text));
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
    draft.label(
      node,
      label.kind === "html"
        ? textOfHtml(label.text)
        : decodeEntities(label.text.replace(/\\([^])/g, unescaped)),
    );
  }
}
