// Reads a lesson in any of its forms, with the built-in examples at hand.
import { BLANK_DOC, type Doc } from "../../document/document";
import { readWalk } from "../../document/lesson/json";
import { layOver } from "../../document/lesson/layOver";
import { checkLessonSize, isJson, type Lesson } from "../../document/lesson/lesson";
import { readMarkdown } from "../../document/lesson/markdown";
import { readLink, type PageLink } from "../../document/link/link";
import { TAB_IDS, viewProblems } from "../../document/link/view";
import { messageOf } from "../../graph/errors";
import { mixVector } from "../../rank/mixVector";
import { whyNot } from "../../rank/model";
import { EXAMPLE_DOCS, finalRanks } from "../examples";
import { lessonFromJson } from "./fromJson";

export const FIRST_DOC = EXAMPLE_DOCS.get("four-pages") ?? BLANK_DOC;

const NAMES_STOP = /(^|&)(lesson|stop)=/;
const PIN_KEY = /^pin(\.|$)/;

function whyUnranked({ graph, settings }: Doc): string | undefined {
  try {
    for (const key of ["teleport", "start"] as const) mixVector(graph, key, settings[key]);
    return whyNot(settings);
  } catch (error) {
    return messageOf(error);
  }
}

function withProblems(link: PageLink, ...others: string[]): PageLink {
  const problems = [
    link.problems,
    viewProblems(link.view, link.doc.graph, TAB_IDS),
    whyUnranked(link.doc) ?? [],
  ];
  return { ...link, problems: [...problems.flat(), ...others] };
}

/** `pin=` pins the scene's own final ranks, and `pin.KEY=` those that it has with that key changed. */
function readScene(fragment: string, before: Doc): PageLink {
  const pairs = [...new URLSearchParams(fragment)];
  const pin = pairs.filter(([key]) => PIN_KEY.test(key)).map(([key, value]) => [key.slice(4), value]);
  const own = new URLSearchParams(pairs.filter(([key]) => !PIN_KEY.test(key)));
  const link = withProblems(
    readLink(own.toString(), EXAMPLE_DOCS, before),
    ...(NAMES_STOP.test(fragment)
      ? ['A scene cannot be another lesson\'s stop. Use "Copy as a stop" there.']
      : []),
  );
  if (pin.length === 0 || link.problems.length > 0) return link;
  const { doc, problems } = readLaid(new URLSearchParams(pin.filter(([key]) => key)).toString(), link.doc);
  return problems.length > 0
    ? { ...link, problems }
    : { ...link, doc: { ...link.doc, pinned: finalRanks(doc.graph, doc.settings) } };
}

function readLaid(fragment: string, scene: Doc): PageLink {
  const link = layOver(fragment, EXAMPLE_DOCS, scene);
  return withProblems(
    link,
    ...(link.view.ask ? ['Only a scene can have an "ask". Give it a stop of its own.'] : []),
  );
}

/** Its claims and formulas are not checked yet. It rejects with an InputError where no stop can be read. */
export async function readLesson(text: string): Promise<Lesson> {
  checkLessonSize(text);
  if (isJson(text)) return lessonFromJson(readWalk(text, [...EXAMPLE_DOCS.keys()]));
  return readMarkdown(text, { first: FIRST_DOC, readScene, layOver: readLaid });
}
