// The text of a link: key=value pairs, plain or compressed.
import { strFromU8, strToU8, unzlibSync, zlibSync } from "fflate";
import { InputError } from "../../graph/errors";

/** A pair without a value is left out. */
export type Pairs = readonly (readonly [key: string, value: string | undefined])[];

const MOST_UNPACKED_BYTES = 4_000_000;

/** Commas, colons, semicolons and slashes are safe in a fragment, and it reads better with them. */
function escaped(value: string): string {
  return new URLSearchParams({ "": value })
    .toString()
    .slice(1)
    .replace(/%(2C|3A|3B|2F)/g, decodeURIComponent);
}

export function joinPairs(pairs: Pairs): string {
  return pairs.flatMap(([key, value]) => (value === undefined ? [] : `${key}=${escaped(value)}`)).join("&");
}

/** The address is written again at every step, with the same lesson or graph inside it. */
let latest = { text: "", packed: "" };

/** zlib, then base64url. */
export function pack(text: string): string {
  if (text === latest.text) return latest.packed;
  const base64 = btoa(strFromU8(zlibSync(strToU8(text), { level: 9 }), true));
  latest = { text, packed: base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") };
  return latest.packed;
}

export function unpack(packed: string): string {
  let bytes: Uint8Array;
  try {
    const zipped = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    bytes = unzlibSync(zipped, { out: new Uint8Array(MOST_UNPACKED_BYTES) });
  } catch {
    throw new InputError(
      "what it holds is cut off or damaged. Ask for the whole link, or for the saved file.",
    );
  }
  if (bytes.length >= MOST_UNPACKED_BYTES) throw new InputError("it unpacks to more than the limit of 4 MB.");
  return strFromU8(bytes);
}
