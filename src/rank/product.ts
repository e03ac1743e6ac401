// M x, on which the power method spends nearly all of its time. Each sum is the plain one, to the last bit.
import { byRowLength, type Shares } from "./shares";

/** Writes M · `ranks` into `received`. */
export type Product = (ranks: Float64Array, received: Float64Array) => void;

const products = new WeakMap<Shares, Product>();

/** Takes about as long as a few steps, the first time that it sees these shares. */
export function productWith(shares: Shares): Product {
  const product = products.get(shares) ?? prepare(shares);
  products.set(shares, product);
  return product;
}

/** From this many entries a row, the rows' order makes no difference, and a copy would cost many steps' time. */
const LONG_ROWS = 40;

function prepare(shares: Shares): Product {
  const count = shares.starts.length - 1;
  const asGiven = shares.sources.length >= LONG_ROWS * count;
  const order = asGiven ? new Int32Array(count).map((_, node) => node) : byRowLength(shares);
  const inOrder = <Column extends Int32Array | Float64Array>(column: Column): Column =>
    asGiven ? column : copyRows(shares, order, column);
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < count; row++) {
    starts[row + 1] = starts[row] + shares.starts[order[row] + 1] - shares.starts[order[row]];
  }
  const sources = inOrder(shares.sources);

  const evenShare = evenShares(shares);
  if (!evenShare) {
    const rows = { starts, sources, values: inOrder(shares.values) };
    return (ranks, received) => gather(rows, order, ranks, received);
  }
  const parcels = new Float64Array(order.length);
  return (ranks, received) => {
    for (let node = 0; node < parcels.length; node++) parcels[node] = evenShare[node] * ranks[node];
    gatherParcels(starts, sources, order, parcels, received);
  };
}

function copyRows<Column extends Int32Array | Float64Array>(
  { starts }: Shares,
  order: Int32Array,
  from: Column,
): Column {
  const to = from.slice() as Column;
  for (let row = 0, place = 0; row < order.length; row++) {
    for (let entry = starts[order[row]], end = starts[order[row] + 1]; entry < end; entry++)
      to[place++] = from[entry];
  }
  return to;
}

/** Each node's one share, if every node splits its rank evenly, as in a graph without weights. */
function evenShares({ starts, sources, values }: Shares): Float64Array | undefined {
  const share = new Float64Array(starts.length - 1);
  for (let entry = 0; entry < sources.length; entry++) {
    const source = sources[entry];
    if (share[source] === 0) share[source] = values[entry];
    else if (share[source] !== values[entry]) return undefined;
  }
  return share;
}

function gather(
  { starts, sources, values }: Shares,
  order: Int32Array,
  ranks: Float64Array,
  received: Float64Array,
): void {
  for (let row = 0, entry = 0; row < order.length; row++) {
    let total = 0;
    for (const end = starts[row + 1]; entry < end; entry++) total += values[entry] * ranks[sources[entry]];
    received[order[row]] = total;
  }
}

function gatherParcels(
  starts: Int32Array,
  sources: Int32Array,
  order: Int32Array,
  parcels: Float64Array,
  received: Float64Array,
): void {
  for (let row = 0, entry = 0; row < order.length; row++) {
    let total = 0;
    for (const end = starts[row + 1]; entry < end; entry++) total += parcels[sources[entry]];
    received[order[row]] = total;
  }
}
