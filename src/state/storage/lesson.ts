// What the tab keeps of a lesson through a reload. The stop is in the address.
import * as v from "valibot";
import { useAnswers, type Answer } from "../lesson/answers";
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

const StoredAnswer = v.object({
  given: v.string(),
  verdict: v.optional(v.object({ right: v.boolean(), reply: v.string() })),
  revealed: v.optional(v.boolean()),
  tries: v.optional(v.array(v.object({ given: v.string(), right: v.boolean() }))),
  helped: v.optional(v.boolean()),
  uncounted: v.optional(v.boolean()),
});

/** Earlier releases kept only the last verdict. */
function withTries({ tries, ...answer }: v.InferOutput<typeof StoredAnswer>): Answer {
  if (tries) return { ...answer, tries };
  const { given, verdict } = answer;
  return { ...answer, tries: verdict ? [{ given, right: verdict.right }] : [], uncounted: true };
}

const Answers = v.record(v.string(), v.pipe(StoredAnswer, v.transform(withTries)));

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
