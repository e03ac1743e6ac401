import type { Links } from "./graph";

/** Collects links in any order, then groups them by source. Repeats of a link add their weights. */
export class LinkList {
  private sources: Int32Array;
  private targets: Int32Array;
  /** Left out for as long as every weight is 1. */
  private weights?: Float64Array;
  length = 0;

  constructor(capacity = 64) {
    this.sources = new Int32Array(capacity);
    this.targets = new Int32Array(capacity);
  }

  add(source: number, target: number, weight: number): void {
    if (this.length === this.sources.length) this.grow(1);
    if (this.weights || weight !== 1) this.weighed()[this.length] = weight;
    this.sources[this.length] = source;
    this.targets[this.length++] = target;
  }

  /** Makes room at once for links that are about to come. */
  reserve(further: number): void {
    if (this.length + further > this.sources.length) this.resize(this.length + further);
  }

  addAll(sources: Int32Array, targets: Int32Array, weights?: Float64Array): void {
    if (this.length + sources.length > this.sources.length) this.grow(sources.length);
    if (weights) this.weighed().set(weights, this.length);
    else this.weights?.fill(1, this.length, this.length + sources.length);
    this.sources.set(sources, this.length);
    this.targets.set(targets, this.length);
    this.length += sources.length;
  }

  /** A counting sort, which keeps each node's links in order of first appearance. */
  group(nodeCount: number): Links {
    const { length, sources, targets: givenTargets, weights: given } = this;
    const starts = new Int32Array(nodeCount + 1);
    for (let link = 0; link < length; link++) starts[sources[link] + 1]++;
    for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];

    const next = starts.slice();
    const targets = new Int32Array(length);
    const weights = new Float64Array(length).fill(1);
    for (let link = 0; link < length; link++) {
      const place = next[sources[link]]++;
      targets[place] = givenTargets[link];
      if (given) weights[place] = given[link];
    }
    return mergeRepeats({ starts, targets, weights });
  }

  private weighed(): Float64Array {
    return (this.weights ??= new Float64Array(this.sources.length).fill(1, 0, this.length));
  }

  /** Fewer, larger steps copy less, until the room left over would matter. */
  private grow(further: number): void {
    this.resize(Math.max(64, (this.length + further) * (this.length < 1e6 ? 4 : 2)));
  }

  private resize(capacity: number): void {
    const { sources, targets, weights } = this;
    (this.sources = new Int32Array(capacity)).set(sources);
    (this.targets = new Int32Array(capacity)).set(targets);
    if (weights) (this.weights = new Float64Array(capacity)).set(weights);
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
