// Like statements: where sentences repeat one frame, what varies is the names. This tells a statement's parts apart.

import { AND, ASIDE, FROM, LINK, NOT, NOUN, TO, UNNAMED, type TypedWord } from "./words";

export type TypedWords = readonly TypedWord[];

/** Names, and the words before, between and after them: there is one gap more than names. */
export interface Statement {
  readonly names: TypedWords;
  readonly gaps: readonly TypedWords[];
}

export const holds = (words: TypedWords, ...sorts: RegExp[]): boolean =>
  words.some(({ text }) => sorts.some((sort) => sort.test(text)));
export const stemOf = ({ text }: TypedWord): string => text.toLowerCase().slice(0, 4);
export const isWord = ({ kind }: TypedWord): boolean => kind !== "mark";
export const wordsOf = ({ names, gaps }: Statement): TypedWord[] =>
  gaps.flatMap((gap, at) => [...gap, ...names.slice(at, at + 1)]);

const AFTER_ARTICLE = /^(?:small|tiny|simple|graph)$/;
const PUNCTUATION = /^[,.;:!、。।؛،()[\]{}]$/;
/** What is left of a gap without the words and marks that may come and go. */
export const telling = (gap: TypedWords): TypedWord[] =>
  gap.filter((word) => !holds([word], PUNCTUATION, ASIDE, NOUN, LINK, TO, AND));
export const isListGap = (gap: TypedWords): boolean => telling(gap).length === 0 && !holds(gap, LINK);

/** Among the names a, b and c, an "a" or "e" is one too, except where it leads to a name or a noun as a small word does. */
export function withSmallLetters(written: TypedWords): TypedWord[] {
  const words = [...written];
  const isSmall = ({ text, kind }: TypedWord): boolean => kind === "plain" && /^[a-z]$/.test(text);
  const sure = words.filter((word) => isSmall(word) && !holds([word], AND, TO));
  const capitals = new Set(words.filter(({ kind }) => kind === "letter").map(stemOf));
  if (new Set(sure.map(stemOf)).size < Math.max(2, capitals.size)) return words;
  // A verb that takes one takes it every time.
  const isPreposition = (at: number, before = written[at - 1]?.text ?? ""): boolean =>
    before !== "to" &&
    (before.length < 2 ||
      written.every(({ text }, place) => text !== before || written[place + 1]?.text === "a"));
  for (let at = words.length - 1; at >= 0; at--) {
    const [word, next] = [words[at], words.slice(at + 1, at + 2).filter(({ startsLine }) => !startsLine)];
    const isArticle = word.text === "a" && holds(next, NOUN, AFTER_ARTICLE, /^(?:link|edge)$/);
    const leads =
      next[0]?.kind === "letter" && (AND.test(word.text) || (word.text === "a" && isPreposition(at)));
    if (isSmall(word) && !isArticle && !leads) words[at] = { ...word, kind: "letter" };
  }
  return words;
}

/** With `flowing`, sentences run on across line ends. */
export function sentencesIn(words: TypedWords, flowing: boolean): TypedWord[][] {
  const sentences: TypedWord[][] = [];
  words.forEach((word, at) => {
    const before = words[at - 1];
    const wraps = at > 0 && holds([before], /^[,、]$/, AND, TO) && before.kind !== "letter";
    const ended = at === 0 || (before.kind === "mark" && /[.;?!。।؛]/.test(before.text) && word.text !== "(");
    const opensAgain =
      before?.text === "," && FROM.test(word.text) && word.text === sentences.at(-1)?.[0].text;
    if (ended || opensAgain || (word.startsLine && !flowing && !wraps)) sentences.push([]);
    sentences[sentences.length - 1].push(word);
  });
  return sentences;
}

/** A sentence holds a further statement wherever its verb comes again. */
export function statementsIn(sentence: TypedWords, isName: (word: TypedWord) => boolean): Statement[] {
  const names: TypedWord[] = [];
  const gaps: TypedWord[][] = [[]];
  for (const word of sentence) {
    const [last, gap] = [names[names.length - 1], gaps[names.length]];
    if (!isName(word)) gap.push(word);
    else if (last?.kind === "capital" && gap.length === 0 && !word.startsLine)
      names[names.length - 1] = { ...last, text: `${last.text} ${word.text}` };
    else gaps[names.push(word)] = [];
  }
  const joint = gaps.findIndex((gap, at) => at > 0 && !isListGap(gap));
  const [verb] = telling(gaps[joint] ?? []);
  const lead = gaps[0].filter((word) => !holds([word], NOUN)).slice(-1);
  const opener = names.length > 2 && holds(lead, FROM) && lead[0];
  const has = (gap: TypedWords, wanted?: TypedWord): boolean =>
    gap.some((word) => wanted && stemOf(word) === stemOf(wanted));
  function saysAgain(gap: TypedWords, at: number): boolean {
    if (opener) return at > 1 && has(gaps[at - 1], opener);
    if (joint < 0 || at <= joint) return false;
    if (at === joint + 1) return holds(gaps[joint], NOT) && holds(gaps[joint], /^,$/);
    return holds(gap, NOT) || (at < names.length && (holds(gap, LINK) || has(gap, verb)));
  }
  const next = gaps.findIndex(saysAgain) - 1;
  if (next < 0) return [{ names, gaps }];
  const between = gaps[next];
  const cut = between.findLastIndex(({ text }) => /^[,、،]$/.test(text) || AND.test(text)) + 1;
  const tail = between.slice(0, cut).filter((word) => isWord(word) && !AND.test(word.text));
  const rest = wordsOf({ names: names.slice(next), gaps: [between.slice(cut), ...gaps.slice(next + 1)] });
  const known = new Set(names);
  return [
    { names: names.slice(0, next), gaps: [...gaps.slice(0, next), tail] },
    ...statementsIn(rest, (word) => known.has(word)),
  ];
}

