// Where the reader is: in a lesson, an example's walk, or a link that asks a question.
import { create } from "zustand";
import { findExample, type Example } from "../../content/examples";
import { readExampleWalk } from "../../content/lessons/builtIn";
import type { Doc } from "../../document/document";
import { type Lesson, type Stop } from "../../document/lesson/lesson";
import type { LessonKeys, SheetKeys } from "../../document/link/lessonKeys";
import type { LinkView } from "../../document/link/view";
import { sameGraph } from "../../graph/graph";
import { SETTING_KEYS } from "../../rank/settings";
import { currentDoc, useDocState } from "../document/document";

/** A lesson, and where it came from. */
export interface Course extends Lesson {
  /** How a link names it. A bare link's single stop has none. */
  readonly keys?: LessonKeys;
  /** Its file. */
  readonly text?: string;
  /** The example whose walk it is. */
  readonly home?: Example;
}

export interface LessonPlace {
  readonly course: Course;
  readonly index: number;
}

export interface Walking {
  readonly place?: LessonPlace;
  /** The Lesson view is up. */
  readonly guided: boolean;
  /** The link to the stop that the reader has left to explore its graph. */
  readonly back?: string;
  /** What the stop's actions have put on show in place of its own. */
  readonly laid?: Pick<LinkView, "show" | "tab">;
  /** The lesson is laid out for paper, in place of the stop. */
  readonly sheet?: SheetKeys;
}

export const useWalk = create<Walking>(() => ({ guided: false }));

export const stopAt = ({ course, index }: LessonPlace): Stop => course.stops[index];

/** The stop that the Lesson view shows, if it is up. */
export const guidedPlace = ({ place, guided } = useWalk.getState()): LessonPlace | undefined =>
  guided ? place : undefined;

/** Without keys, it goes back to the stop. */
export const showSheet = (sheet?: SheetKeys): void => useWalk.setState({ sheet });

const walks = new Map<Example, Promise<Course>>();

export function walkOf(home: Example): Promise<Course> {
  const course =
    walks.get(home) ?? readExampleWalk(home).then((walk) => ({ ...walk, keys: { example: home.id }, home }));
  walks.set(home, course);
  return course;
}

/** The stop of its own example that a document comes closest to, so that a link or a reload finds its stop. */
async function nearestPlace({ example, graph, settings, kept }: Doc): Promise<LessonPlace | undefined> {
  const home = findExample(example ?? "");
  if (!home) return undefined;
  const course = await walkOf(home);
  const distances = course.stops.map(({ doc }) => {
    const otherRuns = doc.kept.map(({ name }) => name).join() !== kept.map(({ name }) => name).join();
    const otherSettings = SETTING_KEYS.filter((key) => doc.settings[key] !== settings[key]);
    // The graph counts most, and d, which readers are asked to move, least.
    const perSetting = otherSettings.map((key): number => (key === "d" ? 2 : 4));
    return perSetting.reduce(
      (sum, part) => sum + part,
      (sameGraph(doc.graph, graph) ? 0 : 1000) + Number(otherRuns),
    );
  });
  return { course, index: distances.indexOf(Math.min(...distances)) };
}

/** Where the reader was with each version of the document, so that undo and redo bring the stop along. */
const places = new WeakMap<Doc, LessonPlace | undefined>();

export function startPlace(): void {
  useDocState.subscribe(({ doc, id }, before) => {
    const now = useWalk.getState();
    const opened = id !== before.id;
    if (!places.has(doc)) places.set(doc, opened ? undefined : now.place);
    const place = places.get(doc);
    const staysGuided = now.guided && place?.course === now.place?.course && (!opened || wasGuided.has(doc));
    if (staysGuided) wasGuided.add(doc);
    useWalk.setState({ place, guided: staysGuided, back: opened ? undefined : now.back });
  });
}

/** Opening an example leaves the Lesson view, where undoing back to a stop does not. */
const wasGuided = new WeakSet<Doc>();

/** Takes the open document to be at this stop, as it is. */
export function resumeAt(place: LessonPlace, guided: boolean): void {
  places.set(currentDoc(), place);
  if (guided) wasGuided.add(currentDoc());
  useWalk.setState(({ back }) => ({
    place,
    guided,
    laid: undefined,
    sheet: undefined,
    back: guided ? undefined : back,
  }));
}

/** A walk is read only when it is wanted, so an example that was opened by itself has no stop until then. */
export async function findPlace(): Promise<LessonPlace | undefined> {
  const { id, doc } = useDocState.getState();
  const place = await nearestPlace(doc);
  // A lesson may be passing through the example's graph, and keeps its own place.
  if (place && useDocState.getState().id === id && !useWalk.getState().place) resumeAt(place, false);
  return place;
}
