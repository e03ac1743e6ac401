// The keys by which a link names a lesson and its stop.
import { InputError } from "../../graph/errors";
import { cleanName } from "../../graph/notation";
import { shortened } from "../../graph/words";
import { parseSetting } from "../../rank/resolve";
import { TEXT_KEY, type LinkKeys } from "./keys";
import type { Pairs } from "./pairs";
import { oneOf } from "./view";

export const LESSON_IDS = ["intro", "maths", "practice"] as const;
export type LessonId = (typeof LESSON_IDS)[number];

export const LEVELS = ["1", "2", "3", "4"] as const;
export type Level = (typeof LEVELS)[number];

export const SHEETS = ["questions", "key"] as const;

const MOST_EXERCISES = 200;

/** How a lesson is laid out for paper. */
export interface SheetKeys {
  readonly print: (typeof SHEETS)[number];
  /** How many exercises of the practice lesson. */
  readonly count?: number;
}

export interface LessonKeys extends Partial<SheetKeys> {
  /** "own" is the lesson that this tab or saved page holds, where it is too long for a link. */
  readonly lesson?: LessonId | "own";
  /** A lesson of one's own. */
  readonly text?: string;
  /** With `stop` and no lesson: the example whose walk it is. */
  readonly example?: string;
  /** Of the practice lesson. */
  readonly level?: Level;
  readonly seed?: number;
  /** Its name, or its number from 1. */
  readonly stop?: string | number;
}

export const lessonPairs = ({ lesson, example, level, seed, stop }: LessonKeys): Pairs => [
  ["lesson", lesson],
  ["example", example],
  ["level", level],
  ["seed", seed?.toString()],
  ["stop", stop?.toString()],
];

export const sheetPairs = ({ print, count }: SheetKeys): Pairs => [
  ["print", print],
  ["count", count?.toString()],
];

export function readLessonKeys(keys: LinkKeys): LessonKeys {
  const lesson = keys.read("lesson", (text) => (text === "own" ? text : oneOf(LESSON_IDS, text)));
  return {
    lesson,
    text: keys.read(TEXT_KEY, String),
    example: keys.read("example", (id) => id.trim().toLowerCase()),
    level: keys.read("level", (text) => oneOf(LEVELS, text)),
    seed: lesson === "practice" ? keys.read("seed", (text) => parseSetting("seed", text)) : undefined,
    stop: keys.read("stop", readStop),
    print: keys.read("print", (text) => oneOf(SHEETS, text)),
    count: keys.read("count", readCount),
  };
}

function readCount(text: string): number {
  const count = /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
  if (count >= 1 && count <= MOST_EXERCISES) return count;
  throw new InputError(`it must be a whole number from 1 to ${MOST_EXERCISES}, not "${shortened(text)}".`);
}

function readStop(text: string): string | number {
  const stop = cleanName(text);
  if (/^0*[1-9]\d*$/.test(stop)) return Number(stop);
  if (/^[\d\s.+-]*$/.test(stop))
    throw new InputError(`it must be a name, or a number from 1, not "${shortened(text)}".`);
  return stop;
}
