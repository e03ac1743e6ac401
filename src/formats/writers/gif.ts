// An animated GIF, a frame at a time. A frame holds only the pixels that have changed, in colours of its own.
import { GifWriter } from "omggif";
import type { Size } from "../../graph/geometry";

/** As a canvas has them: red in the lowest byte. */
export type Pixels = Uint32Array;

const UNCHANGED = 0;
const MOST_COLOURS = 256;
/** A colour with this many pixels is a flat fill, and is kept exactly. The others lie along edges. */
const FLAT = 300;
/** Squared. Shades of an edge that are nearer than this look alike, and fewer shades make a smaller file. */
const ALIKE = 3 * 9 ** 2;

const channel = (pixel: number, place: number): number => (pixel >> (8 * place)) & 0xff;

const apart = (a: number, b: number): number =>
  (channel(a, 0) - channel(b, 0)) ** 2 +
  (channel(a, 1) - channel(b, 1)) ** 2 +
  (channel(a, 2) - channel(b, 2)) ** 2;

/** The commonest colours first, each unless one like it is there already. */
function paletteOf(counts: ReadonlyMap<number, number>): { palette: number[]; places: Map<number, number> } {
  const chosen = [UNCHANGED];
  const places = new Map<number, number>();
  for (const [pixel, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    let [nearest, least] = [0, Infinity];
    for (let place = 1; place < chosen.length; place++) {
      const distance = apart(pixel, chosen[place]);
      if (distance < least) [nearest, least] = [place, distance];
    }
    // The last places are kept for colours that nothing comes near.
    const isNew = count >= FLAT || least > (chosen.length < 0.75 * MOST_COLOURS ? ALIKE : 6 * ALIKE);
    places.set(pixel, isNew && chosen.length < MOST_COLOURS ? chosen.push(pixel) - 1 : nearest);
  }
  const length = 2 ** Math.max(1, Math.ceil(Math.log2(chosen.length)));
  const rgb = (pixel = 0): number => (channel(pixel, 0) << 16) | (channel(pixel, 1) << 8) | channel(pixel, 2);
  return { palette: Array.from({ length }, (_, place) => rgb(chosen[place])), places };
}

export function gifFrame(
  size: Size,
  pixels: Pixels,
  seconds: number,
  before?: Pixels,
): Uint8Array<ArrayBuffer> {
  const counts = new Map<number, number>();
  let [left, top, right, bottom] = [size.width - 1, size.height - 1, 0, 0];
  for (let y = 0, at = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++, at++) {
      if (before && pixels[at] === before[at]) continue;
      const pixel = pixels[at] & 0xffffff;
      counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = y;
    }
  }
  const [width, height] = [Math.max(1, right - left + 1), Math.max(1, bottom - top + 1)];
  const { palette, places } = paletteOf(counts);
  const indexes = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = (top + y) * size.width + left; x < width; x++, at++) {
      if (before && pixels[at] === before[at]) continue;
      indexes[y * width + x] = places.get(pixels[at] & 0xffffff) ?? UNCHANGED;
    }
  }
  // A code has at most 12 bits, and stands for at least one pixel.
  const bytes = new Uint8Array(2 * indexes.length + 1024);
  const writer = new GifWriter(bytes, size.width, size.height);
  const start = writer.getOutputBufferPosition();
  const end = writer.addFrame(left, top, width, height, indexes as unknown as number[], {
    palette,
    delay: Math.round(100 * seconds),
    disposal: 1,
    transparent: before && UNCHANGED,
  });
  return bytes.slice(start, end);
}

/** What goes before and after the frames of a GIF that loops for ever. */
export function gifEnds({ width, height }: Size, comment = ""): Uint8Array<ArrayBuffer>[] {
  const head: number[] = [];
  const writer = new GifWriter(head, width, height, { loop: 0 });
  const text = new TextEncoder().encode(comment);
  if (comment) {
    head.push(0x21, 0xfe);
    for (let at = 0; at < text.length; at += 255) {
      const block = text.subarray(at, at + 255);
      head.push(block.length, ...block);
    }
    head.push(0);
  }
  const tail: number[] = [];
  writer.setOutputBuffer(tail);
  writer.setOutputBufferPosition(0);
  writer.end();
  return [Uint8Array.from(head), Uint8Array.from(tail)];
}
