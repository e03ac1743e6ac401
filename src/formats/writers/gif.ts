// An animated GIF, a frame at a time. A frame holds only the pixels that have changed, in colours of its own.
import { GIFEncoder } from "gifenc";
import type { Size } from "../../graph/geometry";

/** As a canvas has them: red in the lowest byte. */
export type Pixels = Uint32Array;

const UNCHANGED = 0;
const MOST_COLOURS = 256;
/** A colour with this many pixels is a flat fill, and is kept exactly. The others lie along edges. */
const FLAT = 300;
/** Squared. Shades of an edge that are nearer than this look alike, and fewer shades make a smaller file. */
const ALIKE = 3 * 9 ** 2;

/** The disposal that leaves a frame in place, to show through the next. */
const LEAVE = 1;
/** In a later frame, its left and top come after the control extension and the image separator. */
const CORNER_AT = 9;

const channel = (pixel: number, place: number): number => (pixel >> (8 * place)) & 0xff;

const apart = (a: number, b: number): number =>
  (channel(a, 0) - channel(b, 0)) ** 2 +
  (channel(a, 1) - channel(b, 1)) ** 2 +
  (channel(a, 2) - channel(b, 2)) ** 2;

/** The commonest colours first, each unless one like it is there already. */
function paletteOf(counts: ReadonlyMap<number, number>): {
  palette: number[][];
  places: Map<number, number>;
} {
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
  return { palette: chosen.map((pixel) => [0, 1, 2].map((place) => channel(pixel, place))), places };
}

/** With no frame `before` it, it starts the file, which loops for ever. */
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
  const encoder = GIFEncoder({ auto: false });
  if (!before) encoder.writeHeader();
  encoder.writeFrame(indexes, width, height, {
    palette,
    first: !before,
    delay: 1000 * seconds,
    dispose: LEAVE,
    transparent: before !== undefined,
    transparentIndex: UNCHANGED,
  });
  const bytes = encoder.bytes();
  // gifenc puts every frame at the top left, and a whole slide takes several times as long to pack as what moved.
  if (before) bytes.set([left & 0xff, left >> 8, top & 0xff, top >> 8], CORNER_AT);
  return bytes;
}

/** What follows the last frame: the comment, in blocks of 255 bytes, and the trailer. */
export function gifEnd(comment = ""): Uint8Array<ArrayBuffer> {
  const text = new TextEncoder().encode(comment);
  const blocks = Array.from({ length: Math.ceil(text.length / 255) }, (_, place) => {
    const block = text.subarray(255 * place, 255 * (place + 1));
    return [block.length, ...block];
  });
  return Uint8Array.from([...(comment ? [0x21, 0xfe, ...blocks.flat(), 0] : []), 0x3b]);
}
