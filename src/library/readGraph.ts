import { readDocument } from "../document/readFile";
import type { ReadOptions } from "../formats/read";
import { badSetting } from "../graph/errors";
import { shortened } from "../graph/words";
import { formatNamed } from "./format";
import { loaded } from "./graphInput";
import type { LoadedGraph, ReadGraphOptions } from "./types";
import { describeValue, isPlainObject, notA } from "./values";

function contentOf(input: unknown): string | Uint8Array {
  if (typeof input === "string") return input;
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  throw notA("What is read", "text or bytes", input);
}

function checked(options: unknown): ReadOptions {
  if (!isPlainObject(options))
    throw badSetting(
      `The options must be an object, such as { format: "edges" }, not ${describeValue(options)}.`,
    );
  const { format, fileName, ...others } = options;
  const [stray] = Object.keys(others);
  if (stray)
    throw badSetting(`There is no option "${shortened(stray)}". The options are format and fileName.`);
  if (fileName !== undefined && typeof fileName !== "string") throw notA("fileName", "a text", fileName);
  return { format: formatNamed(format), fileName };
}

/** Reads a file's content, in any format that the page opens but a folder of pages. What cannot be read throws an `InputError`. */
export function readGraph(
  content: string | Uint8Array | ArrayBuffer,
  options: ReadGraphOptions = {},
): LoadedGraph {
  const { graph, notices, doc } = readDocument(contentOf(content), checked(options));
  const given = { ids: [...graph.ids], notices: notices.map(({ text }) => text) };
  loaded.set(given, { graph, saved: doc?.settings });
  return given;
}
