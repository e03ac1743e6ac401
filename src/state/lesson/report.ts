// How the reader did on each of a lesson's questions. It is their own report: nothing proves it.
import type { List } from "mdast";
import { optionOf } from "../../document/lesson/choices";
import type { Stop } from "../../document/lesson/lesson";
import { choicesIn, leadOf } from "../../document/lesson/questions";
import { plainText, startOf } from "../../document/lesson/tree";
import { writeCsv } from "../../formats/text/csv";
import { labelOf, nodeOf } from "../../graph/graph";
import { promptOf } from "../../study/marking/prompt";
import { writeQuestion } from "../../study/marking/question";
import { answerKey, useAnswers, type Answer } from "./answers";
import type { Course, LessonPlace } from "./place";

/** In the order of the summary. */
export const RESULTS = {
  first: "Right at the first try",
  later: "Right at a later try",
  uncounted: "Right, with tries not counted",
  helped: "The answer was shown",
  wrong: "Not right yet",
  open: "Not answered",
};

export type ResultId = keyof typeof RESULTS;

export interface LessonQuestion {
  /** Of its stop. */
  readonly index: number;
  readonly title: string;
  readonly key: string;
  /** As a link writes it. */
  readonly asked: string;
  readonly choices?: List;
}

/** Those of every stop up to this one. */
export function questionsUpTo({ course, index: last }: LessonPlace): LessonQuestion[] {
  return course.stops.slice(0, last + 1).flatMap((stop, index) => {
    const own = [
      ...choicesIn(stop).map((choices) => ({
        key: answerKey(stop, startOf(choices.children[0])),
        asked: "multiple choice",
        choices,
      })),
      ...(stop.view.ask ? [{ key: answerKey(stop), asked: writeQuestion(stop.view.ask) }] : []),
    ];
    return own.map((question, place) => ({
      ...question,
      index,
      title: own.length > 1 ? `${stop.title} (${place + 1})` : stop.title,
    }));
  });
}

export function resultOf({ tries, helped, uncounted }: Answer = { given: "", tries: [] }): ResultId {
  if (helped) return "helped";
  if (!tries.some(({ right }) => right)) return tries.length > 0 ? "wrong" : "open";
  return tries.length > 1 ? "later" : uncounted ? "uncounted" : "first";
}

/** With the seed, which tells one set of exercises from another. */
export const courseName = ({ title, keys }: Course): string =>
  keys?.seed === undefined ? title : `${title}, seed ${keys.seed}`;

/** A spreadsheet would take 5/8 for a date. */
const LIKE_A_DATE = /^\s*\d+\s*[/:-]\s*\d/;

function cellOf({ choices }: LessonQuestion, given = ""): string {
  const picked = given.split(",");
  const text =
    choices?.children
      .filter((_, place) => picked.includes(String(place)))
      .map((item) => optionOf(item).map(plainText).join(" "))
      .join("; ") ?? given;
  return LIKE_A_DATE.test(text) ? `'${text}` : text;
}

function wordingOf({ choices }: LessonQuestion, stop: Stop): string {
  const [{ graph }, { ask }] = [stop.doc, stop.view];
  if (choices || !ask) return (choices && leadOf(choices, stop)?.replace(/\s+/g, " ")) ?? stop.title;
  const { before, node, matrix, after } = promptOf(ask);
  const subject = node === undefined || nodeOf(graph, node) < 0 ? node : labelOf(graph, nodeOf(graph, node));
  return [before, subject, matrix, after].join("");
}

export function reportCsv(place: LessonPlace, all = useAnswers.getState()): string {
  const rows = questionsUpTo(place).map((question) => {
    const answer = all[question.key];
    const { tries = [], uncounted, given } = answer ?? {};
    return [
      courseName(place.course),
      question.index + 1,
      question.title,
      question.asked,
      wordingOf(question, place.course.stops[question.index]),
      uncounted ? "" : cellOf(question, tries.at(0)?.given),
      cellOf(question, tries.at(-1)?.given ?? (answer?.helped ? "" : given)),
      uncounted ? "" : tries.length,
      RESULTS[resultOf(answer)],
    ];
  });
  return writeCsv([
    ["lesson", "stop", "title", "question", "wording", "first answer", "last answer", "tries", "result"],
    ...rows,
  ]);
}
