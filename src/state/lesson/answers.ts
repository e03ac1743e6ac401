// The reader's answers, and what stays hidden until a question is answered or given up.
import { create } from "zustand";
import { EXAMPLE_DOCS } from "../../content/examples";
import type { Doc } from "../../document/document";
import { withChanges } from "../../document/lesson/linkChanges";
import type { Stop } from "../../document/lesson/lesson";
import { writeLink } from "../../document/link/link";
import { digestOf } from "../../document/record";
import type { Question, Verdict } from "../../study/marking/question";
import { limitPlayhead } from "../playhead/playhead";
import { guidedPlace, stopAt, useWalk } from "./place";

export interface Try {
  readonly given: string;
  readonly right: boolean;
}

export interface Answer {
  /** What was typed or picked, as text. */
  readonly given: string;
  readonly verdict?: Verdict;
  /** The reader has asked to see it, which frees what was hidden. */
  readonly revealed?: boolean;
  /** Those that were checked, up to the first that was right. */
  readonly tries: readonly Try[];
  /** The answer was shown before the reader had found it. */
  readonly helped?: boolean;
  /** It was stored by a release that kept no tries, so there may have been more. */
  readonly uncounted?: boolean;
}

/** By `answerKey`. */
export const useAnswers = create<Readonly<Record<string, Answer | undefined>>>(() => ({}));

const digests = new WeakMap<Stop, string>();

/** By what the stop holds, so that an answer outlives a reload but not a change to its question. */
function stopKey(stop: Stop): string {
  if (stop.storedAs) return stop.storedAs.split("/")[0];
  const { doc, view } = stop;
  // Making a claim of some words leaves the question as it was.
  const words = stop.words.replace(/\[([^[\]]*)\]\(#claim=[^()]*\)/g, "$1");
  const scene = (): string =>
    writeLink({ ...doc, positions: new Map() }, { ask: view.ask }, EXAMPLE_DOCS) ?? doc.title;
  const digest = digests.get(stop) ?? digestOf(scene() + words);
  digests.set(stop, digest);
  return digest;
}

/** `choice` tells a stop's multiple-choice questions apart. */
export const answerKey = (stop: Stop, choice?: number): string =>
  stop.storedAs ?? `${stopKey(stop)}/${choice ?? "ask"}`;

export const setAnswer = (key: string, change: Partial<Answer>): void =>
  useAnswers.setState((all) => ({ [key]: { given: "", tries: [], ...all[key], ...change } }));

const isFound = (answer?: Answer): boolean => answer?.tries.some(({ right }) => right) ?? false;

/** Checking the same answer again is no new try. */
export function noteTry(key: string, latest: Try): void {
  const answer = useAnswers.getState()[key];
  const tries = answer?.tries ?? [];
  const isRepeat = tries.at(-1)?.given === latest.given && !latest.right;
  if (!isFound(answer) && !isRepeat) setAnswer(key, { tries: [...tries, latest] });
}

export function noteHelp(key: string): void {
  if (!isFound(useAnswers.getState()[key])) setAnswer(key, { helped: true });
}

const keysOf = (stop: Stop, all = useAnswers.getState()): string[] =>
  Object.keys(all).filter((key) => key.startsWith(stopKey(stop)));

/** Opens the stop's questions again. The tries that were made still count. */
export function clearAnswers(stop: Stop): void {
  for (const key of keysOf(stop)) setAnswer(key, { given: "", verdict: undefined, revealed: false });
}

export function forgetAnswers(stops: readonly Stop[]): void {
  const gone = new Set(stops.flatMap((stop) => keysOf(stop)));
  useAnswers.setState(
    (all) => Object.fromEntries(Object.entries(all).filter(([key]) => !gone.has(key))),
    true,
  );
}

/** Whether the stop has been answered, and rightly wherever it was. */
export function isSolved(stop: Stop, all = useAnswers.getState()): boolean {
  const keys = keysOf(stop, all);
  return keys.length > 0 && keys.every((key) => all[key]?.verdict?.right);
}

/** The stop's question, while it is neither answered nor given up. */
export function openQuestion(stop: Stop, all = useAnswers.getState()): Question | undefined {
  const answer = all[answerKey(stop)];
  return answer?.verdict?.right || answer?.revealed ? undefined : stop.view.ask;
}

/** The last step that may be seen: the scene's own, if that comes before the one asked about. It is −1 for step 0. */
export function lastStepSeen(stop: Stop, all = useAnswers.getState()): number | undefined {
  const question = openQuestion(stop, all);
  if (!question || question.kind === "lift") return undefined;
  const { at = 0 } = stop.view;
  return question.step === "end" ? 0 : Math.min(question.step - 1, at === "end" ? Infinity : at);
}

/** The document, with the links that the reader has changed to lift a page. */
export function withAnswer(stop: Stop, doc: Doc): Doc {
  const given = stop.view.ask?.kind === "lift" ? useAnswers.getState()[answerKey(stop)]?.given : undefined;
  try {
    return given ? { ...doc, graph: withChanges(stop.doc.graph, given) } : doc;
  } catch {
    // It was left half typed.
    return doc;
  }
}

export function startQuestions(): void {
  function hold(): void {
    const place = guidedPlace();
    const limit = place && lastStepSeen(stopAt(place));
    limitPlayhead(limit === undefined ? limit : Math.max(0, limit));
  }
  useWalk.subscribe(hold);
  useAnswers.subscribe(hold);
}
