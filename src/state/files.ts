// Opening a graph from a file or from pasted text.
import { BLANK_DOC } from "../formats/document";
import type { ReadOptions } from "../formats/read";
import { InputError, messageOf } from "../graph/errors";
import { LIMITS } from "../graph/limits";
import { formatCount, shortened } from "../graph/words";
import { ask, wasCancelled } from "../worker/door";
import { showError, showNotice, showTask } from "./messages";
import { openDoc } from "./open";

let reading = new AbortController();

async function contentOf(source: File | string): Promise<Uint8Array | string> {
  if (typeof source === "string") return source;
  if (source.size > LIMITS.bytes) {
    throw new InputError(
      `It is ${formatCount(Math.ceil(source.size / 1e6))} MB, over the limit of ${Math.floor(LIMITS.bytes / 1e6)} MB.`,
    );
  }
  return new Uint8Array(await source.arrayBuffer());
}

/** If it cannot be read, the graph on screen stays as it is. */
export async function openSource(source: File | string, options: ReadOptions = {}): Promise<void> {
  reading.abort();
  const mine = (reading = new AbortController());
  const fileName = typeof source === "string" ? undefined : source.name;
  const name = fileName === undefined ? "the pasted text" : shortened(fileName);
  const showProgress = (progress?: number): void =>
    showTask({ text: `Reading ${name}`, progress, cancel: () => mine.abort() });
  showProgress();
  try {
    const { graph, positions, doc, summary, notices, doubtful } = await ask(
      "readFile",
      { content: await contentOf(source), options: { ...options, fileName } },
      { signal: mine.signal, onPart: showProgress },
    );
    openDoc(doc ?? { ...BLANK_DOC, title: fileName ?? "Pasted graph", graph, positions });
    showNotice({ text: summary, details: notices, brief: !doubtful && notices.length === 0 });
  } catch (error) {
    if (!wasCancelled(error)) showError({ text: `Could not open ${name}. ${messageOf(error)}` });
  } finally {
    if (reading === mine) showTask();
  }
}
