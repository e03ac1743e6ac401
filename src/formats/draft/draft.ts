import { GraphBuilder } from "../../graph/builder";
import { InputError } from "../../graph/errors";
import { linkCount, type Graph, type Point } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";
import { counted, inQuotes, listed, shortened } from "../../graph/words";
import { NO_TARGET, type Clue, type Counts } from "./clues";
import { parseCellNumber } from "../text/numbers";
import type { Direction, ReadOptions } from "../text/options";

const SAMPLE = { nodes: 3000, links: 1000 };
const MOST_SUSPECTS = 3;
const ENOUGH = new Error("The sample is complete.");

export const someOf = (names: readonly string[], most = 4): string => listed(inQuotes(names), "and", most);

/** A whole sentence, and the id by which code knows it. */
export interface ReadingNotice {
  readonly id: string;
  readonly text: string;
}

/** What a reader fills in: the graph, and all that there is to say about it. It holds the rules common to every format. */
export class Draft extends GraphBuilder {
  readonly notices: ReadingNotice[] = [];
  readonly positions = new Map<string, Point>();
  /** For the judge: what the reader met, the names that were in quotes, and the cells of each unused column. */
  readonly clues = new Map<Clue, { suspects: string[]; line?: number }>();
  readonly quoted = new Set<string>();
  unused: readonly (readonly string[])[] = [];
  /** The first rows, where only spaces divide them, as they do the words of a sentence. */
  spacedRows: readonly (readonly string[])[] = [];
  /** The parts of the text that were passed over. */
  readonly skipped: string[] = [];
  counts?: Counts;
  /** Whether a row is a node and any number of targets. */
  listsTargets = false;
  /** Whether a target such as "none" is no target. */
  skipsBlanks = false;
  /** False where only the start of the text was read. */
  whole = true;
  sampling = false;
  direction: Direction;
  repeats = 0;
  /** How many undirected links became two. */
  doubled = 0;
  private weighted = 0;
  private unweighted = 0;
  private reported = 0;
  private readonly undeclared = new Set<number>();

  constructor(readonly options: ReadOptions = {}) {
    super();
    this.direction = options.direction ?? "forward";
  }

  /** Only the first notice with an id is kept. One needs an id where its text varies, or where code asks for it. */
  notice(text: string, id = text): void {
    if (!this.notices.some((notice) => notice.id === id)) this.notices.push({ id, text });
  }

  clue(clue: Clue, suspect = "", line?: number): void {
    const met = this.clues.get(clue) ?? { suspects: [], line };
    if (met.suspects.length < MOST_SUSPECTS) met.suspects.push(line ? `line ${line}: ${suspect}` : suspect);
    this.clues.set(clue, met);
  }

  /** Lets `read` fill in the draft until there is enough to judge it by. */
  sample(read: (draft: Draft) => void): void {
    this.sampling = true;
    try {
      read(this);
    } catch (error) {
      if (error !== ENOUGH) throw error;
      this.whole = false;
    }
  }

  override expectNodes(total: number): void {
    super.expectNodes(total);
    if (this.sampling && this.ids.length >= SAMPLE.nodes) throw ENOUGH;
  }

  override expectLinks(further: number): void {
    super.expectLinks(further);
    if (this.sampling && this.linksGiven >= SAMPLE.links) throw ENOUGH;
  }

  /** The node of a name that was written in quotes. */
  quotedNode(id: string): number {
    const node = this.node(id);
    if (this.sampling) this.quoted.add(this.ids[node]);
    return node;
  }

  isBlank(target: string): boolean {
    if (!this.skipsBlanks || !NO_TARGET.test(target)) return false;
    this.notice(`"${target}" was taken to mean that there is no target.`, "blank");
    return true;
  }

  progress(fraction: number): void {
    if (fraction < this.reported + 0.02) return;
    this.reported = fraction;
    this.options.onProgress?.(fraction);
  }

