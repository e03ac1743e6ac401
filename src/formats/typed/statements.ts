// Statements of the form "sources, a joint, targets": `A -> B, C`, `A: B C`.
import { InputError } from "../../graph/errors";
import type { Draft } from "../draft/draft";
import { eachLine, visitEach, type TextLine } from "../text/lines";
import { isNumeric } from "../text/numbers";
import { noteJoinedItems } from "./chains";
import { checkBrackets, hideQuoted, insideBrackets, linkTo, listIn, nodeOf, showQuoted } from "./items";
import type { TypedItem } from "./items";
import { ARROW, DASH, directionOfJoint, type Joint } from "./joints";

/** The points on which a statement can be taken in two ways. */
export interface StatementManner {
  /** A single space separates names. */
  readonly spaces?: boolean;
  /** A number after a target is its weight. */
  readonly weights?: boolean;
}

const WEIGHED_SOURCE = "A source has a weight, which belongs after a target.";
const SENTENCE_END = /(?<!\b(?:St|Mrs?|Ms|Dr|Mt|Ft|Prof|No|vs|Jr))\.\s+|;/;

export function readStatements(text: string, joint: Joint, manner: StatementManner, draft: Draft): void {
  const splitter = new RegExp(`(${joint.pattern.source})`, joint.pattern.flags);
  const says = (piece: string): boolean => joint.pattern.test(piece);
  // An arrow to nothing is a slip, but where others lead to lists it is an empty list.
  const listsTargets = /[,{]/.test(text.slice(0, 10_000)) || joint !== ARROW;

  const chains: string[][] = [];
  const listers = new Set<string>();

  function readStatement(statement: string): void {
    const [first, ...rest] = statement.split(splitter);
    let sources = listIn(first, false);
    if (sources.some(({ weight }) => weight)) throw new InputError(WEIGHED_SOURCE);
    const chain = sources.slice(-1);
    if (rest.length > 0 && sources.length === 0) throw new InputError("A link has no source.");
    if (rest.length === 0 && sources.length > 1) return draft.clue("droppedLine", showQuoted(statement));
    for (const source of sources) nodeOf(source, draft);
    for (let at = 0; at < rest.length; at += 2) {
      const items = listIn(rest[at + 1], manner.spaces ?? false);
      const targets = manner.weights ? withWeights(items) : items;
      // The 1 of "Page 1" is no weight, if the targets are numbered too.
      const isWeighed = manner.weights && sources.some(isNumbered) && !targets.every(isNumbered);
      if (isWeighed) throw new InputError(WEIGHED_SOURCE);
      const goesOn = at + 2 < rest.length;
      if (targets.length === 0 && (goesOn || !listsTargets)) throw new InputError("A link has no target.");
      // In `A -> B, C, B -> C` the last name before an arrow starts anew; a single one, or a set, is in a chain.
      const isList = targets.length > 1 || /[\]}]\s*,/.test(rest[at + 1]);
      const anew = goesOn && isList && insideBrackets(rest[at + 1]) === undefined;
      const next = anew ? targets.splice(-1) : targets;
      if (manner.weights && targets.some(({ weight }) => weight === undefined)) draft.clue("ragged");
      if (draft.sampling && listers.has(sources[0].name)) draft.clue("sourceRepeats");
      if (draft.sampling && targets.length > 1) listers.add(sources[0].name);
      if (manner.weights && goesOn && !anew) throw new InputError("A chain has no place for weights.");
      if (!anew) chain.push(...targets.slice(0, 1));
      connect(sources, rest[at], targets, draft);
      sources = next;
    }
    if (draft.sampling && chain.length > 1) chains.push(chain.map(({ name }) => name));
  }

  checkBrackets(text);
  if (joint === DASH)
    draft.notice("One dash was taken to link from left to right; two link both ways.", "direction");
  visitEach(unwrapped(text, says), ({ content, offset }) => {
    draft.progress(offset / text.length);
    statementsIn(content, says).forEach(readStatement);
  });
  noteJoinedItems(chains, text, draft);
}

function connect(sources: TypedItem[], joint: string, targets: TypedItem[], draft: Draft): void {
  const direction = directionOfJoint(joint);
  draft.expectLinks(sources.length * targets.length);
  for (const source of sources)
    for (const target of targets) {
      // The 3 of `A -3-> B`.
      const weight = target.weight ?? /\d*\.?\d+(?:\/\d+)?/.exec(joint)?.[0];
      if (direction !== "reverse")
        linkTo(nodeOf(source, draft), { ...target, weight }, draft, direction === "both");
      else if (!draft.isBlank(target.name)) linkTo(nodeOf(target, draft), { ...source, weight }, draft);
    }
}

const isNumbered = ({ name }: TypedItem): boolean => /\s[\d.]+$/.test(name);

/** `B 3` or `B, 3`. */
function withWeights(items: readonly TypedItem[]): TypedItem[] {
  const weighed: TypedItem[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at];
    const [, name, weight = ""] = /^(.*\S)\s([^\s]+)$/.exec(item.name) ?? [];
    if (!item.weight && isNumeric(items[at + 1]?.name ?? ""))
      weighed.push({ ...item, weight: items[++at].name });
    else weighed.push(isNumeric(weight) ? { ...item, name, weight } : item);
  }
  return weighed;
}

/** A line of a PDF may end anywhere in a list. */
function* unwrapped(text: string, says: (piece: string) => boolean): Generator<TextLine> {
  const goesOn = (before: string, after: string): boolean =>
    !says(after) && (/(?:,|\sand)$/.test(before) || /^and\s/.test(after));
  let open: TextLine | undefined;
  for (const line of eachLine(text)) {
    if (/^(?:#|%|\/\/)\s/.test(line.content)) continue;
    const content = hideQuoted(line.content);
    if (open && open.content.length < 2000 && goesOn(open.content, content))
      open = { ...open, content: `${open.content} ${content}` };
    else {
      if (open) yield open;
      open = { ...line, content };
    }
  }
  if (open) yield open;
}

/** A semicolon or a full stop ends a statement if another follows; else it is in a list, or in a name. */
function statementsIn(line: string, says: (piece: string) => boolean): string[] {
  const statements: string[] = [];
  const pieces = line.split(new RegExp(`(${SENTENCE_END.source}|,(?=\\s*[^\\s,:]+:\\s*[^\\s\\d]))`));
  for (let at = 0; at < pieces.length; at += 2) {
    const starts = at === 0 || (says(pieces[at]) && says(statements[statements.length - 1]));
    if (starts) statements.push(pieces[at]);
    else statements[statements.length - 1] += pieces[at - 1] + pieces[at];
  }
  return statements.map((statement) => statement.trim()).filter(Boolean);
}
