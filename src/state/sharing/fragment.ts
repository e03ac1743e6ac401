// What is on screen, as the fragment of a link or as a stop of a lesson.
import { EXAMPLE_DOCS, isArticle } from "../../content/examples";
import type { Doc } from "../../document/document";
import { asMarkdown } from "../../document/lesson/lesson";
import { sheetPairs, type LessonKeys } from "../../document/link/lessonKeys";
import { writeLink, type LinkView } from "../../document/link/link";
import { joinPairs } from "../../document/link/pairs";
import type { ShownPart } from "../../document/link/view";
import { currentDoc } from "../document/document";
import { stopKeyOf } from "../lesson/courses";
import { guidedPlace, stopAt, useWalk } from "../lesson/place";
import { linkedTime } from "../playhead/phases";
import { usePlayhead } from "../playhead/playhead";
import { useView } from "../view/view";

export function linkView(): LinkView {
  const { playing } = usePlayhead.getState();
  const { tab, mode, selection, group, draw, selectedGroup } = useView.getState();
  return {
    ...linkedTime(),
    tab: tab === "convergence" && !(playing && isArticle(currentDoc())) ? undefined : tab,
    group,
    draw,
    select: draw ? selectedGroup : selection.nodes.length === 1 ? selection.nodes[0] : undefined,
    embed: mode === "embed",
  };
}

/** While a page is to be lifted, the links that the reader has changed are an answer, and no part of the scene. */
function sceneDoc(): Doc {
  const place = guidedPlace();
  return place && stopAt(place).view.ask?.kind === "lift" ? stopAt(place).doc : currentDoc();
}

/** The scene on screen, with what its stop shows and asks but without the lesson around it. */
function sceneFragment(view: LinkView): string | undefined {
  const place = guidedPlace();
  const { tab, show, ask, at } = place ? stopAt(place).view : linkView();
  // A question is set at its own step, wherever the playhead has gone since it was answered.
  const scene = { ...linkView(), tab, show, ask, ...(ask && { at }), ...view };
  return writeLink(sceneDoc(), scene, EXAMPLE_DOCS);
}

/** Undefined where it is too big for a link. `named` stands in for the keys of the lesson. */
export function currentFragment(view: LinkView = {}, named?: LessonKeys): string | undefined {
  const { sheet, guided } = useWalk.getState();
  const fragment = stopFragment(view, named);
  return fragment && sheet && guided ? `${joinPairs(sheetPairs(sheet))}&${fragment}` : fragment;
}

function stopFragment(view: LinkView, named?: LessonKeys): string | undefined {
  const place = guidedPlace();
  if (!place?.course.keys) return sceneFragment(place ? { embed: view.embed ?? linkView().embed } : view);
  const stop = stopAt(place);
  const { at, phase, select, embed, group, draw } = { ...linkView(), ...view };
  const isRegrouped = group !== stop.view.group || draw !== stop.view.draw;
  const hasMoved = at !== stop.view.at || phase !== stop.view.phase;
  return writeLink(
    sceneDoc(),
    {
      ...(hasMoved && { at, phase }),
      ...(isRegrouped && { group, draw }),
      select: select === stop.view.select ? undefined : select,
      embed,
    },
    EXAMPLE_DOCS,
    { keys: { ...(named ?? place.course.keys), stop: stopKeyOf(place) }, scene: stop.doc },
  );
}

function partsOnScreen(): ShownPart[] {
  const { tab, select } = linkView();
  return ["ranks", ...(select ? (["why"] as const) : []), "damping", ...(tab ? (["chart"] as const) : [])];
}

/** Markdown, to paste into a lesson. Undefined where the graph is too big for a link. */
export function currentStopText(): string | undefined {
  const place = guidedPlace();
  const { title, words } = place
    ? stopAt(place)
    : { title: currentDoc().title, words: "Say what to look for." };
  const fragment = sceneFragment({ embed: false, ...(!place && { show: partsOnScreen() }) });
  const scene = fragment && `[scene](#${fragment.replaceAll("%3E", ">")})`;
  const heading = /^[\p{L}\p{N} ,.:?'-]*$/u.test(title) ? title : asMarkdown(title.replace(/\s+/g, " "));
  return scene && `${[`## ${heading}`, scene, words].filter(Boolean).join("\n\n")}\n`;
}

/** The file of the lesson under way. A bare link's question makes a lesson of one stop. */
export function currentLessonText(): string | undefined {
  const course = guidedPlace()?.course;
  if (!course || course.keys) return course?.text;
  const stop = currentStopText();
  return stop && `# ${asMarkdown(course.title)}\n\n${stop}`;
}
