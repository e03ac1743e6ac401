// Finds the lesson that a link's keys name.
import { findExample } from "../../content/examples";
import { readBuiltIn } from "../../content/lessons/builtIn";
import { checkLesson } from "../../content/lessons/check";
import { practiceText, ROUND } from "../../content/lessons/practice";
import { readLesson } from "../../content/lessons/read";
import { releasedStop } from "../../content/lessons/released";
import { MOST_STOPS } from "../../document/lesson/lesson";
import type { LessonKeys } from "../../document/link/lessonKeys";
import { InputError } from "../../graph/errors";
import { ask } from "../ports";
import { guidedPlace, stopAt, walkOf, type Course, type LessonPlace } from "./place";

/** The latest lesson of the reader's own, or the one that this page was saved with. */
let held: string | undefined;

export const holdLesson = (text: string): void => void (held = text);

export async function ownCourse(text: string): Promise<Course> {
  const lesson = await checkLesson(await readLesson(text), (claims) => ask("checkClaims", claims));
  holdLesson(text);
  return { ...lesson, keys: { text }, text };
}

/** With rounds enough to reach the stop and fill the sheet. Without a seed, each reader gets other exercises. */
async function practiceCourse({ level = "1", seed, stop = 1, count = 1 }: LessonKeys): Promise<Course> {
  seed ??= 1 + Math.floor(Math.random() * 9999);
  const rounds = Math.ceil(Math.max(Number(stop) || 1, count) / ROUND);
  const text = practiceText(level, seed, Math.min(MOST_STOPS, rounds * ROUND));
  return { ...(await readLesson(text)), keys: { lesson: "practice", level, seed }, text };
}

/** Undefined where the keys name none. A `stop` alone is of the lesson under way. */
export function courseNamed(keys: LessonKeys): Course | Promise<Course> | undefined {
  const { lesson, text, example, stop } = keys;
  if (text !== undefined) return ownCourse(text);
  if (lesson === "practice") return practiceCourse(keys);
  if (lesson === "own") {
    if (held !== undefined) return ownCourse(held);
    throw new InputError(
      "This lesson is too long for a link. Ask for its file, or for a page saved with it.",
    );
  }
  if (lesson) return readBuiltIn(lesson).then((read) => ({ ...read, keys: { lesson } }));
  if (stop === undefined) return undefined;
  const home = findExample(example ?? "");
  if (example !== undefined) return home && walkOf(home);
  const current = guidedPlace()?.course;
  return current?.keys ? current : held === undefined ? undefined : ownCourse(held);
}

/** Undefined where it has no such stop. In a built-in lesson or walk, a number means the stop that first had it. */
export function stopIndex({ stops, keys }: Course, stop: string | number): number | undefined {
  const name =
    typeof stop === "string" ? stop.toLowerCase() : releasedStop(keys?.lesson ?? keys?.example ?? "", stop);
  const index = name === undefined ? Number(stop) - 1 : stops.findIndex((each) => each.name === name);
  return index in stops ? index : undefined;
}

/** What a link calls the stop. Exercises go on without end, so they are counted. */
export const stopKeyOf = (place: LessonPlace): string | number =>
  place.course.keys?.lesson === "practice" ? place.index + 1 : stopAt(place).name;
