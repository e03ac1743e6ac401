import { GifReader } from "omggif";
import { expect, it } from "vitest";
import { gifEnd, gifFrame } from "../../src/formats/writers/gif";

const size = { width: 60, height: 40 };
const picture = (colourAt) =>
  Uint32Array.from({ length: 2400 }, (_, at) => 0xff000000 | colourAt(at % 60, Math.floor(at / 60)));

it("decodes to what was painted: flat colours exactly, and shades nearly", () => {
  const shades = (x, y) => (y < 30 ? 0xfefdfc : 0x010101 * (4 * x) + y - 30);
  const moved = picture((x, y) => (x >= 10 && x < 40 && y >= 5 && y < 25 ? 0x1166cc : shades(x, y)));
  const painted = [picture(shades), moved, moved, picture(shades)];
  const link = `https://example.org/#${"a".repeat(600)}`;
  const frames = painted.map((pixels, at) => gifFrame(size, pixels, 0.05, painted[at - 1]));
  const gif = new GifReader(Buffer.concat([...frames, gifEnd(link)]));

  expect([gif.numFrames(), gif.loopCount()]).toEqual([4, 0]);
  expect(gif.frameInfo(1)).toMatchObject({ x: 10, y: 5, width: 30, height: 20, delay: 5 });
  expect(Buffer.from(gifEnd(link)).includes(link.slice(0, 255))).toBe(true);
  const shown = new Uint8Array(4 * 2400);
  painted.forEach((pixels, at) => {
    gif.decodeAndBlitFrameRGBA(at, shown);
    const errors = [...new Uint8Array(pixels.buffer)].map((value, place) => Math.abs(value - shown[place]));
    expect(Math.max(...errors.slice(0, 4 * 60 * 30))).toBe(0);
    expect(Math.max(...errors)).toBeLessThan(16);
  });
});
