// What makes a document the user's own work, rather than something that was looked at.
import type { Doc } from "../../document/document";
import { sameGraph } from "../../graph/graph";
import { sameSettings } from "../../rank/resolve";
import { stopAt, useWalk } from "../lesson/place";
import { isLaidOut } from "../runs/placing";

const sameRuns = (one: Doc, other: Doc): boolean => JSON.stringify(one.kept) === JSON.stringify(other.kept);

const isArranged = (doc: Doc, before: Doc): boolean =>
  doc.positions !== before.positions && !isLaidOut(doc.positions);

/** Any change counts, except a move of the damping slider and a layout that the page made. */
export const isEdited = (doc: Doc, before: Doc): boolean =>
  doc.graph !== before.graph ||
  doc.title !== before.title ||
  doc.pinned !== before.pinned ||
  isArranged(doc, before) ||
  !sameRuns(doc, before) ||
  !sameSettings({ ...doc.settings, d: before.settings.d }, before.settings);

/** A walk's stops, and the settings that they ask the reader to try, make nothing that the walk cannot make again. */
export function isAsItsStop(doc: Doc, before: Doc): boolean {
  const { place } = useWalk.getState();
  if (!place) return false;
  const stop = stopAt(place).doc;
  return (
    sameGraph(doc.graph, stop.graph) &&
    sameRuns(doc, stop) &&
    !doc.pinned === !stop.pinned &&
    (doc.title === stop.title || doc.title === before.title) &&
    (doc.positions === stop.positions || !isArranged(doc, before))
  );
}
