// Opening a whole document: an example, a link or a blank page. What was open stays one undo away.
import { FIRST_DOC } from "../../content/lessons/read";
import { BLANK_DOC, type Doc } from "../../document/document";
import type { LinkView } from "../../document/link/link";
import { nodeCount, nodeOf, type Graph } from "../../graph/graph";
import { NOTHING } from "../../picture/selection";
import { FOLLOWED } from "../../picture/step/phases";
import { currentDoc, replaceDoc } from "../document/document";
import { seekPhase } from "../playhead/phases";
import { play, seek } from "../playhead/playhead";
import { showError, showNotice } from "../view/messages";
import { prefersStillness } from "../view/preferences";
import { setView, TAB_IDS, useView } from "../view/view";

/** One's own graph plays or, with too many nodes to follow step by step, opens on its final ranks. */
export const firstViewOf = (graph: Graph): LinkView =>
  nodeCount(graph) > FOLLOWED.nodes ? { at: "end" } : {};

/** `id` is that of a stored document, which is then carried on rather than copied. */
export function openDoc(doc: Doc, view: LinkView = {}, id?: string): void {
  clearView();
  replaceDoc(doc, id);
  showAs(view);
}

/** Puts away whatever belonged to the document before. */
export function clearView(): void {
  showError();
  showNotice();
  setView({
    selection: NOTHING,
    pointed: undefined,
    pointedLink: undefined,
    picking: undefined,
    typing: undefined,
    editedRun: undefined,
    around: undefined,
    within: undefined,
    sideBySide: true,
  });
}

export function showAs({ at, phase, tab, select, group, draw }: LinkView): void {
  const isThere = select !== undefined && !draw && nodeOf(currentDoc().graph, select) >= 0;
  setView({
    selection: isThere ? { nodes: [select], links: [] } : NOTHING,
    group,
    draw,
    selectedGroup: draw && select,
    tab: TAB_IDS.find((id) => id === tab) ?? useView.getState().tab,
  });
  if (phase && at !== "end") return seekPhase(at ?? 0, phase);
  seek(at ?? 0);
  if (at === undefined && !prefersStillness()) play();
}

export const openFirstExample = (): void => openDoc(FIRST_DOC, { tab: "flow" });

/** While a graph is being drawn, the ranks shown are the final ones. */
export const openBlank = (): void => openDoc(BLANK_DOC, { at: "end" });
