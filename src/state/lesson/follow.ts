// Following a link: to a document, to a question about one, or to a lesson's stop.
import { EXAMPLE_DOCS, isArticle } from "../../content/examples";
import { FIRST_DOC } from "../../content/lessons/read";
import { BLANK_DOC } from "../../document/document";
import { sceneFor } from "../../document/lesson/lesson";
import { LinkKeys } from "../../document/link/keys";
import { readLessonKeys } from "../../document/link/lessonKeys";
import { readLink, type LinkView } from "../../document/link/link";
import { viewProblems } from "../../document/link/view";
import { counted, shortened } from "../../graph/words";
import { currentDoc } from "../document/document";
import { openInTurn } from "../opening/latest";
import { openDoc, openFirstExample } from "../opening/open";
import { reportFailure, showError } from "../view/messages";
import { setView, TAB_IDS, useView } from "../view/view";
import { courseNamed, stopIndex } from "./courses";
import type { Course } from "./place";
import { goTo, reportSlips } from "./walk";

/** A link that names no lesson has opened by the time that this returns. */
export async function followLink(fragment: string): Promise<void> {
  try {
    const keys = readLessonKeys(new LinkKeys(fragment));
    const course = courseNamed(keys);
    if (!course) return openPlain(fragment, keys.stop !== undefined);
    await openInTurn(async ({ signal }) => {
      const read = await course;
      if (!signal.aborted) openStop(fragment, read, keys.stop);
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

function openPlain(fragment: string, namesStop: boolean): void {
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
  } else {
    // A link that names an article, and no step or chart, is for a reader of that article.
    const isForReading = isArticle(doc) && view.at === undefined && hasGraph;
    openDoc(doc, { ...view, tab: view.tab ?? (isForReading ? "article" : undefined) });
  }
  const [text, ...details] = [
    ...problems,
    ...viewProblems(view, doc.graph, TAB_IDS),
    ...(namesStop ? [`The link's "stop" needs a "lesson" or an "example" beside it.`] : []),
  ];
  if (text) showError({ text, details });
}

/** The link's other keys are laid over the stop's scene. */
function openStop(fragment: string, course: Course, named?: string | number): void {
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
  reportSlips(course, [...problems, ...(found === undefined ? [noSuchStop(course, named)] : [])]);
}

const noSuchStop = ({ stops }: Course, named: string | number = ""): string =>
  typeof named === "number"
    ? `The link's "stop" is ${named}, but there ${stops.length === 1 ? "is" : "are"} only ${counted(stops.length, "stop")}.`
    : `The link's "stop" is "${shortened(named)}", but no stop has that name, so this is the first.`;
