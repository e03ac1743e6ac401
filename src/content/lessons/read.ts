// Reads a lesson in any of its forms, with the built-in examples at hand.
import { BLANK_DOC, type Doc } from "../../document/document";
import { readWalk } from "../../document/lesson/json";
import { checkLessonSize, isJson, type Lesson } from "../../document/lesson/lesson";
import { readMarkdown } from "../../document/lesson/markdown";
import { readLink, type PageLink } from "../../document/link/link";
import { viewProblems } from "../../document/link/view";
import { messageOf } from "../../graph/errors";
import { mixVector } from "../../rank/mixVector";
import { whyNot } from "../../rank/model";
import { EXAMPLE_DOCS } from "../examples";
import { walkLesson } from "../examples/walks";

export const FIRST_DOC = EXAMPLE_DOCS.get("four-pages") ?? BLANK_DOC;

function whyUnranked({ graph, settings }: Doc): string | undefined {
  try {
    for (const key of ["teleport", "start"] as const) mixVector(graph, key, settings[key]);
    return whyNot(settings);
  } catch (error) {
    return messageOf(error);
  }
}

/** `tabs` are the charts that a scene may name. It rejects with an InputError where no stop can be read. */
export async function readLesson(text: string, tabs: readonly string[]): Promise<Lesson> {
  checkLessonSize(text);
  if (isJson(text)) return walkLesson(readWalk(text, [...EXAMPLE_DOCS.keys()]));

  function readScene(fragment: string, before: Doc): PageLink {
    const link = readLink(fragment, EXAMPLE_DOCS, before);
    const namesStop = /(^|&)(lesson|stop)=/.test(fragment);
    const problems = [
      ...link.problems,
      ...viewProblems(link.view, link.doc.graph, tabs),
      whyUnranked(link.doc) ?? [],
      namesStop ? 'A scene cannot be another lesson\'s stop. Use "Copy as a stop" there.' : [],
    ];
    return { ...link, problems: problems.flat() };
  }
  return readMarkdown(text, { first: FIRST_DOC, readScene });
}
