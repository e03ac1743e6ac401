// Statements of the form "sources, a joint, targets": `A -> B, C`, "Page 1 links to pages 2 and 3", `A: B C`.
import { InputError } from "../../graph/errors";
import type { Draft } from "../draft/draft";
import { eachLine, namingLine, type TextLine } from "../text/lines";
import { isNumeric } from "../text/numbers";
import { noteJoinedItems } from "./chains";
import {
  checkBrackets,
  countedOut,
  hideQuoted,
  insideBrackets,
  linkTo,
  listIn,
  nodeOf,
  showQuoted,
  type TypedItem,
} from "./items";
import { DASH, directionOf, HAS_NO_LINKS, weightOn, type Joint } from "./joints";

/** The points on which a statement can be taken in two ways. */
export interface StatementManner {
  /** A single space separates names. */
  readonly spaces?: boolean;
  /** A number after a target is its weight. */
  readonly weights?: boolean;
  /** "Page" and "pages" are no part of a name. */
  readonly nouns?: boolean;
}

export const NOUN =
  /(?<![^\s,{(])(?:(?:the\s+)?(?:web\s?)?(?:page|node|site|paper|vertex|vertice)s?|(?:out-?)?links\s+(?:from|of))\s+(?=\S)/gi;
const FILLER =
  /(?<![^\s,])(?:both|only|also|back|while|whereas|but|finally|then|as well as|as well|too|to)(?![^\s,])/gi;
const OPENING = /^(?:suppose|assume|say|let|here|now|and)\s+(?:that\s+)?/i;
const SENTENCE_END = /(?<!\b(?:St|Mrs?|Ms|Dr|Mt|Ft|Prof|No|vs|Jr))\.\s+|;/;

/** Without "but not to C", and with "pages 2-4" in full. */
const spelledOut = (words: string): string =>
  words
    .replace(/[\s,]+(?:but|and) not\s.*/i, "")
    .replace(
      /(?<=\b(?:pages|nodes) )(\d{1,3}) ?(?:[-–]|through) ?(\d{1,3})\b/gi,
      (whole, from: string, to: string) => (Number(from) < Number(to) ? countedOut(from, to) : whole),
    );

export function readStatements(text: string, joint: Joint, manner: StatementManner, draft: Draft): void {
  const prose = joint.way === "sentences";
  const splitter = new RegExp(`(${joint.pattern.source})`, joint.pattern.flags);
  const says = (piece: string): boolean => joint.pattern.test(piece) || HAS_NO_LINKS.test(piece);
  // An arrow to nothing is a slip, but where others lead to lists it is an empty list.
  const listsTargets = /[,{]/.test(text.slice(0, 10_000)) || joint.way !== "arrows";

  const chains: string[][] = [];
  const listers = new Set<string>();

  function namesIn(written: string, spaces = manner.spaces ?? false): TypedItem[] {
    const plain = prose ? spelledOut(written).replace(OPENING, "").replace(FILLER, ",") : written;
    const items = listIn(manner.nouns ? plain.replace(NOUN, "") : plain, spaces);
    return manner.weights ? withWeights(items) : items;
  }

  function readStatement(statement: string): void {
    const [first, ...rest] = statement.replace(prose ? HAS_NO_LINKS : /^$/, "").split(splitter);
    let sources = namesIn(first, false);
    if (sources.some(({ weight }) => weight))
      throw new InputError("A source has a weight, which belongs after a target.");
    const chain = sources.slice(-1);
    if (rest.length > 0 && sources.length === 0) throw new InputError("A link has no source.");
    if (rest.length === 0 && !says(statement) && (prose || sources.length > 1))
      return draft.clue("droppedLine", showQuoted(statement));
    for (const source of sources) nodeOf(source, draft);
    for (let at = 0; at < rest.length; at += 2) {
      const targets = namesIn(rest[at + 1]);
      const goesOn = at + 2 < rest.length;
      if (targets.length === 0 && (goesOn || !listsTargets)) throw new InputError("A link has no target.");
      // In `A -> B, C, B -> C` the last name before an arrow starts anew; a single one, or a set, is in a chain.
      const anew = goesOn && targets.length > 1 && insideBrackets(rest[at + 1]) === undefined;
      const next = anew ? targets.splice(-1) : prose ? sources : targets;
      if (manner.weights && targets.some(({ weight }) => weight === undefined)) draft.clue("ragged");
      if (draft.sampling && listers.has(sources[0].name)) draft.clue("sourceRepeats");
      if (draft.sampling && targets.length > 1 && !prose) listers.add(sources[0].name);
      if (manner.weights && goesOn && !anew) throw new InputError("A chain has no place for weights.");
      if (!anew) chain.push(...targets.slice(0, 1));
      connect(sources, rest[at], targets, draft);
      sources = next;
    }
    if (draft.sampling && chain.length > 1) chains.push(chain.map(({ name }) => name));
  }

  checkBrackets(text);
  if (joint === DASH) draft.notice("One dash was taken to link from left to right; two link both ways.");
  let reached = 1;
  namingLine(
    () => reached,
    () => {
      for (const { content, line, offset } of unwrapped(text, says, prose)) {
        reached = line;
        draft.progress(offset / text.length);
        statementsIn(content, says, prose).forEach(readStatement);
      }
    },
  );
  noteJoinedItems(chains, text, draft);
}

function connect(
  sources: readonly TypedItem[],
  joint: string,
  targets: readonly TypedItem[],
  draft: Draft,
): void {
  const direction = directionOf(joint);
  draft.expectLinks(sources.length * targets.length);
  for (const source of sources)
    for (const written of targets) {
      const weight = written.weight ?? weightOn(joint);
      const others =
        /^(?:each other|one another)$/i.test(written.name) && sources.filter((other) => other !== source);
      for (const target of others || [/^itself$/i.test(written.name) ? source : written]) {
        if (direction !== "reverse")
          linkTo(nodeOf(source, draft), { ...target, weight }, draft, direction === "both");
        else if (!draft.isBlank(target.name)) linkTo(nodeOf(target, draft), { ...source, weight }, draft);
      }
    }
}

/** `B 3` or `B, 3`. */
function withWeights(items: readonly TypedItem[]): TypedItem[] {
  const weighed: TypedItem[] = [];
  for (const item of items) {
    const last = weighed.at(-1);
    const [, name, weight] = /^(.*\S)\s([^\s]+)$/.exec(item.name) ?? [];
    if (last && last.weight === undefined && isNumeric(item.name))
      weighed[weighed.length - 1] = { ...last, weight: item.name };
    else weighed.push(weight && isNumeric(weight) ? { ...item, name, weight } : item);
  }
  return weighed;
}

/** A line of a PDF may end anywhere in a list, and in a paragraph anywhere at all. */
function* unwrapped(text: string, says: (piece: string) => boolean, prose: boolean): Generator<TextLine> {
  const sentencesOf = (line: string): string[] => line.split(SENTENCE_END);
  const flows =
    prose &&
    text
      .slice(0, 10_000)
      .split(/[\r\n]/)
      .some((line) => sentencesOf(line.trim()).length > 1);
  const goesOn = (before: string, after: string): boolean =>
    flows
      ? !before.endsWith(".") && !(says(sentencesOf(before).at(-1) ?? "") && says(sentencesOf(after)[0]))
      : !says(after) && (/(?:,|\sand|\sto)$/.test(before) || /^(?:and|to)\s/.test(after));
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
function statementsIn(line: string, says: (piece: string) => boolean, prose: boolean): string[] {
  const statements: string[] = [];
  const pieces = line.split(
    new RegExp(
      `(${SENTENCE_END.source}|,?\\s+and(?=\\s+(?:[^\\s.]+\\s+){1,2}(?:has no|does not|is a))|,(?=\\s*[^\\s,:]+:\\s*[^\\s\\d]))`,
    ),
  );
  for (let at = 0; at < pieces.length; at += 2) {
    const starts =
      at === 0 ||
      (prose && pieces[at - 1] !== ";") ||
      (says(pieces[at]) && says(statements[statements.length - 1]));
    if (starts) statements.push(pieces[at]);
    else statements[statements.length - 1] += pieces[at - 1] + pieces[at];
  }
  return statements.map((statement) => statement.trim()).filter(Boolean);
}
