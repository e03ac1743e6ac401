// Checking an answer, and showing what was hidden once the question is settled.
import type { Stop } from "../../document/lesson/lesson";
import { withChanges } from "../../document/lesson/linkChanges";
import { messageOf } from "../../graph/errors";
import { sameGraph } from "../../graph/graph";
import { sameNodes } from "../../study/marking/changes";
import type { LiftQuestion, Question, Verdict } from "../../study/marking/question";
import { readTyped } from "../../study/marking/typed";
import { ask } from "../ports";
import { changeDoc, currentDoc } from "../document/document";
import { glideTo, seek, usePlayhead } from "../playhead/playhead";
import { prefersStillness } from "../view/preferences";
import { answerKey, noteHelp, noteTry, openQuestion, setAnswer, useAnswers } from "./answers";
import { guidedPlace, stopAt } from "./place";

/** A number is marked against the settings on screen; a lift against those of the stop, as only links may change. */
function mark(stop: Stop, question: Question, given: string): Promise<Verdict> {
  const { graph, settings } = currentDoc();
  return question.kind === "lift"
    ? markLinks(stop, question, given)
    : ask("markTyped", { graph, settings, question, typed: given });
}

function markLinks(
  { doc: { graph, settings } }: Stop,
  question: LiftQuestion,
  given: string,
): Promise<Verdict> {
  const drawn = currentDoc().graph;
  const edited = sameNodes(graph, drawn) || given ? withChanges(graph, given) : drawn;
  if (!sameGraph(edited, drawn) || settings !== currentDoc().settings) changeDoc({ graph: edited, settings });
  seek("end");
  return ask("markEdits", { graph, settings, question, edited });
}

/** Plays the step that was asked about, if the playhead stands just before it. */
function showAnswer(stop: Stop, question: Question): void {
  const place = guidedPlace();
  if (!place || stopAt(place) !== stop || question.kind === "lift") return;
  const { step } = question;
  if (step === usePlayhead.getState().step + 1 && !prefersStillness()) glideTo(step);
  else seek(step);
}

/** A question that has been answered rightly stays settled, whatever is typed after. */
export function giveAnswer(stop: Stop, given: string): void {
  const key = answerKey(stop);
  if (given === (useAnswers.getState()[key]?.given ?? "")) return;
  setAnswer(key, { given, verdict: undefined, revealed: openQuestion(stop) === undefined });
}

/** A slip of the finger, such as an empty box or a word for a number, is no try. */
const isAttempt = ({ kind }: Question, given: string): boolean =>
  kind === "rank" || kind === "total" ? readTyped(given) !== undefined : /[^\s|;]/.test(given);

export async function checkAnswer(stop: Stop, question: Question): Promise<void> {
  const key = answerKey(stop);
  const given = useAnswers.getState()[key]?.given ?? "";
  let verdict: Verdict;
  try {
    verdict = await mark(stop, question, given);
    if (verdict.right || isAttempt(question, given)) noteTry(key, { given, right: verdict.right });
  } catch (error) {
    verdict = { right: false, reply: messageOf(error) };
  }
  const wasOpen = openQuestion(stop) !== undefined;
  setAnswer(key, { verdict, ...(!wasOpen && !verdict.right && { revealed: true }) });
  if (wasOpen && verdict.right) showAnswer(stop, question);
}

export function giveUp(stop: Stop, question: Question): void {
  const wasOpen = openQuestion(stop) !== undefined;
  noteHelp(answerKey(stop));
  setAnswer(answerKey(stop), { revealed: true });
  if (wasOpen) showAnswer(stop, question);
}
