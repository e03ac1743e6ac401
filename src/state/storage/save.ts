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
  type RecordParts,
} from "../../document/record";
import { linkCount } from "../../graph/graph";
import type { StoredPart } from "../../worker/jobs/records";
import { freshId } from "../document/document";
import { listRecords, putRecord } from "./database";
import { claim } from "./tab";

/** Where a document of this tab is stored. */
export interface Home {
  key: string;
  /** That of the record when this tab last read or wrote it. */
  fingerprint?: string;
  work: boolean;
}

export const linkOf = (doc: Doc): string | undefined => writeLink(doc, {}, EXAMPLE_DOCS);

/** A record that another tab holds, or has changed, is left alone: the document moves to a new one. */
export async function save(doc: Doc, { graph, places }: RecordParts<StoredPart>, home: Home): Promise<void> {
  const rest = writeRest(doc);
  // By its link where it has one, since a document that comes back from the address has rounded positions.
  const fingerprint = digestOf(linkOf(doc) ?? graph.digest + places.digest + rest.digest);
  const records = (await listRecords()).filter(isDocRecord);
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
      savedAt: Date.now(),
      nodes: doc.graph.ids.length,
      links: linkCount(doc.graph),
      work: home.work,
      fingerprint,
      digests: { graph: graph.digest, places: places.digest },
      rest: rest.text,
    };
    return putRecord(record, { graph: graph.content, places: places.content }, home.fingerprint);
  };
  const mine = await claim(home.key);
  if (!mine && stored?.fingerprint === fingerprint) return;
  if (!mine || !(await put())) {
    home.key = freshId();
    await claim(home.key);
    await put();
  }
  home.fingerprint = fingerprint;
}
