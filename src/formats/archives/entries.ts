// The files in a zip or a tar archive. fflate's unzipSync is not used: it trusts the sizes that an archive claims.
import { InputError } from "../../graph/errors";
import { checksum } from "../checksum";
import { damaged, inflate, type Allowance } from "./inflate";

export interface ArchiveEntry {
  readonly name: string;
  /** It is unpacked only if it is asked for. */
  readonly content: () => Uint8Array;
}

const [END_RECORD, LISTING, ZIP64] = [0x06054b50, 0x02014b50, 0xffffffff];
const [STORED, DEFLATED] = [0, 8];

const textOf = (bytes: Uint8Array, start: number, length: number): string =>
  new TextDecoder().decode(bytes.subarray(start, start + length)).split("\0")[0];

export function zipEntries(bytes: Uint8Array, allowance: Allowance): ArchiveEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const numberAt = (at: number, size: 2 | 4): number => {
    if (at < 0 || at + size > bytes.length) throw damaged();
    return size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (numberAt(end, 4) !== END_RECORD) if (--end < bytes.length - 2 ** 17) throw damaged();

  /** Zip64 moves the numbers that are all ones into an extra field, in this order. */
  function widened(numbers: number[], extras: number, length: number): number[] {
    let at = extras;
    while (at < extras + length && numberAt(at, 2) !== 1) at += 4 + numberAt(at + 2, 2);
    at -= 4;
    return numbers.map((number) =>
      number === ZIP64 ? numberAt((at += 8), 4) + numberAt(at + 4, 4) * 2 ** 32 : number,
    );
  }

  const entries: ArchiveEntry[] = [];
  let links = 0;
  const first = numberAt(end + 16, 4);
  let at = first === ZIP64 ? numberAt(numberAt(end - 12, 4) + 48, 4) : first;
  while (numberAt(at, 4) === LISTING) {
    const [flags, method, nameLength, extraLength, commentLength] = [8, 10, 28, 30, 32].map((field) =>
      numberAt(at + field, 2),
    );
    const [crc, ...written] = [16, 24, 20, 42].map((field) => numberAt(at + field, 4));
    const [size, packedSize, header] = widened(written, at + 46 + nameLength, extraLength);
    const isSymbolicLink = numberAt(at + 40, 2) >> 12 === 0o12;
    if (isSymbolicLink) links++;
    else
      entries.push({
        name: textOf(bytes, at + 46, nameLength),
        content() {
          if (flags & 1) throw new InputError("The archive is locked with a password: unpack it first.");
          if (method !== STORED && method !== DEFLATED)
            throw new InputError("The archive is packed in a way that is not read: unpack it first.");
          allowance.spend(Math.max(size, packedSize));
          const start = header + 30 + numberAt(header + 26, 2) + numberAt(header + 28, 2);
          const packed = bytes.subarray(start, start + packedSize);
          const content = method === STORED ? packed : inflate(packed, size);
          if (content.length !== size || checksum(content) !== crc) throw damaged();
          return content;
        },
      });
    at += 46 + nameLength + extraLength + commentLength;
  }
  if (entries.length + links < numberAt(end + 10, 2) && first !== ZIP64) throw damaged();
  return entries;
}

export const isTar = (bytes: Uint8Array): boolean =>
  /^ustar *$/.test(textOf(bytes, 257, 8)) && bytes.subarray(262, 265).includes(0);

export function tarEntries(bytes: Uint8Array): ArchiveEntry[] {
  const entries: ArchiveEntry[] = [];
  // GNU and pax put a long name in an entry of its own, before its file; ustar has a field for the folders.
  let longName: string | undefined;
  for (let at = 0; bytes[at] > 0;) {
    const [start, size] = [at + 512, parseInt(textOf(bytes, at + 124, 12), 8)];
    if (!(size >= 0 && start + size <= bytes.length)) throw damaged();
    const type = textOf(bytes, at + 156, 1);
    const folders = textOf(bytes, at + 257, 6) === "ustar" ? textOf(bytes, at + 345, 155) : "";
    const name = longName ?? (folders && `${folders}/`) + textOf(bytes, at, 100);
    if (/^[07]?$/.test(type)) entries.push({ name, content: () => bytes.subarray(start, start + size) });
    if (type === "x") longName = /^\d+ path=(.*)$/m.exec(textOf(bytes, start, size))?.[1];
    else longName = type === "L" ? textOf(bytes, start, size) : undefined;
    at = start + Math.ceil(size / 512) * 512;
  }
  return entries;
}
