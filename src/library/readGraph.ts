import { readDocument } from "../document/readFile";
import { FORMAT_NAMES } from "../formats/read";
import { listed } from "../graph/words";
import { loaded } from "./graphInput";
import type { LoadedGraph, ReadGraphOptions } from "./types";
import { notA } from "./values";

function contentOf(input: unknown): string | Uint8Array {
  if (typeof input === "string") return input;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw notA("What is read", "text or bytes", input);
}

/** Reads a file's content, in any format that the page opens. What cannot be read throws an `InputError`. */
export function readGraph(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadGraphOptions = {},
): LoadedGraph {
  const format = FORMAT_NAMES.find((name) => name === options.format);
  if (!format && options.format !== undefined)
    throw notA("format", listed(FORMAT_NAMES, "or"), options.format);
  const { graph, notices, doc } = readDocument(contentOf(content), { format, fileName: options.fileName });
  const given = { ids: [...graph.ids], notices: notices.map(({ text }) => text) };
  loaded.set(given, { graph, saved: doc?.settings });
  return given;
}
