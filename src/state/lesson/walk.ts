// Walking from stop to stop: through an article, a teaching example's things to try, or a lesson.
import { create } from "zustand";
import { EXAMPLES, findExample, stopDoc, type Example } from "../../content/examples";
import { LESSON } from "../../content/lesson";
import type { Doc } from "../../document/document";
import { readLesson, type Walk } from "../../document/lesson/lesson";
import { InputError, messageOf } from "../../graph/errors";
import { nodeOf, sameGraph } from "../../graph/graph";
import { SETTING_KEYS } from "../../rank/settings";
import { changeDoc, currentDoc, useDocState } from "../document/document";
import { openDoc } from "../opening/open";
import { play, seek } from "../playhead/playhead";
import { prefersStillness } from "../view/preferences";
import { fit, select, setView, useView } from "../view/view";

export interface Place {
  readonly walk: Walk;
  /** The example that the walk belongs to. A lesson has none. */
  readonly home?: Example;
  readonly index: number;
}

interface Walking {
  readonly place?: Place;
  /** The reader has put the guide away, until another document is opened. */
  readonly closed: boolean;
}

export const useWalk = create<Walking>(() => ({ closed: false }));

/** The document as the stop sets it up. */
export const docAt = ({ walk, home, index }: Place): Doc => stopDoc(walk.stops[index], home);

/** The stop of its own example that a document comes closest to, so that a link or a reload finds its stop. */
export function nearestPlace({ example, graph, settings, kept }: Doc): Place | undefined {
  const home = findExample(example ?? "");
  if (!home) return undefined;
  const distances = home.walk.stops.map((stop) => {
    const doc = stopDoc(stop, home);
    const otherRuns = doc.kept.map(({ name }) => name).join() !== kept.map(({ name }) => name).join();
    const otherSettings = SETTING_KEYS.filter((key) => doc.settings[key] !== settings[key]);
    // The graph counts most, and d, which readers are asked to move, least.
    const perSetting = otherSettings.map((key): number => (key === "d" ? 2 : 4));
    return perSetting.reduce(
      (sum, part) => sum + part,
      (sameGraph(doc.graph, graph) ? 0 : 1000) + Number(otherRuns),
    );
  });
  return { walk: home.walk, home, index: distances.indexOf(Math.min(...distances)) };
}

/** Where the reader was with each version of the document, so that undo and redo bring the stop along. */
const places = new WeakMap<Doc, Place | undefined>();

useDocState.subscribe(({ doc, id }, before) => {
  const { place, closed } = useWalk.getState();
  const opened = id !== before.id;
  if (!places.has(doc)) places.set(doc, opened ? nearestPlace(doc) : place);
  useWalk.setState({ place: places.get(doc), closed: closed && !opened });
});

/** Whether a stop can reuse the open document. One whose graph has been edited is the reader's, and is left. */
function carriesOn(to: Place, next: Doc): boolean {
  const { place } = useWalk.getState();
  const { example, graph } = currentDoc();
  if (place?.walk !== to.walk || example !== next.example) return false;
  return sameGraph(graph, next.graph) || (example !== undefined && sameGraph(graph, docAt(place).graph));
}

/** Takes the open document to be at this stop, as it is. */
export function resumeAt(place: Place): void {
  places.set(currentDoc(), place);
  useWalk.setState({ place, closed: false });
}

export function goTo(place: Place): void {
  const { at = "play", tab, select: id } = place.walk.stops[place.index];
  const doc = docAt(place);
  setView({ editedRun: undefined, picking: undefined, sideBySide: true, textOpen: false });
  if (!carriesOn(place, doc)) openDoc(doc, { at: 0 });
  else if (sameGraph(doc.graph, currentDoc().graph))
    changeDoc({ title: doc.title, settings: doc.settings, kept: doc.kept, pinned: doc.pinned });
  else {
    changeDoc({ pinned: undefined, ...doc });
    fit();
  }
  resumeAt(place);
  select({ nodes: id !== undefined && nodeOf(doc.graph, id) >= 0 ? [id] : [] });
  setView({ tab: place.home?.kind === "article" ? "article" : (tab ?? useView.getState().tab) });
  seek(at === "play" ? 0 : at);
  if (at === "play" && !prefersStillness()) play();
}

export const startWalk = (home: Example): void => goTo({ walk: home.walk, home, index: 0 });

export const startLesson = (): void => goTo({ walk: LESSON, index: 0 });

/** Throws an InputError if any stop cannot be set up, and then changes nothing. */
export function openLesson(text: string): void {
  const walk = readLesson(
    text,
    EXAMPLES.map(({ id }) => id),
  );
  for (const index of walk.stops.keys()) {
    try {
      docAt({ walk, index });
    } catch (error) {
      throw new InputError(`Stop ${index + 1} cannot be set up: ${messageOf(error)}`);
    }
  }
  goTo({ walk, index: 0 });
}

export const closeGuide = (): void => useWalk.setState({ closed: true });
