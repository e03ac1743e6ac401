// Walking from stop to stop: through a lesson, an article, or a teaching example's things to try.
import type { Example } from "../../content/examples";
import { MOST_STOPS } from "../../document/lesson/lesson";
import type { LessonId, LessonKeys } from "../../document/link/lessonKeys";
import type { PageLink } from "../../document/link/link";
import { lessonInPage } from "../../document/savedPage";
import { sameGraph } from "../../graph/graph";
import { changeDoc, currentDoc, replaceDoc } from "../document/document";
import { homeOf } from "../document/homes";
import { openInTurn } from "../opening/latest";
import { clearView, showAs } from "../opening/open";
import { reportFailure, showError, showNotice } from "../view/messages";
import { setView, useView } from "../view/view";
import { withAnswer } from "./answers";
import { courseNamed, ownCourse, stopIndex } from "./courses";
import { resumeAt, stopAt, useWalk, walkOf, type Course, type LessonPlace } from "./place";

interface Going extends Partial<Pick<PageLink, "doc" | "view">> {
  /** Whether the Lesson view shows it. The Article tab walks without. */
  readonly guided?: boolean;
}

/** `doc` and `view` stand in for the stop's own, where a link says more. */
export function goTo(place: LessonPlace, { guided = true, ...given }: Going = {}): void {
  const stop = stopAt(place);
  const doc = withAnswer(stop, given.doc ?? stop.doc);
  const view = given.view ?? stop.view;
  const open = currentDoc();
  clearView();
  setView({ textOpen: false, tool: "move" });
  // A document that the reader has worked on is theirs, and is left as it is.
  if (
    useWalk.getState().place?.course === place.course &&
    sameGraph(open.graph, doc.graph) &&
    !homeOf().work
  ) {
    const positions = doc.positions.size > 0 ? doc.positions : open.positions;
    changeDoc({ pinned: undefined, example: undefined, ...doc, graph: open.graph, positions });
  } else replaceDoc(doc);
  resumeAt(place, guided);
  const inArticleTab = !guided && place.course.home?.kind === "article";
  showAs({ ...view, tab: inArticleTab ? "article" : (view.tab ?? useView.getState().tab) });
}

/** An article opens as a walk, and a teaching example on the full page. */
export const startWalk = (home: Example, guided = home.kind === "article"): void =>
  startCourse(() => walkOf(home), undefined, guided);

/** Says what is wrong with a lesson as it opens, after any other problems. */
export function reportSlips({ stops }: Course, problems: readonly string[] = []): void {
  const [text, ...details] = [...problems, ...stops.flatMap(({ slips = [] }) => slips)];
  if (text) showError({ text, details });
}

function startCourse(
  find: () => ReturnType<typeof courseNamed>,
  stop?: string | number,
  guided = true,
): void {
  openInTurn(async ({ signal }) => {
    const course = await find();
    if (!course || signal.aborted) return;
    goTo({ course, index: stop === undefined ? 0 : (stopIndex(course, stop) ?? 0) }, { guided });
  }).catch(reportFailure);
}

export const startAt = (keys: LessonKeys): void => startCourse(() => courseNamed(keys), keys.stop);

export const startLesson = (lesson: LessonId = "intro"): void => startAt({ lesson });

/** Rejects with an InputError if the lesson cannot be read at all, and then changes nothing. */
export async function openLesson(text: string, signal?: AbortSignal): Promise<Course> {
  const course = await ownCourse(lessonInPage(text) ?? text);
  signal?.throwIfAborted();
  goTo({ course, index: 0 });
  reportSlips(course);
  return course;
}

/** Whoever opens the Markdown itself is taken for its author. Students, who get a link or a page, are not warned. */
export async function openLessonFile(file: string, signal?: AbortSignal): Promise<void> {
  const course = await openLesson(file, signal);
  const [text, ...details] = course.stops.flatMap(({ warnings = [] }) => warnings);
  if (text && course.text === file) showNotice({ text, details });
}

export const isEndless = ({ keys }: Course): boolean => keys?.lesson === "practice";

export function nextStop({ course, index }: LessonPlace): void {
  const { keys } = course;
  if (index + 1 < course.stops.length) goTo({ course, index: index + 1 });
  else if (isEndless(course))
    startAt(index + 1 < MOST_STOPS ? { ...keys, stop: index + 2 } : { ...keys, seed: undefined });
}

export function previousStop({ course, index }: LessonPlace): void {
  if (index > 0) goTo({ course, index: index - 1 });
}
