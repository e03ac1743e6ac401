// A node whose name is half typed is not in the document, so the tab keeps all that it had through a reload.
import * as v from "valibot";
import type { Doc } from "../../document/document";
import { digestOf } from "../../document/record";
import { readSaved, writeSaved } from "../../document/saved";
import { unlessRefused } from "../../graph/refusal";
import { currentDoc, useDocState } from "../document/document";
import { heldBack, resumeTyping } from "../document/typing";
import { ports } from "../ports";
import { isEmbedded } from "../view/location";
import { keepInTab, recallInTab } from "./tab";

const KEY = "pagerank-explorer:typing";

/** `base` is a saved document, and `typed` tells the one that was on screen from any other. */
const Kept = v.object({ base: v.string(), typed: v.string() });

const markOf = ({ title, graph }: Doc): string => digestOf(JSON.stringify([title, graph.ids]));

/** Before the first document opens. */
export function startKeepingTyping(): void {
  if (isEmbedded()) return;
  ports.page.onGone(() => {
    const base = heldBack();
    keepInTab(KEY, base && { base: writeSaved(base), typed: markOf(currentDoc()) });
  });
  const kept = ports.address.wasReloaded && recallInTab(KEY, Kept);
  const base = kept && unlessRefused(() => readSaved(kept.base));
  if (!base) return;
  // A document that is too big for the address comes from storage, perhaps after an example has filled the wait.
  const stop = useDocState.subscribe(({ doc, id }, before) => {
    if (id === before.id || markOf(doc) !== kept.typed) return;
    stop();
    resumeTyping(base);
  });
}
