import { InputError } from "../../graph/errors";
import { counted, formatCount, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { COMMENT, firstLines, visitLines } from "../text/lines";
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
  const lines = firstLines(head, 500).filter(({ content }) => !COMMENT.test(content));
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
  visitLines(text, draft, COMMENT, (content, line) => {
    if (section === "rest") return;
    lastLine = line;
    const [first, ...rest] = wordsOf(content);
    if (content.startsWith("*")) section = network.begin(first.slice(1).toLowerCase(), rest);
    else if (section === "vertices") network.addVertex(first, rest);
    else if (section === "matrix") network.addEntries([first, ...rest]);
    else if (section.endsWith("list")) network.addLinks(first, rest, section === "edgeslist");
    else if (section !== "" && rest.length === 0) throw new InputError("The link has no target.");
    else if (section !== "") network.addLinks(first, [rest[0]], section === "edges", rest[1]);
  });
  network.end(lastLine);
}

class Network {
  /** The lines of *Vertices, until their nodes are made. */
  private readonly listed: string[][] = [];
  private size?: number;
  /** In a two-mode network, the number of nodes of the first kind. */
  private firstMode = 0;
  private made = false;
  private beside = false;
  private readonly byLabel = new Map<string, number>();
  /** In a *Matrix, how many entries are still to come. */
  private entriesLeft = 0;

  constructor(private readonly draft: Draft) {}

  /** Returns the section that the lines after this one belong to. */
  begin(name: string, [size, firstMode]: readonly string[]): string {
    if (LINK_SECTIONS.includes(name)) {
      this.end();
      if (name === "matrix") this.entriesLeft = this.entries;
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
    this.draft.notice(`Only the first network was read; the file goes on with *${name}.`);
    return "rest";
  }

  addVertex(id: string, rest: readonly string[]): void {
    if (!isWhole(id)) throw new InputError(`A node's line starts with "${shortened(id)}", not its number.`);
    if (this.listed.push([id, ...rest]) > (this.size ?? 0))
      throw new InputError(
        `There are more nodes than the ${formatCount(this.size ?? 0)} that *Vertices announces.`,
      );
  }

  /** Ends a section. */
  end(line?: number): void {
    if (!this.made) this.makeNodes();
    if (this.entriesLeft > 0)
      throw new InputError(
        `The *Matrix ends${line ? ` on line ${line}` : ""} after ${formatCount(this.entries - this.entriesLeft)} of its ${counted(this.entries, "entry", "entries")}.`,
        line,
      );
  }

  addLinks(source: string, targets: readonly string[], undirected: boolean, third = ""): void {
    const [from, weight] = [this.node(source), NOT_A_WEIGHT.test(third) ? undefined : third];
    for (const target of targets) this.draft.connect(from, this.node(target), weight, undirected);
  }

  addEntries(words: readonly string[]): void {
    const { draft, firstMode, size = 0 } = this;
    const width = size - firstMode;
    if (firstMode > 0) draft.notice("The matrix is two-mode, so each link goes both ways.");
    for (const word of words) {
      if (this.entriesLeft === 0) throw new InputError("The *Matrix has more entries than *Vertices allows.");
      const at = this.entries - this.entriesLeft--;
      if (parseCellNumber(word) !== 0)
        draft.connect(Math.floor(at / width), firstMode + (at % width), word, firstMode > 0);
    }
  }

  /** A two-mode matrix has a row for each node of the first kind and a column for each of the second. */
  private get entries(): number {
    const { firstMode, size = 0 } = this;
    return (firstMode || size) * (size - firstMode);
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
