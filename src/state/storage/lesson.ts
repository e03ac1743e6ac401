// A lesson is no part of the document or its link, so the tab keeps it, and the stop, through a reload.
import * as v from "valibot";
import { readLesson, writeLesson } from "../../document/lesson/lesson";
import { resumeAt, useWalk, type Place } from "../lesson/walk";
import { keepInTab, recallInTab } from "./tab";

const KEY = "pagerank-explorer:lesson";

const Kept = v.object({ lesson: v.string(), index: v.number() });

/** Where the reader is in a lesson, if one is under way. */
export function lessonPlace({ place, closed } = useWalk.getState()): Place | undefined {
  return place && !place.home && !closed ? place : undefined;
}

export function resumeLesson(): void {
  const kept = recallInTab(KEY, Kept);
  if (!kept) return;
  try {
    const walk = readLesson(kept.lesson);
    if (kept.index in walk.stops) resumeAt({ walk, index: kept.index });
  } catch {
    // It can no longer be read. The document is back all the same.
  }
}

const keep = (place?: Place): void =>
  keepInTab(KEY, place && { lesson: writeLesson(place.walk), index: place.index });

export function startKeepingLesson(): void {
  keep(lessonPlace());
  useWalk.subscribe((now, before) => lessonPlace(now) !== lessonPlace(before) && keep(lessonPlace(now)));
}
