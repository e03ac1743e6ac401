import { InputError } from "../../graph/errors";
import { counted, formatCount, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { firstLines, visitLines } from "../text/lines";
import { decodeEntities } from "../text/markup";
import { isWhole, parseCellNumber } from "../text/numbers";
import type { SourceText } from "../tables/source";

const LINK_SECTIONS = ["arcs", "edges", "arcslist", "edgeslist", "matrix"];
const BESIDE_NETWORK = /^(?:partition|vector|permutation|cluster|hierarchy)$/;
/** What may follow a link's ends in place of a weight: a drawing parameter or a time. */
const NOT_A_WEIGHT = /^(?:[wcpsal]|ap|l[prca]|lphi|fos|font|[hak][12]|\[.*)$/i;

const wordsOf = (line: string): string[] =>
  line.includes('"')
    ? (line.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replace(/^"([^]*)"$/, "$1"))
    : line.split(/\s+/);

export function isPajek(head: string): boolean {
  // A title may come first, but a table's header may not.
  const lines = firstLines(head, 500).filter(({ content }) => !/^[%#]/.test(content));
  if (/^[^*].*[",>]|^"/.test(lines[0]?.content ?? "")) return false;
  return lines
    .slice(0, 3)
    .some(({ content }) =>
      /^\*(?:vertices\s+\d|network\b|(?:partition|vector|permutation|cluster|hierarchy) |arcs$|edges$)/i.test(
        content,
      ),
    );
}

export function readPajek({ text }: SourceText, draft: Draft): void {
  const network = new Network(draft);
  let section = "";
  let lastLine = 1;
  visitLines(text, ({ content, line, offset }) => {
    if (section === "rest" || /^[%#]/.test(content)) return;
    lastLine = line;
    draft.progress(offset / text.length);
    const words = wordsOf(content);
    if (content.startsWith("*")) section = network.begin(words[0].slice(1).toLowerCase(), words.slice(1));
    else if (section === "vertices") network.listed.push(network.checkVertex(words));
    else if (section === "matrix") network.addEntries(words);
    else if (section.endsWith("list")) network.addList(words, section === "edgeslist");
    else if (section !== "") network.addLink(words, section === "edges");
  });
  network.end(lastLine);
}

class Network {
  /** The lines of *Vertices, until their nodes are made. */
  listed: string[][] = [];
  private size?: number;
  /** In a two-mode network, the number of nodes of the first kind. */
  private firstMode = 0;
  private made = false;
  private beside = false;
  private readonly byLabel = new Map<string, number>();
  /** In a *Matrix, how many entries have been read. */
  private entries?: number;

  constructor(private readonly draft: Draft) {}

  /** Returns the section that the lines after this one belong to. */
  begin(name: string, [size, firstMode]: readonly string[]): string {
    if (LINK_SECTIONS.includes(name)) {
      this.end();
      if (name === "matrix") this.entries = 0;
      return name;
    }
    if (this.size === undefined && !this.made) {
      // A partition or a vector has *Vertices of its own.
      if (name !== "vertices") this.beside = BESIDE_NETWORK.test(name);
      if (name !== "vertices" || this.beside) return "";
      if (!isWhole(size ?? "")) throw new InputError("*Vertices is not followed by the number of nodes.");
      this.draft.expectNodes((this.size = Number(size)));
      if (isWhole(firstMode ?? "") && Number(firstMode) < this.size) this.firstMode = Number(firstMode);
      return name;
    }
    if (name !== "network" && name !== "vertices" && !BESIDE_NETWORK.test(name))
      throw new InputError(`*${shortened(name)} is not a section of a Pajek network.`);
    this.draft.notice("several graphs", `Only the first network was read; the file goes on with *${name}.`);
    return "rest";
  }

  checkVertex(words: string[]): string[] {
    if (!isWhole(words[0]))
      throw new InputError(`A node's line starts with "${shortened(words[0])}", not its number.`);
    if (this.listed.length === this.size)
      throw new InputError(
        `There are more nodes than the ${formatCount(this.size)} that *Vertices announces.`,
      );
    return words;
  }

  /** Ends a section. */
  end(line?: number): void {
    if (!this.made) this.makeNodes();
    const wanted = this.rows * this.columns;
    if (this.entries !== undefined && this.entries < wanted)
      throw new InputError(
        `The *Matrix ends${line ? ` on line ${line}` : ""} after ${formatCount(this.entries)} of its ${counted(wanted, "entry", "entries")}.`,
        line,
      );
    this.entries = undefined;
  }

  addLink([source, target, third]: readonly string[], undirected: boolean): void {
    if (target === undefined) throw new InputError("The link has no target.");
    this.draft.connect(
      this.node(source),
      this.node(target),
      NOT_A_WEIGHT.test(third ?? "") ? undefined : third,
      undirected,
    );
  }

  addList([source, ...targets]: readonly string[], undirected: boolean): void {
    const from = this.node(source);
    for (const target of targets) this.draft.connect(from, this.node(target), undefined, undirected);
  }

  /** A two-mode matrix has a row for each node of the first kind and a column for each of the second. */
  addEntries(words: readonly string[]): void {
    if (this.firstMode > 0)
      this.draft.notice("two-mode", "The matrix is two-mode, so each link goes both ways.");
    for (const word of words) {
      const entry = this.entries ?? 0;
      if (entry >= this.rows * this.columns)
        throw new InputError("The *Matrix has more entries than *Vertices allows.");
      if (parseCellNumber(word) !== 0)
        this.draft.connect(
          Math.floor(entry / this.columns),
          this.firstMode + (entry % this.columns),
          word,
          this.firstMode > 0,
        );
      this.entries = entry + 1;
    }
  }

  private get rows(): number {
    return this.firstMode || (this.size ?? 0);
  }

  private get columns(): number {
    return (this.size ?? 0) - this.firstMode;
  }

  /** Nodes are numbered from 1 and need not be listed; some programs list them all, under other numbers. */
  private makeNodes(): void {
    const { draft, listed, size = 0 } = this;
    if (listed.every(([id]) => Number(id) >= 1 && Number(id) <= size))
      for (let id = 1; id <= size; id++) draft.node(String(id));
    for (const [id, label = "", x, y] of listed) {
      const node = draft.node(String(Number(id)));
      draft.label(node, decodeEntities(label));
      draft.place(node, x, y);
      this.byLabel.set(label, node);
    }
    this.made = true;
  }

  private node(word: string): number {
    const id = word.replace(/^0+(?=\d)/, "");
    const node = this.size === undefined || this.draft.has(id) ? this.draft.node(id) : this.byLabel.get(word);
    if (node === undefined)
      throw new InputError(
        `A link names the node "${shortened(word)}", which is not among the ${formatCount(this.size ?? 0)} of *Vertices.`,
      );
    return node;
  }
}
