import type { Draft } from "../../draft/draft";
import type { Rows } from "./rows";

/** A slot holds a hash, the start and length of the name's letters, and its node. */
const SLOT = 4;
/** A longer search means that the names collide; the builder's own index then answers. */
const MOST_PROBES = 16;

/**
 * Finds the node that a cell names without making a string of it, which is most of the cost of a big file.
 * An open-addressed table, hashed with FNV-1a. The letters are copied side by side, to stay in the processor's cache.
 * It serves decoded text; plain ASCII rows are never decoded, and go through `NameTable`.
 */
export class NodeCache {
  private slots = new Int32Array(1024 * SLOT);
  private filled = 0;
  private letters = new Uint16Array(1024);
  private lettersUsed = 0;

  constructor(
    private readonly rows: Rows,
    private readonly draft: Draft,
  ) {}

  nodeIn(column: number): number {
    const { rows, slots, letters } = this;
    const { text } = rows;
    if (rows.quoted[column]) return this.draft.quotedNode(rows.cell(column));
    const start = rows.starts[column];
    const length = rows.ends[column] - start;
    let hash = 0x811c9dc5 | 0;
    for (let at = 0; at < length; at++) hash = Math.imul(hash ^ text.charCodeAt(start + at), 0x01000193);
    hash ^= hash >>> 15;

    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = ((hash + probe) * SLOT) & (slots.length - 1);
      if (slots[slot + 2] === 0) return this.remember(slot, hash, column);
      if (slots[slot] !== hash || slots[slot + 2] !== length) continue;
      const seen = slots[slot + 1];
      let same = 0;
      while (same < length && letters[seen + same] === text.charCodeAt(start + same)) same++;
      if (same === length) return slots[slot + 3];
    }
    return this.draft.node(rows.cell(column));
  }

  private remember(slot: number, hash: number, column: number): number {
    const { rows, slots } = this;
    const node = this.draft.node(rows.cell(column));
    slots[slot] = hash;
    slots[slot + 1] = this.keep(rows.starts[column], rows.ends[column]);
    slots[slot + 2] = rows.ends[column] - rows.starts[column];
    slots[slot + 3] = node;
    if (++this.filled * SLOT * 2 > slots.length) this.grow();
    return node;
  }

  /** Returns where the copy starts. */
  private keep(start: number, end: number): number {
    const first = this.lettersUsed;
    const old = this.letters;
    this.lettersUsed += end - start;
    if (this.lettersUsed > old.length) (this.letters = new Uint16Array(this.lettersUsed * 2)).set(old);
    for (let at = start; at < end; at++) this.letters[first + at - start] = this.rows.text.charCodeAt(at);
    return first;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 2] === 0) continue;
      let slot = (old[from] * SLOT) & (slots.length - 1);
      while (slots[slot + 2] !== 0) slot = (slot + SLOT) & (slots.length - 1);
      for (let field = 0; field < SLOT; field++) slots[slot + field] = old[from + field];
    }
  }
}
