// From bytes to text: the one place that knows of encodings, and of files that are not text.
import { InputError, overLimit } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import type { Encoding } from "./options";

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** Whether the encoding is a guess among others that would read too. */
  readonly guessed: boolean;
}

const SPREADSHEET =
  "an old or locked spreadsheet, or another office document: save the sheet as .xlsx or CSV, or copy its cells and paste them";
const PICTURE = "a picture, not text: a graph cannot be read from an image, so draw it or type its links";

/** Matched against the first bytes, read as one character each. */
const SIGNATURES: readonly (readonly [start: RegExp, what: string])[] = [
  /* eslint-disable no-control-regex -- signatures are made of control characters */
  [/^\xd0\xcf\x11\xe0/, SPREADSHEET],
  [/^PK\x03\x04|^\x1f\x8b/, "an archive, not text: unpack it and open the file inside"],
  [
    /^(?:BZh\d1AY&SY|\xfd7zXZ|7z\xbc\xaf|\x28\xb5\x2f\xfd|Rar!\x1a)/,
    "a compressed archive, not text: unpack it and open the graph file inside",
  ],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|II\*\0|MM\0\*|BM[^]{4}\0{4})/, PICTURE],
  [/^%PDF-\d/, "a PDF document, not plain text: copy the links or the matrix from it and paste them"],
  [/^\{\\rtf/, "rich text (RTF): save it as plain text"],
  [
    /^(?:\x93NUMPY|MATLAB \d\.\d MAT-file|PAR1\x15|\x89HDF|SQLite format 3\0)/,
    "binary data, not text: export the links or the matrix as CSV",
  ],
  /* eslint-enable no-control-regex */
];

const NOT_TEXT = "This file is binary, not text: export the graph as CSV, GraphML or another text format.";

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw overLimit(`The file is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB.`);
}

export function decode(input: Uint8Array | string, chosen?: Encoding): Decoded {
  checkSize(input.length);
  if (typeof input === "string") return asUtf8(input);

  const head = String.fromCharCode(...input.subarray(0, 2048));
  const kind = SIGNATURES.find(([start]) => start.test(head));
  if (kind) throw new InputError(`This file is ${kind[1]}.`);

  const decoded = chosen ? decodeAs(input, chosen) : guess(input, head);
  if (decoded.text.includes("\0") || (decoded.guessed && controlShare(head) > 0.02))
    throw new InputError(NOT_TEXT);
  return decoded;
}

const asUtf8 = (text: string): Decoded => ({ text: tidy(text), encoding: "utf-8", guessed: false });

function guess(bytes: Uint8Array, head: string): Decoded {
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff"))
    throw new InputError("This text is in UTF-32, which is not read: save it as UTF-8.");
  const wide = wideEncoding(head);
  if (wide) return decodeAs(bytes, wide);
  // These escape into their letters with bytes that are sound UTF-8.
  const declared = declaredEncoding(head);
  if (declared === "iso-2022-jp") return decodeAs(bytes, declared);
  try {
    return asUtf8(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    if (head.startsWith("\xef\xbb\xbf"))
      throw new InputError(
        "This text is marked as UTF-8 but is damaged or cut off: save it again, or choose its encoding.",
      );
    const mended = declared ? undefined : decodeAs(bytes, "utf-8");
    if (mended && isMostlySound(mended.text)) return { ...mended, guessed: true };
    return { ...decodeAs(bytes, declared ?? "windows-1252"), guessed: !declared };
  }
}

/** UTF-16 shows in its mark or, since separators and line ends are ASCII, in zeros at every other byte. */
function wideEncoding(head: string): Encoding | undefined {
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) if (head[at] === "\0") zeros[at % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < head.length / 40) return undefined;
  return odd > 3 * even ? "utf-16le" : even > 3 * odd ? "utf-16be" : undefined;
}

/** A stray byte should not garble every accent: text in another encoding hardly ever forms a UTF-8 sequence. */
function isMostlySound(text: string): boolean {
  let balance = 0;
  for (let at = 0; at < text.length; at++)
    if (text.charCodeAt(at) > 0x7f) balance += text[at] === "\ufffd" ? -2 : 1;
  return balance > 0;
}

function declaredEncoding(head: string): Encoding | undefined {
  const name = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1].toLowerCase() ?? "";
  if (name === "" || name.startsWith("utf")) return undefined;
  try {
    return new TextDecoder(name.replace(/^latin-/, "latin")).encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): Decoded {
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1, and lose € and the curly quotes.
  const decoder = new TextDecoder(encoding);
  return { text: tidy(decoder.decode(bytes, { stream: true }) + decoder.decode()), encoding, guessed: false };
}

const controlShare = (head: string): number =>
  [...head].filter((byte) => byte < " " && !"\t\n\r\f\x1a".includes(byte)).length / head.length;

/** Drops a byte-order mark, and the Ctrl-Z with which old DOS programs end a file. */
const tidy = (text: string): string =>
  text.slice(text.startsWith("\ufeff") ? 1 : 0, text.endsWith("\n\x1a") ? -1 : undefined);
