// What the Compare tab sets beside the runs. It belongs to the open graph, but is not saved with it.
import { create } from "zustand";
import { checkSize } from "../../formats/text/decode";
import type { Score } from "../../formats/ranks/scores";
import { InputError, messageOf } from "../../graph/errors";
import type { Graph } from "../../graph/graph";
import { counted, formatCount, inQuotes, listed, shortened } from "../../graph/words";
import type { MeasureName } from "../../study/measures";
import { ask } from "../ports";
import { currentDoc, useDocState } from "../document/document";
import { showError, showNotice } from "../view/messages";
import { openDialog } from "../view/view";

export type ComparePart = "order" | "measures" | "degree";

interface Comparison {
  readonly part: ComparePart;
  /** In the order chosen. */
  readonly measures: readonly MeasureName[];
  /** How many leaders count for overlap and NDCG. Without it, the graph's size decides. */
  readonly k?: number;
  readonly known?: { readonly fileName: string; readonly scores: readonly Score[] };
  /** The text of "Match my numbers". */
  readonly pasted: string;
}

const FRESH = { measures: [], k: undefined, known: undefined, pasted: "" };

export const useComparison = create<Comparison>(() => ({ part: "order", ...FRESH }));

export const setComparison = (change: Partial<Comparison>): void => useComparison.setState(change);

export function startComparison(): void {
  useDocState.subscribe(
    ({ id, doc }, before) => id !== before.id && doc.graph !== before.doc.graph && setComparison(FRESH),
  );
}

/** k: how many leaders count for overlap and NDCG. */
export const useLeadersCounted = ({ ids: { length } }: Graph): number =>
  useComparison(({ k }) => Math.min(length, k ?? (length < 30 ? 3 : 10)));

/** Opens "Match my numbers" on this text. */
export function openMatch(pasted: string): void {
  setComparison({ pasted });
  openDialog("match");
}

export function setMeasure(name: MeasureName, shown: boolean): void {
  const others = useComparison.getState().measures.filter((other) => other !== name);
  setComparison({ measures: shown ? [...others, name] : others });
}

export async function openScores(file: File): Promise<void> {
  showError();
  const { id } = useDocState.getState();
  try {
    checkSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { scores, unknown } = await ask("readKnownScores", { graph: currentDoc().graph, bytes });
    if (useDocState.getState().id !== id) return;
    const names = inQuotes(unknown);
    if (unknown.length === scores.length)
      throw new InputError(`This graph has no node named ${listed(names, "or", 4)}.`);
    setComparison({ known: { fileName: file.name, scores } });
    showNotice({
      text: `Known scores for ${formatCount(scores.length - unknown.length)} of ${counted(currentDoc().graph.ids.length, "node")}.`,
      details: unknown.length > 0 ? [`Not in this graph: ${listed(names, "and", 4)}.`] : [],
      brief: true,
    });
  } catch (error) {
    showError({ text: `No scores were read from ${shortened(file.name)}. ${messageOf(error)}` });
  }
}
