/** A longer search means that the names collide, by chance or design. */
const MOST_PROBES = 64;

/**
 * Finds a node by the bytes of its name, four at a time, without making a string. The table is open-addressed: a slot
 * is a hash and a place in `kept`, where the name's length, its node and its bytes lie side by side.
 */
export class NameTable {
  size = 0;
  /** Once a search has been given up, a name that is not found may be in the table all the same. */
  isCrowded = false;
  private slots = new Int32Array(2 ** 13);
  private kept = new Int32Array(2 ** 14);
  private used = 1;
  private readonly hashes: Int32Array;
  /** What `prepare` reads is put here, so that the reading is not optimised away. */
  touched = 0;

  /** Name i is the bytes from `spans[2i]` up to `spans[2i + 1]`. They must go on for four more after any name. */
  constructor(
    private readonly bytes: DataView,
    private readonly spans: Int32Array,
  ) {
    this.hashes = new Int32Array(spans.length / 2);
  }

  /** Hashes the names, and fetches their entries all together: waiting for memory name by name takes most of the time. */
  prepare(count: number): void {
    const { slots, kept, spans, hashes } = this;
    for (let name = 0; name < count; name++) {
      const end = spans[2 * name + 1];
      let hash = 0;
      for (let at = spans[2 * name]; at < end; at += 4) {
        hash = Math.imul(hash ^ this.wordAt(at, end), 0x9e3779b1);
        hash ^= hash >>> 15;
      }
      hashes[name] = Math.imul(hash, 0x85ebca6b) >>> 2;
    }
    let touched = 0;
    for (let name = 0; name < count; name++) touched |= slots[slotOf(hashes[name], slots) + 1];
    for (let name = 0; name < count; name++) touched |= kept[slots[slotOf(hashes[name], slots) + 1]];
    this.touched = touched;
  }

  /** -1 where it is not found. */
  find(name: number): number {
    const { slots, kept, spans } = this;
    const hash = this.hashes[name];
    const end = spans[2 * name + 1];
    for (let probe = 0, slot = slotOf(hash, slots); probe < MOST_PROBES; probe++) {
      const place = slots[slot + 1];
      if (place === 0) return -1;
      let at = spans[2 * name];
      if (slots[slot] === hash && kept[place] === end - at) {
        for (let word = place + 2; at < end && kept[word] === this.wordAt(at, end); word++) at += 4;
        if (at >= end) return kept[place + 1];
      }
      slot = (slot + 2) & (slots.length - 1);
    }
    this.isCrowded = true;
    return -1;
  }

  add(name: number, node: number): void {
    const { used: place, kept: old, spans } = this;
    const start = spans[2 * name];
    const end = spans[2 * name + 1];
    this.used += 2 + ((end - start + 3) >> 2);
    if (this.used > old.length) (this.kept = new Int32Array(this.used * 2)).set(old);
    const { kept } = this;
    kept[place] = end - start;
    kept[place + 1] = node;
    for (let at = start, word = place + 2; at < end; at += 4) kept[word++] = this.wordAt(at, end);
    seat(this.hashes[name], place, this.slots);
    if (++this.size * 4 > this.slots.length) this.grow();
  }

  /** Four bytes, without those from `end` on. */
  private wordAt(at: number, end: number): number {
    return this.bytes.getInt32(at, true) << (8 * Math.max(0, at + 4 - end));
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * (old.length < 2 ** 19 ? 4 : 2));
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) seat(old[slot], old[slot + 1], this.slots);
  }
}

const slotOf = (hash: number, slots: Int32Array): number => (hash >> 4) & (slots.length - 2);

function seat(hash: number, place: number, slots: Int32Array): void {
  let slot = slotOf(hash, slots);
  while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
  slots[slot] = hash;
  slots[slot + 1] = place;
}
