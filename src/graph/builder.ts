import { InputError, overLimit } from "./errors";
import type { Graph } from "./graph";
import { LIMITS } from "./limits";
import { LinkList } from "./links";
import { cleanName } from "./notation";
import { formatCount, shortened } from "./words";

/** Makes a graph from named nodes and links in any order, within the limits. Repeats add their weights. */
export class GraphBuilder {
  readonly ids: string[] = [];
  private readonly index = new Map<string, number>();
  private readonly labels = new Map<number, string>();
  private readonly columns = new Map<string, string[]>();
  /** The columns that came after there were already as many as are kept. */
  readonly columnsLeftOut = new Set<string>();
  private readonly links = new LinkList();

  /** The number of links given so far, repeats included. */
  get linksGiven(): number {
    return this.links.length;
  }

  /** The node with this id, which is added if it is new. */
  node(id: string): number {
    const known = this.indexed().get(id);
    if (known !== undefined) return known;
    const name = cleanName(id);
    if (name !== id && this.index.has(name)) return this.node(name);
    if (name === "") throw new InputError("A node has an empty name.");
    this.index.set(name, this.ids.length);
    return this.newNode(name);
  }

  /** For a caller that knows the name to be clean and new. It is indexed only if some node is looked up later. */
  newNode(name: string): number {
    checkLength(name);
    this.expectNodes(this.ids.length + 1);
    return this.ids.push(name) - 1;
  }

  has(id: string): boolean {
    return this.indexed().has(id) || this.index.has(cleanName(id));
  }

  private indexed(): Map<string, number> {
    const { index, ids } = this;
    for (let node = index.size; node < ids.length; node++) index.set(ids[node], node);
    return index;
  }

  /** An empty label leaves the node called by its id. */
  label(node: number, text: string): void {
    const label = cleanName(text);
    checkLength(label);
    if (label === "" || label === this.ids[node]) this.labels.delete(node);
    else this.labels.set(node, label);
  }

  /** A node's value in a column. An empty one is no value. */
  describe(node: number, column: string, text: string): void {
    const [name, value] = [cleanName(column), cleanName(text)];
    if (name === "" || value === "") return;
    checkLength(value);
    if (!this.columns.has(name) && this.columns.size < LIMITS.columns) this.columns.set(name, []);
    const values = this.columns.get(name);
    if (values) values[node] = value;
    else this.columnsLeftOut.add(name);
  }

  link(source: number, target: number, weight = 1): void {
    if (!(weight >= 0 && weight < Infinity)) {
      const fault = weight < 0 ? "a negative weight" : "a weight that is not a finite number";
      throw new InputError(`The link ${this.describeLink(source, target)} has ${fault} (${weight}).`);
    }
    this.expectLinks(1);
    this.links.add(source, target, weight + 0);
  }

  /** Makes room for about this many further links. */
  reserve(further: number): void {
    this.links.reserve(Math.min(LIMITS.links, Math.ceil(further)));
  }

  /** The first `count` links of the arrays, whose weights are known to be sound. */
  linkAll(sources: Int32Array, targets: Int32Array, weights: Float64Array | undefined, count: number): void {
    this.expectLinks(count);
    this.links.addAll(sources.subarray(0, count), targets.subarray(0, count), weights?.subarray(0, count));
  }

  /** Refuses a number of nodes that is announced, before they are made. */
  expectNodes(total: number): void {
    if (total > LIMITS.nodes)
      throw overLimit(`The graph has more nodes than the limit of ${formatCount(LIMITS.nodes)}.`);
  }

  /** Refuses links that are about to be added, before they are made. */
  expectLinks(further: number): void {
    if (this.links.length + further > LIMITS.links)
      throw overLimit(`The graph has more links than the limit of ${formatCount(LIMITS.links)}.`);
  }

  describeLink(source: number, target: number): string {
    return `from "${shortened(this.ids[source])}" to "${shortened(this.ids[target])}"`;
  }

  build(): Graph {
    const { ids, labels, columns } = this;
    const links = this.links.group(ids.length);
    const overflow = links.weights.indexOf(Infinity);
    if (overflow >= 0) {
      const link = this.describeLink(
        links.starts.findIndex((start) => start > overflow) - 1,
        links.targets[overflow],
      );
      throw new InputError(`The repeats of the link ${link} add up to an infinite weight.`);
    }
    return {
      ids,
      ...links,
      ...(labels.size > 0 && { labels: ids.map((id, node) => labels.get(node) ?? id) }),
      ...(columns.size > 0 && {
        columns: [...columns].map(([name, values]) => ({
          name,
          values: ids.map((_, node) => values[node] ?? ""),
        })),
      }),
    };
  }
}

function checkLength(name: string): void {
  if (name.length <= LIMITS.nameLength) return;
  const limit = formatCount(LIMITS.nameLength);
  throw overLimit(`The name "${name.slice(0, 20)}…" is longer than the limit of ${limit} characters.`);
}
