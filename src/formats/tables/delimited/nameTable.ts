/** A longer search means that the names collide, by chance or design. */
const MOST_PROBES = 64;
/** Three words of key, and the node plus 1. */
const SLOT = 4;
const KEY_BYTES = 12;

/**
 * Finds a node by the bytes of its ASCII name, four at a time, without making a string. The table is open-addressed.
 * A short name is its own key. A long one's is its hash, its length negated, and the place in `kept` of its bytes.
 */
export class NameTable {
  size = 0;
  /** Once a search has been given up, a name that is not found may be in the table all the same. */
  isCrowded = false;
  private slots = new Int32Array(SLOT * 2 ** 12);
  private kept = new Int32Array(2 ** 12);
  private used = 0;
  /** For each name that was prepared, its key and its hash. */
  private readonly keys: Int32Array;
  /** What `prepare` reads is put here, so that the reading is not optimised away. */
  touched = 0;

  /** Name i is the bytes from `spans[2i]` up to `spans[2i + 1]`. They must go on for twelve more after any name. */
  constructor(
    private readonly bytes: DataView,
    private readonly spans: Int32Array,
  ) {
    this.keys = new Int32Array((SLOT * spans.length) / 2);
  }

  /** Makes the keys, and fetches their slots all together: waiting for memory name by name takes most of the time. */
  prepare(count: number): void {
    const { slots, spans, keys } = this;
    for (let name = 0, key = 0; name < count; name++, key += SLOT) {
      const start = spans[2 * name];
      const end = spans[2 * name + 1];
      const isShort = end - start <= KEY_BYTES;
      keys[key] = isShort ? this.wordAt(start, end) : this.hashOf(start, end);
      keys[key + 1] = isShort ? this.wordAt(start + 4, end) : start - end;
      keys[key + 2] = isShort ? this.wordAt(start + 8, end) : 0;
      keys[key + 3] = hashOfKey(keys, key);
    }
    let touched = 0;
    for (let key = 0; key < SLOT * count; key += SLOT)
      touched |= slots[keys[key + 3] & (slots.length - SLOT)];
    this.touched = touched;
  }

  /** -1 where it is not found. */
  find(name: number): number {
    const { slots, keys } = this;
    const key = SLOT * name;
    for (let probe = 0, slot = keys[key + 3]; probe < MOST_PROBES; probe++, slot += SLOT) {
      slot &= slots.length - SLOT;
      if (slots[slot + 3] === 0) return -1;
      if (slots[slot] !== keys[key] || slots[slot + 1] !== keys[key + 1]) continue;
      if (keys[key + 1] < 0 ? this.isKeptAt(slots[slot + 2], name) : slots[slot + 2] === keys[key + 2])
        return slots[slot + 3] - 1;
    }
    this.isCrowded = true;
    return -1;
  }

  add(name: number, node: number): void {
    const { slots, keys } = this;
    const slot = seat(keys, SLOT * name, slots);
    if (slots[slot + 1] < 0) slots[slot + 2] = this.keep(name);
    slots[slot + 3] = node + 1;
    if (2 * SLOT * ++this.size > slots.length) this.grow();
  }

  /** Four bytes, without those from `end` on. */
  private wordAt(at: number, end: number): number {
    return this.bytes.getInt32(at, true) & MASKS[Math.min(4 + KEY_BYTES, end - at + KEY_BYTES)];
  }

  private hashOf(start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at += 4) hash = stirred(hash, this.wordAt(at, end));
    return hash;
  }

  private keep(name: number): number {
    const { used: place, kept: old, spans } = this;
    const end = spans[2 * name + 1];
    this.used += (end - spans[2 * name] + 3) >> 2;
    if (this.used > old.length) (this.kept = new Int32Array(this.used * 2)).set(old);
    for (let at = spans[2 * name], word = place; at < end; at += 4) this.kept[word++] = this.wordAt(at, end);
    return place;
  }

  private isKeptAt(place: number, name: number): boolean {
    const end = this.spans[2 * name + 1];
    for (let at = this.spans[2 * name]; at < end; at += 4)
      if (this.kept[place++] !== this.wordAt(at, end)) return false;
    return true;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * (old.length < 2 ** 20 ? 4 : 2)));
    for (let slot = 0; slot < old.length; slot += SLOT)
      if (old[slot + 3] !== 0) slots[seat(old, slot, slots) + 3] = old[slot + 3];
  }
}

/** By the number of bytes that are left, from −12 to 4. */
const MASKS = Int32Array.of(...new Array<number>(KEY_BYTES + 1).fill(0), 0xff, 0xffff, 0xffffff, -1);

function stirred(hash: number, word: number): number {
  const mixed = Math.imul(hash ^ word, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

const hashOfKey = (keys: Int32Array, at: number): number =>
  stirred(stirred(stirred(stirred(0, keys[at]), keys[at + 1]), keys[at + 1] < 0 ? 0 : keys[at + 2]), 0);

/** Copies a key to its free slot, and returns that. */
function seat(keys: Int32Array, at: number, slots: Int32Array): number {
  let slot = hashOfKey(keys, at) & (slots.length - SLOT);
  while (slots[slot + 3] !== 0) slot = (slot + SLOT) & (slots.length - SLOT);
  for (let word = 0; word < 3; word++) slots[slot + word] = keys[at + word];
  return slot;
}
