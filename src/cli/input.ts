import { createReadStream, readFileSync } from "node:fs";
import { stat } from "node:fs/promises";
import { InputError, messageOf } from "../graph/errors";
import { LIMITS } from "../graph/limits";
import { shortened } from "../graph/words";
import type { Surroundings } from "./surroundings";

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "you have no permission to read it",
  EPERM: "you have no permission to read it",
};

/** The bytes of a file, or of standard input for `-`. Too many are refused before they are all read. */
export async function readInput(file: string, surroundings: Surroundings): Promise<Uint8Array> {
  try {
    if (file === "-") return await collect(surroundings.input());
    const found = await stat(file);
    checkSize(found.size);
    // A named pipe has no size to check beforehand.
    return found.isFile() ? readFileSync(file) : await collect(createReadStream(file));
  } catch (error) {
    throw refusalToRead(file, error);
  }
}

export function refusalToRead(file: string, error: unknown): InputError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
  const name = file === "-" ? "Standard input" : `"${shortened(file, 120)}"`;
  return new InputError(`${name} cannot be read: ${cause}.`);
}

async function collect(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw new Error(`it is larger than the limit of ${LIMITS.bytes / 2 ** 20} MB`);
}
