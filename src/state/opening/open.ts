// Opening a whole document: an example, a link or a blank page. What was open stays one undo away.
import { exampleDoc, EXAMPLES, isArticle } from "../../content/examples";
import { BLANK_DOC, type Doc } from "../../document/document";
import { readLink, type Examples, type LinkView } from "../../document/link/link";
import { nodeOf } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { NOTHING } from "../../picture/selection";
import { currentDoc, replaceDoc } from "../document/document";
import { play, seek } from "../playhead/playhead";
import { reportFailure, showError, showNotice } from "../view/messages";
import { prefersStillness } from "../view/preferences";
import { setView, TAB_IDS, useView, type TabId } from "../view/view";

export const EXAMPLE_DOCS: Examples = new Map(EXAMPLES.map((example) => [example.id, exampleDoc(example)]));

const FIRST_EXAMPLE = EXAMPLE_DOCS.get("attard") ?? BLANK_DOC;

const tabNamed = (name?: string): TabId | undefined => TAB_IDS.find((id) => id === name);

/** `id` is that of a stored document, which is then carried on rather than copied. */
export function openDoc(doc: Doc, { at, tab, select }: LinkView = {}, id?: string): void {
  showError();
  showNotice();
  setView({
    selection:
      select !== undefined && nodeOf(doc.graph, select) >= 0 ? { nodes: [select], links: [] } : NOTHING,
    tab: tabNamed(tab) ?? useView.getState().tab,
    pointed: undefined,
    pointedLink: undefined,
    picking: undefined,
    typing: undefined,
    editedRun: undefined,
    around: undefined,
    sideBySide: true,
  });
  replaceDoc(doc, id);
  seek(at ?? 0);
  if (at === undefined && !prefersStillness()) play();
}

export const openFirstExample = (): void => openDoc(FIRST_EXAMPLE);

/** While a graph is being drawn, the ranks shown are the final ones. */
export const openBlank = (): void => openDoc(BLANK_DOC, { at: "end" });

export function openLink(fragment: string): void {
  const hasWork = currentDoc() !== BLANK_DOC;
  try {
    const fallback = hasWork ? currentDoc() : FIRST_EXAMPLE;
    const { doc, view, problems, hasGraph } = readLink(fragment, EXAMPLE_DOCS, fallback);
    if (view.embed) setView({ mode: "embed" });
    else if (useView.getState().mode === "embed") setView({ mode: "explore" });
    // A link that names an article, and no step or chart, is for a reader of that article.
    const isForReading = isArticle(doc) && view.at === undefined && hasGraph;
    openDoc(doc, { ...view, tab: view.tab ?? (isForReading ? "article" : undefined) });
    const [text, ...details] = [...problems, ...viewProblems(doc, view)];
    if (text) showError({ text, details });
  } catch (error) {
    if (!hasWork) openFirstExample();
    reportFailure(error);
  }
}

function viewProblems({ graph }: Doc, { tab, select }: LinkView): string[] {
  const problems: string[] = [];
  if (tab !== undefined && !tabNamed(tab))
    problems.push(`The link's "tab" must be ${listed(TAB_IDS, "or")}, not "${shortened(tab)}".`);
  if (select !== undefined && nodeOf(graph, select) < 0)
    problems.push(`The link's "select" names no node of this graph: "${shortened(select)}".`);
  return problems;
}
