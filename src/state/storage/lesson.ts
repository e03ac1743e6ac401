// What the tab keeps of a lesson through a reload. The stop is in the address.
import * as v from "valibot";
import { useAnswers } from "../lesson/answers";
import { holdLesson } from "../lesson/courses";
import { useWalk } from "../lesson/place";
import { isEmbedded } from "../view/location";
import { usesStorage } from "./autosave";
import { keepInTab, recallInTab } from "./tab";

const KEYS = {
  /** A lesson of one's own, which may be too long for the address. */
  lesson: "pagerank-explorer:lesson",
  answers: "pagerank-explorer:answers",
  back: "pagerank-explorer:back",
};

const Answers = v.record(
  v.string(),
  v.object({
    given: v.string(),
    verdict: v.optional(v.object({ right: v.boolean(), reply: v.string() })),
    revealed: v.optional(v.boolean()),
  }),
);

/** Before the first document opens, so that a question which has been answered hides nothing. */
export function recallLesson(): void {
  if (isEmbedded()) return;
  useAnswers.setState(recallInTab(KEYS.answers, Answers) ?? {});
  const kept = recallInTab(KEYS.lesson, v.object({ lesson: v.string() }));
  if (kept) holdLesson(kept.lesson);
}

/** A reader who had left a lesson to explore can still go back to it. */
export const resumeLesson = (): void =>
  useWalk.setState(recallInTab(KEYS.back, v.object({ back: v.string() })) ?? {});

export function startKeepingLesson(): void {
  const keep = (key: string, value?: object): void => void (usesStorage() && keepInTab(key, value));
  useAnswers.subscribe((answers) => keep(KEYS.answers, answers));
  useWalk.subscribe(({ place, back }, before) => {
    const lesson = place?.course.keys?.text;
    if (lesson !== undefined && place?.course !== before.place?.course) keep(KEYS.lesson, { lesson });
    if (back !== before.back) keep(KEYS.back, back === undefined ? back : { back });
  });
}
