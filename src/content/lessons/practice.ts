// The practice lesson: the stops of practice.md, over and over, each time on a new graph like its own.
import { joinPairs } from "../../document/link/pairs";
import type { Level } from "../../document/link/lessonKeys";
import { readLink } from "../../document/link/link";
import { writeArrows } from "../../formats/grammars/arrowText";
import { seededRandom } from "../../graph/random";
import { writeQuestion } from "../../study/marking/question";
import { exerciseLike } from "../../study/practice/exercise";
import { EXAMPLE_DOCS } from "../examples";
import patterns from "./practice.md?raw";
import { FIRST_DOC } from "./read";

/** Exercises come in rounds of this many. */
export const ROUND = 10;

const PATTERN = /^## Level (\d): (.+)\n\n\[scene\]\(#(.+)\)\n([^]+?)(?=\n## |(?![^]))/gm;

/** The same level and seed give the same exercises, however many are asked for. */
export function practiceText(level: Level, seed: number, count: number): string {
  const ofLevel = [...patterns.matchAll(PATTERN)].filter(([, own]) => own === level);
  const random = seededRandom(seed * 3 + Number(level));
  const stops = Array.from({ length: count }, (_, index) => {
    const [, , title, fragment, words] = ofLevel[index % ofLevel.length];
    const { doc, view } = readLink(fragment, EXAMPLE_DOCS, FIRST_DOC);
    if (!view.ask) throw new Error(`The exercise "${title}" asks nothing.`);
    const { graph, question } = exerciseLike({ graph: doc.graph, question: view.ask }, doc.settings, random);
    const pairs = new URLSearchParams(fragment);
    pairs.set("edges", writeArrows(graph, ","));
    pairs.set("ask", writeQuestion(question));
    return `## ${title}\n\n[scene](#${joinPairs([...pairs]).replaceAll("%3E", ">")})\n${words}`;
  });
  return [`# Practice, level ${level}\n`, ...stops].join("\n");
}
