// A document's bulky parts, ready to store. The worker writes only those that have changed.
import type { Doc } from "../../document/document";
import type { DocRecord, RecordParts } from "../../document/record";
import { ask } from "../ports";
import type { StoredPart } from "../../worker/jobs/records";

let latest: { doc: Doc; parts: RecordParts<StoredPart> } | undefined;

/** A document that has just been read from its parts need not be written again. */
export function knowParts(doc: Doc, { digests }: DocRecord, contents: RecordParts<unknown>): void {
  const part = (name: keyof RecordParts<unknown>): StoredPart => ({
    content: contents[name] as StoredPart["content"],
    digest: digests[name],
  });
  latest = { doc, parts: { graph: part("graph"), places: part("places") } };
}

export async function partsOf(doc: Doc): Promise<RecordParts<StoredPart>> {
  const { graph, positions, pinned } = doc;
  const parts = {
    graph: latest?.doc.graph === graph ? latest.parts.graph : await ask("writeGraphPart", { graph }),
    places:
      latest?.doc.positions === positions && latest.doc.pinned === pinned
        ? latest.parts.places
        : await ask("writePlacesPart", { positions, pinned }),
  };
  latest = { doc, parts };
  return parts;
}
