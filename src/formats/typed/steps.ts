// A program as steps, each with the values that it writes out, and the graph that they hold, if any.
import { isWritten, rowOf, shapeOf, vectorOf, type Shape, type TermLink } from "./shapes";
import {
  flat,
  isMark,
  literalOf,
  statementsOf,
  type CodeStatement,
  type CodeTerm,
  type Literal,
} from "./syntax";

export interface CodeStep extends CodeStatement {
  /** The variable that it sets. */
  readonly variable?: string;
  /** Its words outside brackets, and all its words. */
  readonly frame: string;
  readonly words: readonly string[];
  readonly values: readonly Literal[];
  readonly shape?: Shape;
}

type Meaning = Pick<CodeStep, "variable" | "values" | "shape">;

/** A call that takes links away, or only asks about them. */
export const ADDS_NOTHING =
  /\b(?:rem|rm|del|pop|discard|drop|erase|has|is|contains|print|assert|expect)|path|distance/i;

const wordsIn = (terms: readonly CodeTerm[]): string[] =>
  terms.flatMap(({ kind, text }) => (kind === "word" ? text : []));

export const stepsIn = (text: string): CodeStep[] =>
  statementsOf(text).flatMap(({ terms, conditional }) => {
    if (terms.length === 0) return [];
    const equals = terms.findIndex((term) => isMark(term, /^(?::?=|<-)$/));
    const frame = wordsIn(terms).join(" ");
    const meaning = declaration(terms, equals, frame) ?? call(terms, equals, frame) ?? { values: [] };
    return { terms, conditional, frame, words: wordsIn(flat(terms)), ...meaning };
  });

/** `int a[4][4] = …` declares a variable, and `a[4][4] = …` does not. */
function declaration(terms: readonly CodeTerm[], equals: number, frame: string): Meaning | undefined {
  const left = terms.slice(0, Math.max(equals, 0));
  const typed = left.findIndex((term) => isMark(term, /^:$/));
  const named = typed > 0 ? typed - 1 : left.findLastIndex(({ kind }) => kind === "word");
  if (named < 0 || !(typed > 0 || named === equals - 1 || left[named - 1]?.kind === "word")) return undefined;
  const [variable, value] = [left[named].text, literalOf(terms.slice(equals + 1))];
  // `E = {(1, 2), {2, 3}}` is set notation, which has rules of its own.
  const isSet = /(?:^| )[EL]$/.test(frame) && value?.term.text === "{";
  return value
    ? { variable, values: [value], shape: isSet ? undefined : shapeOf(value, variable) }
    : { variable, values: [] };
}

/** `g.add(1, 2)`, `g[1] = [2, 3]` or `VALUES (1, 2), (2, 3)`. Undefined where something would have to be computed. */
function call(terms: readonly CodeTerm[], equals: number, frame: string): Meaning | undefined {
  const left = equals < 0 ? terms : terms.slice(0, equals);
  const groups = left.filter(({ kind }) => kind === "group").map((group) => literalOf([group]));
  const assigned = equals < 0 ? [] : [literalOf(terms.slice(equals + 1))];
  const values = [
    ...groups.flatMap((group): readonly (Literal | undefined)[] => group?.items ?? [undefined]),
    ...assigned,
  ];
  const isComputed = (term: CodeTerm, at: number): boolean =>
    (isWritten(term) && at !== equals + 1) ||
    isMark(term, terms[at - 1]?.kind === "group" ? /^(?:[-+*/]=?|->?|>)$/ : /^[-+*/]=?$/);
  const isCallee = ({ kind, text, end }: CodeTerm, at: number): boolean =>
    kind === "word" &&
    terms[at + 1]?.kind === "group" &&
    (end === terms[at + 1].start || /^values$/i.test(text));
  // `In(1) = {2, 3}` is a textbook's notation.
  const isEquation =
    left.some(({ text }) => text === assigned[0]?.callee) ||
    (left.at(-1)?.text === "(" && assigned[0]?.term.text === "{");
  if (isEquation || terms.some(isComputed) || !terms.some(isCallee)) return undefined;
  if (!values.every((value) => value !== undefined)) return undefined;

  const given = values.filter(({ key, items, term }) => key ?? items ?? isWritten(term));
  const route = /add_(path|cycle|star)/.exec(frame)?.[1];
  if (route || ADDS_NOTHING.test(frame))
    return { values: given, shape: route ? along(route, given) : undefined };
  const rows = groups.flatMap((group) => (group?.items?.some(({ term }) => isWritten(term)) ? group : []));
  const links = rows.length > 1 && terms.some((term) => isMark(term, /,/)) ? undefined : rowOf(given);
  const whole = rows.length > 1 ? { items: rows } : { items: given, callee: frame.split(" ").pop() };
  return { values: given, shape: links ? { links } : shapeOf({ term: terms[0], ...whole }, frame) };
}

function along(route: string, [list]: readonly Literal[]): Shape | undefined {
  const names = list && vectorOf(list);
  const ends = names && (route === "cycle" ? [...names, names[0]] : names);
  return (
    ends && { links: ends.slice(1).map((name, at): TermLink => [ends[route === "star" ? 0 : at], name]) }
  );
}
