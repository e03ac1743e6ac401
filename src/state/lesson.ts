// A lesson is no part of the document or its link, so the tab keeps it, and the stop, through a reload.
import * as v from "valibot";
import { readLesson, writeLesson } from "../formats/lesson";
import { resumeAt, useWalk, type Place } from "./walk";

const KEY = "pagerank-explorer:lesson";

const Kept = v.object({ lesson: v.string(), index: v.number() });

/** Where the reader is in a lesson, if one is under way. */
export function lessonPlace({ place, closed } = useWalk.getState()): Place | undefined {
  return place && !place.home && !closed ? place : undefined;
}

export function resumeLesson(): void {
  try {
    const { lesson, index } = v.parse(Kept, JSON.parse(sessionStorage.getItem(KEY) ?? ""));
    const walk = readLesson(lesson);
    if (index in walk.stops) resumeAt({ walk, index });
  } catch {
    // There is none, or storage is blocked. The document is back all the same.
  }
}

function keep(place?: Place): void {
  try {
    if (place)
      sessionStorage.setItem(KEY, JSON.stringify({ lesson: writeLesson(place.walk), index: place.index }));
    else sessionStorage.removeItem(KEY);
  } catch {
    // See `resumeLesson`.
  }
}

export function startKeepingLesson(): void {
  keep(lessonPlace());
  useWalk.subscribe((now, before) => lessonPlace(now) !== lessonPlace(before) && keep(lessonPlace(now)));
}
