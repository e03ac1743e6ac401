import { checksum } from "../checksum";

/** The signature and the header chunk, after which any chunk may stand. */
const HEAD_LENGTH = 33;

/** The PNG with a comment, in UTF-8 and not compressed. */
export function withPngComment(png: Blob, comment: string): Blob {
  const named = new TextEncoder().encode(`iTXtComment\0\0\0\0\0${comment}`);
  const chunk = new Uint8Array(named.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, named.length - 4);
  chunk.set(named, 4);
  view.setUint32(named.length + 4, checksum(named));
  return new Blob([png.slice(0, HEAD_LENGTH), chunk, png.slice(HEAD_LENGTH)], { type: png.type });
}