type NameTest = (word: TypedWord) => boolean;

/** Ways to tell names from the frame: by a kind that no frame has, or else by standing first in their statements. */
export function nameTests(sentences: readonly TypedWords[]): NameTest[] {
  const all = sentences.flat();
  const isArticle = ([first, ...rest]: TypedWords): boolean =>
    first.text === "A" && holds(rest.slice(0, 1), NOUN, AFTER_ARTICLE);
  const weights = all.filter((_, at) => all[at - 1]?.text === "weight" || /^\d+[./]/.test(all[at].text));
  const others = new Set([...sentences.filter(isArticle).map(([first]) => first), ...weights]);
  const byKind =
    (kind: string): NameTest =>
    (word) =>
      word.kind === kind && !others.has(word);
  return [...["quoted", "letter", "number"].map(byKind), byCapital(sentences), ...byPlace(sentences)];
}

/** A sentence's first word has its capital anyway, so it must be followed as the names are. */
function byCapital(sentences: readonly TypedWords[]): NameTest {
  const all = sentences.flat();
  const isProper = (word: TypedWord): boolean =>
    word.kind === "capital" && !holds([word], NOUN, /rank/i, /^From$/);
  const names = new Set(sentences.flatMap((each) => each.slice(1).filter(isProper)).map(({ text }) => text));
  const after = all.filter((word, at) => names.has(all[at - 1]?.text) && !isListGap([word])).map(stemOf);
  for (const [first, next] of sentences)
    if (isProper(first) && next && after.includes(stemOf(next))) names.add(first.text);
  return ({ kind, text }) => kind === "capital" && names.has(text);
}

/** The statements are the sentences with the commonest word, or the next: an introduction may speak of pages too. */
function byPlace(sentences: readonly TypedWords[]): NameTest[] {
  const all = sentences.flat();
  const rows = sentences.filter((each) => each.at(-1)?.text !== ":").map((each) => each.filter(isWord));
  const affirming = rows.filter((row) => row.length > 1 && !holds(row, NOT));
  const stems = new Set(all.filter(({ kind }) => kind === "plain" || kind === "capital").map(stemOf));
  const [most = [], ...others] = [...stems]
    .map((stem) => affirming.filter((row) => row.some((word) => stemOf(word) === stem)))
    .sort((a, b) => b.length - a.length);
  const next = others.find(({ length }) => length < most.length && length >= Math.max(3, most.length - 2));
  return [most, next].flatMap((statements) => (statements?.length ? bySources(statements, rows, all) : []));
}

/** What stands first, or where the statements first differ, is a name, and so is what looks like those. */
function bySources(
  statements: readonly TypedWords[],
  rows: readonly TypedWords[],
  all: TypedWords,
): NameTest[] {
  const varying = statements[0].findIndex(({ text }, at) => statements.some((row) => row[at]?.text !== text));
  const isInAll = (text: string): boolean =>
    statements.length > 1 && statements.every((row) => row.some((word) => word.text === text));

  return [...new Set([Math.max(varying, 0), 0])].map((place) => {
    const heads = statements.flatMap((row) => row[place] ?? []);
    const names = new Set(heads.map(({ text }) => text));
    const hasKind = (word?: TypedWord): boolean => heads.some(({ kind }) => kind === word?.kind);
    function isOfFrame(word: TypedWord): boolean {
      const at = all.indexOf(word);
      const [before, after] = [all[at - 1], all[at + 1]];
      const touches =
        (names.has(before?.text) && !word.startsLine) || (names.has(after?.text) && !after.startsLine);
      const isKnown = holds([word], AND, ASIDE, NOUN, TO, FROM, LINK, /^itself$/) || isInAll(word.text);
      return (
        word.kind === "plain" &&
        [before, after].some((other) => other && isWord(other)) &&
        (touches || isKnown)
      );
    }
    function looksLikeOne(word: TypedWord): boolean {
      if (word.kind === "capital") return !NOUN.test(word.text);
      if (word.kind !== "plain") return word.kind !== "number" || hasKind(word);
      return hasKind(word) && heads.some(({ text }) => /\w/.test(text) === /\w/.test(word.text));
    }
    const frame = new Set(
      statements
        .flat()
        .filter(isOfFrame)
        .map(({ text }) => text),
    );
    const lead = new Set(statements[0].slice(0, place).map(stemOf));
    for (const word of statements.flat().filter(looksLikeOne))
      if (!frame.has(word.text) && !lead.has(stemOf(word)) && !UNNAMED.test(word.text)) names.add(word.text);
    // One that a sentence of its own calls a dead end may be named nowhere else.
    const alone = rows.flatMap((row) =>
      holds(row, NOT) && hasKind(row[place]) && !NOT.test(row[place].text) ? row[place] : [],
    );
    return (word) => isWord(word) && (names.has(word.text) || alone.includes(word));
  });
}
