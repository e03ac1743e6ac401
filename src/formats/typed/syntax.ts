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
  for (const found of text.matchAll(TERM)) {
    const { 0: whole, 1: comment, 2: double, 3: single, 4: number, 5: word, index } = found;
    if (comment) continue;
    const [string, end, group] = [double ?? single, index + whole.length, open[open.length - 1]];
    if (/^[)\]}]$/.test(whole)) {
      if (open.length > 1) (open.pop() as CodeTerm).end = end;
      continue;
    }
    const bare = word ? "word" : /^[([{]$/.test(whole) ? "group" : "mark";
    const kind = string !== undefined ? "string" : number ? "number" : bare;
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
    const isMain = flat(own).some(({ text }) => text === "__name__");
    if (/^(?:for|foreach|while|if|else|elif)$/.test(own[0].text) && !isMain)
      block = Math.min(block, indentOf(own[0]));
    const within = conditional || block < Infinity;
    const isBody = ({ kind, text, inside }: CodeTerm, at: number): boolean =>
      kind === "group" &&
      text === "{" &&
      (own[at - 1]?.text === "(" || inside.some((each) => isMark(each, /;/)));
    const body = own.findIndex(isBody);
    if (body < 0) return { terms: own, conditional: within };
    const rest = [own[body].inside, own.slice(body + 1)].flatMap((each) => statementsOf(text, each, within));
    return [{ terms: own.slice(0, body), conditional: within }, ...rest];
  });
}

/** Undefined where it would have to be computed. */
export function literalOf(terms: readonly CodeTerm[]): Literal | undefined {
  const term = terms[terms.length - 1];
  const hasKey = terms.length > 2 && terms[0].kind !== "group" && terms[1].kind !== "string";
  if (hasKey && /^(?::|=|=>|->|to)$/.test(terms[1].text)) {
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
    const breaks = inside.some((term) => isMark(term, /[,;]/)) ? /;/ : /\n/;
    const rows = splitAt(inside, (term) => isMark(term, breaks)).map((row) =>
      row.flatMap((term) => (term.kind === "mark" ? [] : { term })),
    );
    return rows.length > 1 ? rows.map((items) => ({ term: group, items })) : (rows[0] ?? []);
  }
  const items = splitAt(inside, (term) => isMark(term, /[,;]/)).map(
    (terms) => literalOf(terms) ?? settingOf(terms),
  );
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** A setting such as `create_using=nx.DiGraph` is no part of the value. */
function settingOf([key, equals, ...value]: readonly CodeTerm[]): Literal | undefined {
  const isSetting =
    key.kind === "word" && isMark(equals, /^=$/) && flat(value).every(({ kind }) => kind !== "number");
  return isSetting && value.length > 0 ? { key, term: value[0] } : undefined;
}
