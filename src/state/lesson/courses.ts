// Finds the lesson that a link's keys name.
import { findExample } from "../../content/examples";
import { LESSON_TEXTS } from "../../content/lessons";
import { practiceText, ROUND } from "../../content/lessons/practice";
import { readLesson } from "../../content/lessons/read";
import { MOST_STOPS } from "../../document/lesson/lesson";
import type { LessonKeys } from "../../document/link/lessonKeys";
import { InputError } from "../../graph/errors";
import { TAB_IDS } from "../view/view";
import { guidedPlace, walkOf, type Course } from "./place";

/** The latest lesson of the reader's own, or the one that this page was saved with. */
let held: string | undefined;

export const holdLesson = (text: string): void => void (held = text);

const read = async (text: string, keys: LessonKeys): Promise<Course> => ({
  ...(await readLesson(text, TAB_IDS)),
  keys,
  text,
});

export async function ownCourse(text: string): Promise<Course> {
  const course = await read(text, { text });
  holdLesson(text);
  return course;
}

/** With rounds enough to reach the stop. Without a seed, each reader gets other exercises. */
async function practiceCourse({ level = "1", seed, stop = 1 }: LessonKeys): Promise<Course> {
  seed ??= 1 + Math.floor(Math.random() * 9999);
  const count = Math.min(MOST_STOPS, Math.ceil(stop / ROUND) * ROUND);
  return read(practiceText(level, seed, count), { lesson: "practice", level, seed });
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
  if (lesson) return read(LESSON_TEXTS[lesson], { lesson });
  if (stop === undefined) return undefined;
  const home = findExample(example ?? "");
  if (example !== undefined) return home && walkOf(home);
  const current = guidedPlace()?.course;
  return current?.keys ? current : held === undefined ? undefined : ownCourse(held);
}
