import { InputError } from "../../graph/errors";
import { checkSize } from "../text/decode";
import { isTar, tarEntries, zipEntries, type ArchiveEntry } from "./entries";
import { Allowance, gunzip } from "./inflate";
import { sheetsOf } from "./xlsx";

/** A file, an entry of an archive, or a sheet of a workbook. */
export interface UnpackedFile {
  readonly name?: string;
  readonly content: () => Uint8Array | string;
}

const MOST_LAYERS = 3;
export const MOST_ENTRIES = 50;
export const ABOUT_DATA =
  /(?:^|\/)(?:read[-_ ]?me|licen[cs]e|copying|notes?|citation)(?:\.(?:md|txt|rst|cff|bib))?$/i;

/** What an operating system packs beside the files, and the user has never seen. */
export const isHidden = ({ name = "" }: UnpackedFile): boolean =>
  /(?:^|\/)(?:__MACOSX\/|\.[^/.]|thumbs\.db$)/i.test(name);

/** A name only decides which entry is tried first. */
const lateness = (entry: ArchiveEntry): number => (isHidden(entry) ? 2 : Number(ABOUT_DATA.test(entry.name)));

/** Each unpacking counts against the allowance. */
function unpackedOnce({ name, content }: ArchiveEntry): ArchiveEntry {
  let bytes: Uint8Array | undefined;
  return { name, content: () => (bytes ??= content()) };
}

/**
 * What is inside a gzip, zip or tar archive or a workbook; anything else is its own one part.
 * `inspect` is first shown all of an archive's files, however many.
 */
export function* unpack(
  part: UnpackedFile,
  inspect?: (files: readonly UnpackedFile[]) => void,
  allowance = new Allowance(),
  layers = 0,
): Generator<UnpackedFile> {
  const content = part.content();
  checkSize(content.length);
  const starts = (...bytes: number[]): boolean => bytes.every((byte, at) => content[at] === byte);
  const [gzip, zip] = [starts(0x1f, 0x8b), starts(0x50, 0x4b, 3, 4) || starts(0x50, 0x4b, 5, 6)];
  if (typeof content === "string" || !(gzip || zip || isTar(content)))
    return yield { ...part, content: () => content };
  if (layers === MOST_LAYERS)
    throw new InputError("The archive holds archives within archives: unpack it first.");

  const entries: ArchiveEntry[] = gzip
    ? [{ name: part.name?.replace(/\.gz$/i, "") ?? "", content: () => gunzip(content, allowance) }]
    : zip
      ? zipEntries(content, allowance)
      : tarEntries(content);
  const sheets = sheetsOf(entries);
  if (sheets) return yield* sheets;
  if (entries.some(({ name }) => /^(?:mimetype|\[Content_Types\]\.xml)$|\.iwa$/.test(name)))
    throw new InputError(
      "This is an office document, but no .xlsx spreadsheet: save it as .xlsx or CSV, or copy the links and paste them.",
    );
  const files = entries
    .filter(({ name }) => !name.endsWith("/"))
    .sort((a, b) => lateness(a) - lateness(b))
    .map(unpackedOnce);
  if (files.length === 0) throw new InputError("The archive holds no graph file.");
  inspect?.(files);
  for (const entry of files.slice(0, MOST_ENTRIES))
    yield* unpack(entry, files.length === 1 ? inspect : undefined, allowance, layers + 1);
}
