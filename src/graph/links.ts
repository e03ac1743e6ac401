import type { Links } from "./graph";

/** Collects links in any order, then groups them by source. Repeats of a link add their weights. */
export class LinkList {
  private sources: Int32Array;
  private targets: Int32Array;
  private weights: Float64Array;
  length = 0;

  constructor(capacity = 64) {
    this.sources = new Int32Array(capacity);
    this.targets = new Int32Array(capacity);
    this.weights = new Float64Array(capacity);
  }

  add(source: number, target: number, weight: number): void {
    if (this.length === this.sources.length) this.grow();
    this.sources[this.length] = source;
    this.targets[this.length] = target;
    this.weights[this.length++] = weight;
  }

  /** A counting sort, which keeps each node's links in order of first appearance. */
  group(nodeCount: number): Links {
    const starts = new Int32Array(nodeCount + 1);
    for (let link = 0; link < this.length; link++) starts[this.sources[link] + 1]++;
    for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];

    const next = starts.slice();
    const targets = new Int32Array(this.length);
    const weights = new Float64Array(this.length);
    for (let link = 0; link < this.length; link++) {
      const place = next[this.sources[link]]++;
      targets[place] = this.targets[link];
      weights[place] = this.weights[link];
    }
    return mergeRepeats({ starts, targets, weights });
  }

  private grow(): void {
    const { sources, targets, weights } = this;
    // Fewer, larger steps copy less, until the room left over would matter.
    const capacity = Math.max(64, this.length * (this.length < 1e6 ? 4 : 2));
    (this.sources = new Int32Array(capacity)).set(sources);
    (this.targets = new Int32Array(capacity)).set(targets);
    (this.weights = new Float64Array(capacity)).set(weights);
  }
}

function mergeRepeats({ starts, targets, weights }: Links): Links {
  const nodeCount = starts.length - 1;
  const lastPlace = new Int32Array(nodeCount).fill(-1);
  let kept = 0;
  for (let node = 0, link = 0; node < nodeCount; node++) {
    const first = kept;
    for (const end = starts[node + 1]; link < end; link++) {
      const target = targets[link];
      if (lastPlace[target] >= first) {
        weights[lastPlace[target]] += weights[link];
      } else {
        lastPlace[target] = kept;
        targets[kept] = target;
        weights[kept++] = weights[link];
      }
    }
    starts[node + 1] = kept;
  }
  if (kept === targets.length) return { starts, targets, weights };
  return { starts, targets: targets.slice(0, kept), weights: weights.slice(0, kept) };
}
