// A document's bulky parts, ready to store. The worker writes only those that have changed.
import type { Doc } from "../../document/document";
import type { DocRecord, Parts } from "../../document/record";
import type { Graph } from "../../graph/graph";
import { ask } from "../../worker/door";
import type { StoredPart } from "../../worker/jobs/records";

const BATCH = 50_000;

let latest: { doc: Doc; parts: Parts<StoredPart> } | undefined;

/** A document that has just been read from its parts need not be written again. */
export function knowParts(doc: Doc, { digests }: DocRecord, contents: Parts<unknown>): void {
  const part = (name: keyof Parts<unknown>): StoredPart => ({
    content: contents[name] as StoredPart["content"],
    digest: digests[name],
  });
  latest = { doc, parts: { graph: part("graph"), places: part("places") } };
}

/** Copying a million names to the worker would hold up the page, so they go as JSON, made a batch to a task. */
async function inBatches(names: readonly string[]): Promise<string[]> {
  const batches: string[] = [];
  for (let from = 0; from < names.length; from += BATCH) {
    batches.push(JSON.stringify(names.slice(from, from + BATCH)));
    // A hidden tab's timers are slowed, and nobody is waiting for its frames.
    if (names.length > BATCH && !document.hidden) await new Promise((resume) => setTimeout(resume));
  }
  return batches;
}

const graphPart = async ({ ids, labels, ...links }: Graph): Promise<StoredPart> =>
  ask("writeGraphPart", { links, ids: await inBatches(ids), labels: labels && (await inBatches(labels)) });

export async function partsOf(doc: Doc): Promise<Parts<StoredPart>> {
  const { graph, positions, pinned } = doc;
  const parts = {
    graph: latest?.doc.graph === graph ? latest.parts.graph : await graphPart(graph),
    places:
      latest?.doc.positions === positions && latest.doc.pinned === pinned
        ? latest.parts.places
        : await ask("writePlacesPart", { positions, pinned }),
  };
  latest = { doc, parts };
  return parts;
}
