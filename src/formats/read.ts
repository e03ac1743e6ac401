// The way in: from files, or what archives hold, to one graph.
import { unlessRefused } from "../graph/refusal";
import { unpack, type UnpackedFile } from "./archives/unpack";
import { isWeb } from "./judge/isWeb";
import { nodeTableIn } from "./judge/nodeTable";
import { readParts } from "./judge/parts";
import { previewDecoded, type Preview, type Reading } from "./judge/reading";
import { FolderOfPages } from "./pages/folder";
import { decode, type Decoded } from "./text/decode";
import type { ReadOptions } from "./text/options";

export { FORMAT_NAMES } from "./text/options";
export type { FormatName, ReadOptions } from "./text/options";
export type { Preview, Reading } from "./judge/reading";

export interface NamedFile {
  readonly name?: string;
  readonly content: Uint8Array | string;
}

export type Input = Uint8Array | string | readonly NamedFile[];

function divertWeb(files: readonly UnpackedFile[]): void {
  if (isWeb(files)) throw new FolderOfPages(files);
}

function partsOf(input: Input, { fileName, isFolder }: ReadOptions): UnpackedFile[] {
  const isOne = typeof input === "string" || "buffer" in input;
  const files = isOne ? [{ name: fileName, content: input }] : input;
  const parts = files.map(({ name, content }) => ({ name, content: () => content }));
  if (isFolder) throw new FolderOfPages(parts);
  divertWeb(parts);
  return parts.flatMap((part) => [...unpack(part, divertWeb)]);
}

export const readFiles = <Own>(
  input: Input,
  options: ReadOptions,
  own: (decoded: Decoded) => Own | undefined,
): Reading | Own => readParts(partsOf(input, options), options, own);

export const readGraph = (input: Input, options: ReadOptions = {}): Reading =>
  readFiles<never>(input, options, () => undefined);

/** How a file would be taken, even one that `readGraph` refuses. A file that is not text has no rows. */
export function previewFile(input: Input, options: ReadOptions = {}): Preview {
  const parts = unlessRefused(() => partsOf(input, options)) ?? [];
  for (const { name, content } of parts) {
    const preview = unlessRefused(() => {
      const decoded = decode(content(), options.encoding);
      if (parts.length > 1 && nodeTableIn(decoded.text)) return undefined;
      return previewDecoded(decoded, { ...options, fileName: name });
    });
    if (preview?.rows.length) return parts.length > 1 ? { ...preview, text: undefined } : preview;
  }
  const { format = "edges", encoding = "utf-8", direction = "forward" } = options;
  return { choices: { format, encoding, direction }, rows: [] };
}
