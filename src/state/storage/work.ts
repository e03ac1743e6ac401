// What makes a document the user's own work, rather than something that was looked at.
import type { Doc } from "../../document/document";
import { sameGraph } from "../../graph/graph";
import { stopAt, useWalk } from "../lesson/place";

const MADE_BY_HAND = ["graph", "kept", "title", "pinned"] as const;

export const isEdited = (doc: Doc, before: Doc): boolean =>
  MADE_BY_HAND.some((part) => doc[part] !== before[part]);

/** Going from stop to stop changes the document too, but makes nothing that the walk cannot make again. */
export function isAsItsStop({ graph, kept, pinned }: Doc): boolean {
  const { place } = useWalk.getState();
  if (!place) return false;
  const stop = stopAt(place).doc;
  return (
    sameGraph(graph, stop.graph) &&
    JSON.stringify(kept) === JSON.stringify(stop.kept) &&
    !pinned === !stop.pinned
  );
}
