import { InputError } from "../../graph/errors";
import { checkSize } from "../text/decode";
import { isTar, tarEntries, zipEntries, type ArchiveEntry } from "./entries";
import { Allowance, gunzip } from "./inflate";
import { isWorkbook, sheetsOf } from "./xlsx";

/** A file, an entry of an archive, or a sheet of a workbook. */
export interface UnpackedFile {
  readonly name?: string;
  readonly content: () => Uint8Array | string;
}

const MOST_LAYERS = 3;
const MOST_ENTRIES = 50;
/** Folders, and what an operating system or an author packs beside the data. */
const BESIDE_DATA =
  /\/$|(?:^|\/)(?:__MACOSX\/|\.[^/.]|(?:read[-_ ]?me|licen[cs]e|copying|notes?|citation|thumbs\.db)[^/]*$)/i;

/** What is inside a gzip, zip or tar archive or a workbook; anything else is its own one part. */
export function* unpack(
  part: UnpackedFile,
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
  if (isWorkbook(entries)) return yield* sheetsOf(entries);
  if (entries.some(({ name }) => /^(?:mimetype|\[Content_Types\]\.xml)$|\.iwa$/.test(name)))
    throw new InputError(
      "This is an office document, but no .xlsx spreadsheet: save it as .xlsx or CSV, or copy the links and paste them.",
    );
  const files = gzip ? entries : entries.filter(({ name }) => !BESIDE_DATA.test(name));
  if (files.length === 0) throw new InputError("The archive holds no graph file.");
  for (const entry of files.slice(0, MOST_ENTRIES)) yield* unpack(entry, allowance, layers + 1);
}
