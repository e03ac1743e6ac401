// A file or a stored part reaches its job as bytes that the page has read: opened from disk, WebKit lets no worker read a blob.
import type { RecordParts } from "../document/record";
import { checkSize } from "../formats/text/decode";
import { InputError } from "../graph/errors";
import type { FileRequest } from "./jobs/files";

/** The fields of a job's input in which blobs are looked for. */
export type WithBlobs = Partial<Pick<FileRequest, "files">> & { readonly parts?: RecordParts<unknown> };

export const mayHoldBlobs = ({ files, parts }: WithBlobs): boolean => Boolean(files ?? parts);

/** Those fields with bytes for blobs, and the buffers, which can be handed over without a copy. */
export async function withBytes({ files, parts }: WithBlobs): Promise<[WithBlobs, ArrayBuffer[]]> {
  const buffers: ArrayBuffer[] = [];
  async function bytesOf(blob: Blob): Promise<Uint8Array> {
    const buffer = await blob.arrayBuffer();
    buffers.push(buffer);
    return new Uint8Array(buffer);
  }
  async function readFile({
    name,
    content,
  }: FileRequest["files"][number]): Promise<FileRequest["files"][number]> {
    if (!(content instanceof Blob)) return { name, content };
    checkSize(content.size);
    const bytes = await bytesOf(content).catch(() => {
      throw new InputError("It is a folder, or it has been moved or changed since it was chosen.");
    });
    return { name, content: bytes };
  }
  const readPart = async (part: unknown): Promise<unknown> =>
    part instanceof Blob ? bytesOf(part).catch(() => undefined) : part;

  if (files) return [{ files: await Promise.all(files.map(readFile)) }, buffers];
  return [{ parts: { graph: await readPart(parts?.graph), places: await readPart(parts?.places) } }, buffers];
}
