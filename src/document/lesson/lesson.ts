// A lesson, whatever it was read from. A stop is a link and some words.
import { InputError } from "../../graph/errors";
import type { Claimed } from "../../study/claims/claim";
import type { Printed } from "../../study/printed/printedTypes";
import type { Doc } from "../document";
import type { LinkView, ShownPart } from "../link/view";
import { lessonInPage } from "../savedPage";

/** Something in a stop's words that is checked once the lesson has been read. */
export interface OnLine<Item> {
  readonly line: number;
  readonly item: Item;
}

export interface Stop {
  /** What a link calls it. */
  readonly name: string;
  readonly title: string;
  /** The title of the part of the lesson that it belongs to. */
  readonly part?: string;
  /** Markdown. */
  readonly words: string;
  readonly doc: Doc;
  readonly view: LinkView;
  /** A source's numbers, to be set beside the live ones. */
  readonly printed?: readonly Printed[];
  /** The fragments of the links in its words that are buttons. */
  readonly actions?: readonly string[];
  readonly claims?: readonly OnLine<Claimed>[];
  /** In TeX. */
  readonly formulas?: readonly OnLine<string>[];
  /** The key under which an earlier release stored the answer to this same question. */
  readonly storedAs?: string;
  /** What is wrong with it as written. Each names the stop and the line. */
  readonly slips?: readonly string[];
  /** What the format allows, but may not do what its author meant. Only the author is told. */
  readonly warnings?: readonly string[];
}

export interface Lesson {
  readonly title: string;
  readonly stops: readonly Stop[];
}

export const slipAt = (index: number, line: number, slip: string): string =>
  `Stop ${index + 1}, line ${line}: ${slip}`;

/** A name for each title, in lower case with hyphens. None is a number, and no two are the same. */
export function stopNamer(): (title: string) => string {
  const taken = new Set<string>();
  return (title) => {
    const words =
      title
        .normalize("NFC")
        .toLowerCase()
        .replace(/['’]/g, "")
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const joined = words.slice(0, 8).join("-");
    const plain = /^\d*$/.test(joined) ? ["stop", ...words].join("-") : joined;
    let name = plain;
    for (let count = 2; taken.has(name); count++) name = `${plain}-${count}`;
    taken.add(name);
    return name;
  };
}

export const JSON_FORMAT = "pagerank-explorer-lesson";

export const MOST_STOPS = 200;
const MOST_BYTES = 2 ** 20;

export function checkStopCount(count: number): void {
  if (count > MOST_STOPS)
    throw new InputError(`A lesson may have ${MOST_STOPS} stops at most, and this one has ${count}.`);
}

export function checkLessonSize(text: string): void {
  if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES)
    throw new InputError("A lesson may be 1 MB at most, and this one is larger.");
}

/** Plain text, as Markdown that shows just that text. */
export const asMarkdown = (text: string): string =>
  text
    .trim()
    .replace(/[!-/:-@[-`{-~]/g, "\\$&")
    .replace(/[ \t]*\r?\n[ \t]*/g, "  \n");

/** A question's stop shows nothing that holds its answer from the start: no pinned ranks, and no limit solved directly. */
export function sceneFor(doc: Doc, { ask }: LinkView): Doc {
  if (!ask || ask.kind === "lift") return doc;
  const stepped = <Run extends Pick<Doc, "settings">>(run: Run): Run =>
    run.settings.solver === "algebraic" ? { ...run, settings: { ...run.settings, solver: "power" } } : run;
  return { ...stepped(doc), kept: doc.kept.map(stepped), pinned: undefined };
}

/** A scene that names none shows the table, and the chart if it names one. */
export function partsOf({ show, tab, ask }: LinkView): readonly ShownPart[] {
  const parts = show ?? ["ranks", ...(tab ? (["chart"] as const) : [])];
  return ask?.kind === "lift" ? [...parts, "draw"] : parts;
}

export const isJson = (text: string): boolean => /^\s*\{/.test(text);

/** Whether the text is meant as a lesson, even one that cannot be read. A saved page that holds one is one. */
export function isLesson(text: string): boolean {
  // A large graph is spared from being searched whole.
  const start = text.slice(0, 2 * MOST_BYTES);
  if (isJson(start))
    return new RegExp(`"format"\\s*:\\s*"${JSON_FORMAT}"`).test(start) || hasOnlyStops(start);
  return /^<!doctype html>/i.test(start) ? lessonInPage(text) !== undefined : isMarkdownLesson(start);
}

const hasOnlyStops = (text: string): boolean =>
  /"stops"\s*:\s*\[\s*\{\s*"title"/.test(text) && !/"(?:nodes|links|edges|elements)"\s*:\s*[[{]/.test(text);

const STOP_HEADING = /^ {0,3}(?:##[ \t]|-{3,}[ \t]*$)/m;
const TITLE = /^\ufeff? {0,3}#[ \t]/m;
const SCENE_LINK = /\]\(<?#[\w.-]+=|\]\([^\s#]{0,500}#(?:\S*&)?(?:edges|example|z)=/;
const PASTED_LINK = /^(?:[^\s#]{0,500})#(?:\S*&)?(?:edges|example|z)=\S+[ \t]*$/m;
const TASK = /^\s{0,3}[-*+] \[[ xX]\] /m;
const SENTENCE = /^\p{L}[^\s>]*(?: [^\s>]+){3,}[.?!:][ \t]*$/mu;

/** Graph files have comments that look like headings, so it takes more than those: a scene, a task list, or prose and no links. */
function isMarkdownLesson(text: string): boolean {
  if (!STOP_HEADING.test(text) && !TITLE.test(text)) return false;
  const body = text.replace(/^\ufeff? {0,3}#+[ \t].*$/gm, "").replaceAll("\r", "");
  if (SCENE_LINK.test(body) || PASTED_LINK.test(body)) return true;
  if (!STOP_HEADING.test(text)) return false;
  const lines = body.split("\n", 200).filter((line) => line.trim() !== "");
  return (
    TASK.test(body) ||
    (!/[>→]/.test(body) && lines.filter((line) => SENTENCE.test(line)).length * 2 > lines.length)
  );
}
