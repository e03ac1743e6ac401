// What one statement says: its sources, the joint after them, and a list of targets.
import type { Direction } from "../text/options";
import { holds, isListGap, isWord, stemOf, telling, type Statement, type TypedWords } from "./frames";
import { AND, BACKWARDS, FROM, LINK, NOT, TO, UNNAMED } from "./words";

export interface Said {
  readonly links: readonly (readonly [source: string, target: string, weight?: string])[];
  readonly sources: readonly string[];
  readonly lead: TypedWords;
  readonly joint: TypedWords;
  readonly tail: TypedWords;
  /** What must be the same in all statements, and the words with which this one lists its targets. */
  readonly frame: string;
  readonly and: readonly string[];
  readonly direction: Direction;
}

const WEIGHT = /^(?!\d)(?:[,([:=] )?(?:with )?(?:(?:weight|w|p) (?:[:=] )?)?(\d[\d./]*)(?= |$)/;

export const textOf = (words: TypedWords): string => words.map(({ text }) => text).join(" ");
export const keyOf = (gap: TypedWords): string =>
  telling(gap)
    .flatMap((word) => (FROM.test(word.text) ? [] : stemOf(word)))
    .join(" ");

/** Undefined unless it has that shape. Before the first statement's frame there may be any words. */
export function saidIn(statement: Statement, isFirst: boolean): Said | undefined {
  const names = statement.names.map(({ text }) => text);
  const weights = statement.gaps.map((gap, at) => (at > 1 && WEIGHT.exec(textOf(gap))) || []);
  const gaps = statement.gaps.map((gap, at) => gap.slice(weights[at][0]?.split(" ").length));
  const end = gaps[names.length];
  const mutual = /\b(?:each other|one another)\b/.test(textOf(end));
  const itself = holds(end, NOT) ? -1 : end.findIndex(({ text }) => text === "itself");
  if (itself >= 0) gaps.splice(names.push(names[0]) - 1, 1, end.slice(0, itself), end.slice(itself + 1));

  // The frame may be all before or after the names: "A, B ve C'ye bağlantı verir".
  const wordy = gaps.findIndex((gap, at) => at > 0 && !isListGap(gap));
  const at = mutual || (wordy > 0 && wordy < names.length && isListGap(gaps[names.length])) ? wordy : 1;
  if (names.length < 2 || at < 0) return undefined;
  const [lead, tail] = [gaps[0], mutual ? [] : gaps[names.length]];
  const isSpare = mutual ? /^(?:each|other|another)$/ : new RegExp(`^${names.length - at}$`);
  const joint = gaps[at].filter(({ text }) => !isSpare.test(text));
  const and = listedWith(gaps.slice(at + 1, -1), [...lead, ...joint, ...tail]);
  const repeats = new Set(names.slice(at)).size < names.length - at;
  if (!and || repeats || !isFrame(gaps.slice(1, at), joint, tail)) return undefined;

  const sources = names.slice(0, at);
  const links = sources.flatMap((source) =>
    names.flatMap((target, place) =>
      (mutual ? target !== source : place >= at) ? [[source, target, weights[place + 1]?.[1]] as const] : [],
    ),
  );
  const direction = directionOf(isFirst ? lead.slice(-4) : lead, joint, tail);
  return { links, sources, lead, joint, tail, and, direction, frame: `${keyOf(joint)}|${keyOf(tail)}` };
}

/** Whether these words only join the names: they deny nothing, and stand for no further names. */
function isFrame(betweenSources: readonly TypedWords[], joint: TypedWords, tail: TypedWords): boolean {
  const goesOn =
    holds([...joint, ...tail.slice(0, 1), ...tail.slice(-1)], AND) ||
    (tail[0]?.text === "," && tail.some(isWord));
  // An equation sums the ranks that come in, and a bracket may as well end a statement as join its halves.
  const isEquation = holds(joint, /=/) && joint.some(isWord);
  const isUnclear = betweenSources.some(
    (gap) => !holds(gap, /[,、،/+]/, AND) || holds([...gap, ...joint], /[()[\]]/),
  );
  return !goesOn && !isEquation && !isUnclear && !holds([...joint, ...tail], NOT, UNNAMED);
}

/** The words between the targets, beyond those of the frame. Undefined where they are more than a list has. */
function listedWith(gaps: readonly TypedWords[], frame: TypedWords): string[] | undefined {
  const repeated = new Set(frame.map(stemOf));
  const added = gaps.map((gap) => gap.filter((word) => !repeated.has(stemOf(word))));
  const and = added.map(keyOf).filter(Boolean);
  const operators = holds(frame, /=/) ? /[ <>=*←→+/-]/ : /[ <>=*←→-]/;
  const saysMore = (gap: TypedWords): boolean =>
    gap.filter(isWord).length > 3 || holds(gap, LINK, FROM, NOT, UNNAMED);
  const isMixed = new Set(gaps.map(({ length }) => length === 0)).size > 1;
  return isMixed || added.some(saysMore) || and.some((word) => operators.test(word)) ? undefined : and;
}

function directionOf(lead: TypedWords, joint: TypedWords, tail: TypedWords): Direction {
  const frame = [...lead, ...joint, ...tail];
  const marks = frame.flatMap(({ kind, text }) => (kind === "mark" ? text : [])).join("");
  if (/<.*>|↔|^[^<>+]*--[^<>+]*$/.test(marks) || holds(joint.slice(-1), /^with$/)) return "both";
  const lastOf = (words: TypedWords): string =>
    words.findLast(({ text }) => TO.test(text) || FROM.test(text))?.text ?? "";
  const turned =
    /<|←|\+-/.test(marks) ||
    holds(frame, BACKWARDS) ||
    FROM.test(lastOf(joint)) ||
    holds(tail, /^(?:から|에서)/) ||
    (TO.test(lastOf(lead).replace(/^(?:a|do)$/i, "")) && lastOf(joint) === "");
  return turned ? "reverse" : "forward";
}