  /** Adds a link as the file states it. An undirected self-link is one link; an empty weight is a missing one. */
  connect(source: number, target: number, given?: unknown, undirected = false): void {
    const weight = this.weigh(source, target, given);
    const from = this.direction === "reverse" ? target : source;
    const to = this.direction === "reverse" ? source : target;
    this.link(from, to, weight);
    if (source === target || !(undirected || this.direction === "both")) return;
    if (undirected) this.doubled++;
    this.link(to, from, weight);
  }

  /** Many links at once, where the direction is not "both". */
  connectAll(
    sources: Int32Array,
    targets: Int32Array,
    weights: Float64Array | undefined,
    count: number,
  ): void {
    if (weights) this.weighted += count;
    else this.unweighted += count;
    if (this.direction === "reverse") this.linkAll(targets, sources, weights, count);
    else this.linkAll(sources, targets, weights, count);
  }

  /** The node that a link names, in a format that also lists its nodes. */
  mention(id: string): number {
    const before = this.ids.length;
    const node = this.node(id);
    if (node === before) this.undeclared.add(node);
    return node;
  }

  /** A node in the file's list of nodes. */
  declare(id: string): number {
    const before = this.ids.length;
    const node = this.node(id);
    if (node < before && !this.undeclared.delete(node))
      this.notice(`The node "${shortened(id)}" is listed more than once; it is one node.`, "declared twice");
    return node;
  }

  /** Anything but two finite numbers leaves the node without a position. */
  place(node: number, x: unknown, y: unknown, yAxis: "down" | "up" = "down"): void {
    const [across, down] = [x, y].map((value) =>
      typeof value === "string" ? parseCellNumber(value) : value,
    );
    if (typeof across !== "number" || typeof down !== "number" || !Number.isFinite(across + down)) return;
    this.positions.set(this.ids[node], { x: across, y: yAxis === "up" ? 0 - down : down });
  }

  finish(): Graph {
    const graph = this.build();
    // Some programs write 0, 0 for every node that has no position.
    const [first, ...others] = this.positions.values();
    if (others.length > 0 && others.every(({ x, y }) => x === first.x && y === first.y))
      this.positions.clear();
    this.repeats = this.linksGiven - linkCount(graph);
    const undeclared = [...this.undeclared].map((node) => this.ids[node]);
    const leftOut = someOf([...this.columnsLeftOut], 3);
    const merged = counted(this.repeats, "repeated link was", "repeated links were");
    if (undeclared.length > 0 && undeclared.length < this.ids.length)
      this.notice(`Nodes that links name but the list of nodes lacks were added: ${someOf(undeclared)}.`);
    if (this.skipped.length > 0) this.notice(`This was skipped: ${someOf(this.skipped, 3)}.`);
    if (this.columnsLeftOut.size > 0)
      this.notice(
        `Only the nodes' first ${LIMITS.columns} columns were kept, and not ${leftOut}.`,
        "many columns",
      );
    if (this.weighted > 0 && this.unweighted > 0)
      this.notice(`Weight 1 was given to ${counted(this.unweighted, "link")} without a weight.`);
    if (this.repeats > 0) this.notice(`${merged} merged, adding the weights.`, "repeats");
    return graph;
  }

  private weigh(source: number, target: number, given: unknown): number {
    if (given === undefined || given === null || (typeof given === "string" && given.trim() === "")) {
      this.unweighted++;
      return 1;
    }
    const weight = typeof given === "string" ? parseCellNumber(given) : given;
    if (typeof weight !== "number") {
      const shown = shortened(typeof given === "string" ? given.trim() : JSON.stringify(given));
      throw new InputError(
        `The link ${this.describeLink(source, target)} has the weight "${shown}", which is ${/^\d{4}-\d\d-\d\d/.test(shown) ? "a date, not a" : "not a finite"} number.`,
      );
    }
    this.weighted++;
    return weight;
  }
}
