// What most programming languages share: comments, strings, brackets and statements. Nothing is run.
import { InputError } from "../../graph/errors";
import { checkDepth } from "../text/lines";

export interface CodeTerm {
  readonly kind: "string" | "number" | "word" | "mark" | "group";
  /** Of a group, its opening bracket. */
  readonly text: string;
  readonly inside: CodeTerm[];
  readonly start: number;
  end: number;
}

export interface CodeStatement {
  readonly terms: readonly CodeTerm[];
  /** In a loop or a branch. */
  readonly conditional: boolean;
}

/** A written-out value: a name or number, or a list of values, which a call such as `List.of(…)` may hold. */
export interface Literal {
  readonly key?: CodeTerm;
  readonly term: CodeTerm;
  readonly items?: readonly Literal[];
  readonly callee?: string;
}

const TERM =
  /("""[^]*?"""|'''[^]*?'''|\/\*[^]*?\*\/|\(\*[^]*?\*\)|(?:#|\/\/|(?<![\w*])%(?![*\w]+%)|^[ \t]*-- ).*|^(?:>>>|\.\.\.) |\.\.\.[ \t]*\n)|(?:"((?:[^"\\\n]|\\.)*)"|(?<![\w\])])'((?:[^'\\\n]|\\.)*)')|(-?(?:\d+(?:\.\d*)?|\.\d+)(?:e-?\d+)?(?: ?\/ ?\d+\.?\d*)?)[Lf]?(?![\p{L}\d_])|([\p{L}\d_$]+!?)|<-|->|=>|[-+*/=!<>:]=|\S|\n/gmu;

function termsIn(text: string): CodeTerm[] {
  const open: CodeTerm[] = [{ kind: "group", text: "", inside: [], start: 0, end: 0 }];
  for (const { 0: whole, 1: comment, 2: double, 3: single, 4: number, 5: word, index } of text.matchAll(
    TERM,
  )) {
    if (comment) continue;
    const [string, end, group] = [double ?? single, index + whole.length, open[open.length - 1]];
    if (/^[)\]}]$/.test(whole)) {
      if (open.length > 1) (open.pop() as CodeTerm).end = end;
      continue;
    }
    const kind =
      string !== undefined
        ? "string"
        : number
          ? "number"
          : word
            ? "word"
            : /^[([{]$/.test(whole)
              ? "group"
              : "mark";
    const written = string?.replace(/\\(["'\\])/g, "$1") ?? number?.replace(/ |\.0*(?= ?\/|$)/g, "") ?? whole;
    const term: CodeTerm = { kind, text: written, inside: [], start: index, end };
    group.inside.push(term);
    if (kind === "group") checkDepth(open.push(term));
  }
  if (open.length > 1) throw new InputError("A bracket is opened and never closed; the text may be cut off.");
  return open[0].inside;
}

export const isMark = (term: CodeTerm | undefined, marks: RegExp): boolean =>
  term?.kind === "mark" && marks.test(term.text);
export const flat = (terms: readonly CodeTerm[]): CodeTerm[] =>
  terms.flatMap((term) => [term, ...flat(term.inside)]);

function splitAt(terms: readonly CodeTerm[], ends: (term: CodeTerm, at: number) => boolean): CodeTerm[][] {
  const parts: CodeTerm[][] = [[]];
  terms.forEach((term, at) =>
    ends(term, at) ? parts.push([]) : term.text === "\n" || parts[parts.length - 1].push(term),
  );
  return parts.filter(({ length }) => length > 0);
}

export function statementsOf(text: string, terms = termsIn(text), conditional = false): CodeStatement[] {
  const indentOf = ({ start }: CodeTerm): number => start - text.lastIndexOf("\n", start - 1);
  const ends = (term: CodeTerm, at: number): boolean =>
    isMark(term, /;/) ||
    (isMark(term, /\n/) &&
      !isMark(terms[at - 1], /^[,=]$|<-/) &&
      !/^values$/i.test(terms[at - 1]?.text) &&
      terms[at + 1]?.text !== "{");
  let block = Infinity;
  return splitAt(terms, ends).flatMap((own) => {
    if (indentOf(own[0]) <= block) block = Infinity;
    if (
      /^(?:for|foreach|while|if|else|elif)$/.test(own[0].text) &&
      !flat(own).some(({ text }) => text === "__name__")
    )
      block = Math.min(block, indentOf(own[0]));
    const within = conditional || block < Infinity;
    const body = own.findIndex(
      (term, at) =>
        term.kind === "group" &&
        term.text === "{" &&
        (own[at - 1]?.text === "(" || term.inside.some((each) => isMark(each, /;/))),
    );
    return body < 0
      ? [{ terms: own, conditional: within }]
      : [
          { terms: own.slice(0, body), conditional: within },
          ...statementsOf(text, own[body].inside, within),
          ...statementsOf(text, own.slice(body + 1), within),
        ];
  });
}

/** Undefined where it would have to be computed. */
export function literalOf(terms: readonly CodeTerm[]): Literal | undefined {
  const term = terms[terms.length - 1];
  if (
    terms.length > 2 &&
    terms[0].kind !== "group" &&
    terms[1].kind !== "string" &&
    /^(?::|=|=>|->|to)$/.test(terms[1].text)
  ) {
    const value = literalOf(terms.slice(2));
    return value && !value.key ? { ...value, key: terms[0] } : undefined;
  }
  const before = terms.slice(0, -1);
  if (term?.kind !== "group") return terms.length === 1 && term.kind !== "mark" ? { term } : undefined;
  const isType = (each: CodeTerm): boolean =>
    each.kind === "word" ||
    isMark(each, /^[.:<>,@]$/) ||
    (each.text === "[" && each.inside.every(({ text }) => /^(?:string|int)$/i.test(text)));
  if (!before.every(isType)) return undefined;
  const items = itemsOf(term);
  return items && { term, items, callee: before.findLast(({ kind }) => kind === "word")?.text };
}

/** MATLAB has spaces between the entries of a row, and a semicolon or a line end between rows. */
function itemsOf(group: CodeTerm): Literal[] | undefined {
  const { inside } = group;
  if (inside.every((term) => term.kind === "number" || term.kind === "string" || isMark(term, /^[,;\n]$/))) {
    const breaks = inside.some((term) => isMark(term, /;/))
      ? /;/
      : inside.some((term) => isMark(term, /,/))
        ? /;/
        : /\n/;
    const rows = splitAt(inside, (term) => isMark(term, breaks)).map((row) =>
      row.flatMap((term) => (term.kind === "mark" ? [] : { term })),
    );
    return rows.length > 1 ? rows.map((items) => ({ term: group, items })) : (rows[0] ?? []);
  }
  const items = splitAt(inside, (term) => isMark(term, /,/)).map(
    // A setting such as `create_using=nx.DiGraph` is no part of the value.
    (terms) =>
      literalOf(terms) ??
      (terms[0].kind === "word" &&
      isMark(terms[1], /^=$/) &&
      flat(terms).every(({ kind }) => kind !== "number")
        ? { key: terms[0], term: terms[2] }
        : undefined),
  );
  return items.every((item) => item !== undefined) ? items : undefined;
}
