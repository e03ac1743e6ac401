// Saving one document: which record it goes to, and what is written there.
import { EXAMPLE_DOCS } from "../../content/examples";
import type { Doc } from "../../document/document";
import { writeLink } from "../../document/link/link";
import {
  digestOf,
  isDocRecord,
  RECORD_VERSION,
  writeRest,
  type DocRecord,
  type Listing,
  type RecordParts,
} from "../../document/record";
import { labelOf, linkCount } from "../../graph/graph";
import { shortened } from "../../graph/words";
import type { StoredPart } from "../../worker/jobs/records";
import { freshId } from "../document/document";
import type { Home } from "../document/homes";
import { ports } from "../ports";

/** Of what was only looked at, the oldest makes way. Work never does. */
export const MOST_LOOKED_AT = 8;

const MOST_NAMED = 6;

export const isWork = (record: Listing): boolean => !isDocRecord(record) || record.work;

export const isOutOfRoom = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";

const dropLookedAt = (kept: number): Promise<void> =>
  ports.storage.documents.remove((records) => records.filter((record) => !isWork(record)).slice(kept));

export const linkOf = (doc: Doc): string | undefined => writeLink(doc, {}, EXAMPLE_DOCS);

/** Where room runs out, what was only looked at goes first. */
export async function save(doc: Doc, parts: RecordParts<StoredPart>, home: Home): Promise<void> {
  const isNew = await write(doc, parts, home).catch(async (error: unknown) => {
    if (!isOutOfRoom(error) || !home.work) throw error;
    await dropLookedAt(0);
    return write(doc, parts, home);
  });
  if (isNew && !home.work) await dropLookedAt(MOST_LOOKED_AT);
}

/** Whether it made a new record. One that another tab holds, or has changed, is left alone: the document moves on. */
async function write(doc: Doc, { graph, places }: RecordParts<StoredPart>, home: Home): Promise<boolean> {
  const { documents, claim } = ports.storage;
  const rest = writeRest(doc);
  // By its link where it has one, since a document that comes back from the address has rounded positions.
  const fingerprint = digestOf(linkOf(doc) ?? graph.digest + places.digest + rest.digest);
  const records = (await documents.list()).filter(isDocRecord);
  const own = records.find((record) => record.key === home.key && record.fingerprint === home.fingerprint);
  const twin = own ? undefined : records.find((record) => record.fingerprint === fingerprint);
  if (twin) Object.assign(home, { key: twin.key, fingerprint });
  const stored = own ?? twin;
  home.work ||= stored?.work ?? false;

  const put = (): Promise<boolean> => {
    const record: DocRecord = {
      version: RECORD_VERSION,
      key: home.key,
      title: doc.title,
      savedAt: ports.clock.now(),
      nodes: doc.graph.ids.length,
      links: linkCount(doc.graph),
      names: doc.graph.ids.slice(0, MOST_NAMED).map((_, node) => shortened(labelOf(doc.graph, node), 16)),
      work: home.work,
      fingerprint,
      digests: { graph: graph.digest, places: places.digest },
      rest: rest.text,
    };
    return documents.put(record, { graph: graph.content, places: places.content }, home.fingerprint);
  };
  const mine = await claim(home.key);
  if (!mine && stored?.fingerprint === fingerprint) return false;
  const moves = !mine || !(await put());
  if (moves) {
    home.key = freshId();
    await claim(home.key);
    await put();
  }
  home.fingerprint = fingerprint;
  return moves || !stored;
}
