// Following a link: to a document, to a question about one, or to a lesson's stop.
import { EXAMPLE_DOCS, isArticle } from "../../content/examples";
import { FIRST_DOC } from "../../content/lessons/read";
import { BLANK_DOC } from "../../document/document";
import { sceneFor } from "../../document/lesson/lesson";
import { LinkKeys } from "../../document/link/keys";
import { readLessonKeys, type LessonKeys } from "../../document/link/lessonKeys";
import { readLink, type LinkView } from "../../document/link/link";
import { viewProblems } from "../../document/link/view";
import { counted, shortened } from "../../graph/words";
import { currentDoc } from "../document/document";
import { openInTurn } from "../opening/latest";
import { openDoc, openFirstExample } from "../opening/open";
import { reportFailure, showError } from "../view/messages";
import { setView, TAB_IDS, useView } from "../view/view";
import { courseNamed, stopIndex } from "./courses";
import { showSheet, type Course } from "./place";
import { goTo, isEndless, reportSlips } from "./walk";

/** A link that names no lesson has opened by the time that this returns. */
export async function followLink(fragment: string): Promise<void> {
  try {
    const all = new LinkKeys(fragment);
    const keys = readLessonKeys(all);
    // Like a stop, a sheet is of the example's walk or the lesson under way, unless the link sets a scene of its own.
    const printsCourse = keys.print && !all.has("ask") && !all.has("edges");
    const course = courseNamed(printsCourse ? { ...keys, stop: keys.stop ?? 1 } : keys);
    if (!course) return openPlain(fragment, keys);
    await openInTurn(async ({ signal }) => {
      const read = await course;
      if (!signal.aborted) openStop(fragment, read, keys);
    });
  } catch (error) {
    if (currentDoc() === BLANK_DOC) openFirstExample();
    reportFailure(error);
  }
}

function setMode({ embed }: LinkView): void {
  if (embed) setView({ mode: "embed" });
  else if (useView.getState().mode === "embed") setView({ mode: "explore" });
}

function openPlain(fragment: string, { stop: named, print }: LessonKeys): void {
  const fallback = currentDoc() === BLANK_DOC ? FIRST_DOC : currentDoc();
  const { doc, view, problems, hasGraph } = readLink(fragment, EXAMPLE_DOCS, fallback);
  setMode(view);
  if (view.ask || (view.embed && view.show)) {
    const stop = {
      name: "",
      title: view.ask ? "Question" : doc.title,
      words: "",
      doc: sceneFor(doc, view),
      view,
    };
    goTo({ course: { title: doc.title, stops: [stop] }, index: 0 });
    if (print && view.ask) showSheet({ print });
  } else {
    // A link that names an article, and no step or chart, is for a reader of that article.
    const isForReading = isArticle(doc) && view.at === undefined && hasGraph;
    openDoc(doc, { ...view, tab: view.tab ?? (isForReading ? "article" : undefined) });
  }
  const [text, ...details] = [
    ...problems,
    ...viewProblems(view, doc.graph, TAB_IDS),
    ...(print && !view.ask ? [`The link's "print" needs a "lesson" or an "ask" beside it.`] : []),
    ...(named !== undefined ? [`The link's "stop" needs a "lesson" or an "example" beside it.`] : []),
  ];
  if (text) showError({ text, details });
}

/** The link's other keys are laid over the stop's scene. */
function openStop(fragment: string, course: Course, { stop: named, print, count }: LessonKeys): void {
  const found = named === undefined ? 0 : stopIndex(course, named);
  const index = found ?? (typeof named === "number" ? course.stops.length - 1 : 0);
  const stop = course.stops[index];
  const { doc, view, problems } = readLink(fragment, EXAMPLE_DOCS, stop.doc, stop.doc);
  const time = view.at === undefined && !view.phase ? {} : { at: view.at, phase: view.phase };
  const groups = view.group && { group: view.group, draw: view.draw };
  setMode(view);
  goTo(
    { course, index },
    { doc, view: { ...stop.view, ...time, ...groups, select: view.select ?? stop.view.select } },
  );
  if (print) showSheet({ print, count: isEndless(course) ? count : undefined });
  reportSlips(course, [...problems, ...(found === undefined ? [noSuchStop(course, named)] : [])]);
}

const noSuchStop = ({ stops }: Course, named: string | number = ""): string =>
  typeof named === "number"
    ? `The link's "stop" is ${named}, but there ${stops.length === 1 ? "is" : "are"} only ${counted(stops.length, "stop")}.`
    : `The link's "stop" is "${shortened(named)}", but no stop has that name, so this is the first.`;
