// Unpacking, a little at a time, so that a small archive cannot fill the memory before it is refused.
import { Gunzip, Inflate } from "fflate";
import { InputError, overLimit } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { checksum } from "../checksum";

/** Deflate packs at most about 1,000 to 1, so this much unpacks to 16 MB at worst. */
const CHUNK = 2 ** 14;

export const damaged = (): InputError =>
  new InputError("The archive is damaged or cut off: fetch or pack it again.");

/** What all the parts of one file may still unpack to. */
export class Allowance {
  left = LIMITS.bytes;

  spend(bytes: number): void {
    if ((this.left -= bytes) < 0)
      throw overLimit(`The file unpacks to more than the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
  }
}

function pour(packed: Uint8Array, stream: Inflate | Gunzip, take: (piece: Uint8Array) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  stream.ondata = (piece) => {
    take(piece);
    pieces.push(piece);
  };
  try {
    for (let at = 0; at < packed.length; at += CHUNK)
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** `size` is what the archive says that it unpacks to. */
export function inflate(packed: Uint8Array, size: number): Uint8Array {
  let left = size;
  return pour(packed, new Inflate(), ({ length }) => {
    if ((left -= length) < 0) throw damaged();
  });
}

/** Zeros may pad the file. Its last field, the size, may end in up to three zeros of its own. */
export function gunzip(packed: Uint8Array, allowance: Allowance): Uint8Array {
  const filled = packed.findLastIndex((byte) => byte !== 0) + 1;
  for (let end = Math.min(filled + 3, packed.length); ; end--) {
    const { left } = allowance;
    try {
      return gunzipWhole(packed.subarray(0, end), allowance);
    } catch (error) {
      if (end === filled || allowance.left < 0) throw error;
      allowance.left = left;
    }
  }
}

function gunzipWhole(packed: Uint8Array, allowance: Allowance): Uint8Array {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  let crc = 0;
  // Each member of the file ends in its checksum and its size.
  const checkMember = (end: number): void => {
    if (end < 18 || view.getUint32(end - 8, true) !== crc) throw damaged();
    crc = 0;
  };
  const stream = new Gunzip();
  stream.onmember = checkMember;
  const whole = pour(packed, stream, (piece) => {
    allowance.spend(piece.length);
    crc = checksum(piece, crc);
  });
  checkMember(packed.length);
  return whole;
}
