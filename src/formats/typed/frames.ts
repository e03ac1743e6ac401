// Like statements: where sentences repeat one frame, what varies is the names. This tells a statement's parts apart.
import type { Direction } from "../text/options";
import { AND, ASIDE, BACKWARDS, FROM, LINK, NOT, NOUN, TO, UNNAMED, type TypedWord } from "./words";

/** Names, and the words before, between and after them: there is one gap more than names. */
export interface Statement {
  readonly names: readonly TypedWord[];
  readonly gaps: readonly (readonly TypedWord[])[];
}

export const holds = (words: readonly TypedWord[], ...sorts: RegExp[]): boolean =>
  words.some(({ text }) => sorts.some((sort) => sort.test(text)));
export const stemOf = ({ text }: TypedWord): string => text.toLowerCase().slice(0, 4);
export const isWord = ({ kind }: TypedWord): boolean => kind !== "mark";
export const wordsOf = ({ names, gaps }: Statement): TypedWord[] =>
  gaps.flatMap((gap, at) => [...gap, ...names.slice(at, at + 1)]);

const PUNCTUATION = /^[,.;:!、。।؛،()[\]{}]$/;
/** What is left of a gap without the words and marks that may come and go. */
export const telling = (gap: readonly TypedWord[]): TypedWord[] =>
  gap.filter((word) => !holds([word], PUNCTUATION, ASIDE, NOUN, LINK, TO, AND));
export const isListGap = (gap: readonly TypedWord[]): boolean =>
  telling(gap).length === 0 && !holds(gap, LINK);

/** Among the names a, b and c, an "a" or "e" is one too, except where it leads to a name or a noun as a small word does. */
export function withSmallLetters(written: readonly TypedWord[]): TypedWord[] {
  const words = [...written];
  const isSmall = ({ text, kind }: TypedWord): boolean => kind === "plain" && /^[a-z]$/.test(text);
  const sure = words.filter((word) => isSmall(word) && !holds([word], AND, TO));
  if (new Set(sure.map(stemOf)).size < 2) return words;
  // A verb that takes one takes it every time.
  const isPreposition = (at: number, before = written[at - 1]?.text ?? ""): boolean =>
    before !== "to" &&
    (before.length < 2 ||
      written.every(({ text }, place) => text !== before || written[place + 1]?.text === "a"));
  for (let at = words.length - 1; at >= 0; at--) {
    const [word, next] = [words[at], words.slice(at + 1, at + 2).filter(({ startsLine }) => !startsLine)];
    const isArticle = word.text === "a" && holds(next, NOUN, /^(?:link|edge|small|tiny|simple|graph)$/);
    const leads =
      next[0]?.kind === "letter" && (AND.test(word.text) || (word.text === "a" && isPreposition(at)));
    if (isSmall(word) && !isArticle && !leads) words[at] = { ...word, kind: "letter" };
  }
  return words;
}

/** With `flowing`, sentences run on across line ends. */
export function sentencesIn(words: readonly TypedWord[], flowing: boolean): TypedWord[][] {
  const sentences: TypedWord[][] = [];
  words.forEach((word, at) => {
    const before = words[at - 1];
    const wraps = at > 0 && holds([before], /^[,、]$/, AND, TO) && before.kind !== "letter";
    const ended = at === 0 || (before.kind === "mark" && /[.;?!。।؛]/.test(before.text) && word.text !== "(");
    if (ended || (word.startsLine && !flowing && !wraps)) sentences.push([]);
    sentences[sentences.length - 1].push(word);
  });
  return sentences;
}

/** A sentence holds a further statement wherever its verb comes again. */
export function statementsIn(
  sentence: readonly TypedWord[],
  isName: (word: TypedWord) => boolean,
): Statement[] {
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
  const opens = names.length > 2 && holds(gaps[0].slice(-1), FROM) && gaps[0][gaps[0].length - 1];
  const saysAgain = (gap: readonly TypedWord[], at: number): boolean =>
    opens
      ? at > 1 && gaps[at - 1].some((word) => stemOf(word) === stemOf(opens))
      : joint > 0 &&
        (at === joint + 1
          ? holds(gaps[joint], NOT) && holds(gaps[joint], /^,$/)
          : at > joint &&
            (holds(gap, NOT) ||
              (at < names.length &&
                (holds(gap, LINK) || (verb && gap.some((word) => stemOf(word) === stemOf(verb)))))));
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

export function directionOf(
  lead: readonly TypedWord[],
  joint: readonly TypedWord[],
  tail: readonly TypedWord[],
): Direction {
  const frame = [...lead, ...joint, ...tail];
  const marks = frame.flatMap(({ kind, text }) => (kind === "mark" ? text : [])).join("");
  if (/<.*>|↔|^[^<>+]*--[^<>+]*$/.test(marks) || holds(joint.slice(-1), /^with$/)) return "both";
  const lastOf = (words: readonly TypedWord[]): string =>
    words.findLast(({ text }) => TO.test(text) || FROM.test(text))?.text ?? "";
  const turned =
    /<|←|\+-/.test(marks) ||
    holds(frame, BACKWARDS) ||
    FROM.test(lastOf(joint)) ||
    holds(tail, /^(?:から|에서)/) ||
    (TO.test(lastOf(lead).replace(/^(?:a|do)$/i, "")) && lastOf(joint) === "");
  return turned ? "reverse" : "forward";
}

/** Ways to tell names from the frame: by a kind that no frame has, or else by standing first in their statements. */
export function* nameTests(
  sentences: readonly (readonly TypedWord[])[],
): Generator<(word: TypedWord) => boolean> {
  const all = sentences.flat();
  const articles = new Set(
    sentences.flatMap(([first, ...rest]) =>
      first.text === "A" && holds(rest.slice(0, 1), NOUN, /^(?:small|tiny|simple|graph)$/) ? first : [],
    ),
  );
  for (const wanted of ["quoted", "letter", "number"])
    yield (word) => word.kind === wanted && !articles.has(word) && !/^\d+[./]/.test(word.text);

  // A sentence's first word has its capital anyway, so it must be followed as the names are.
  const isProper = ({ kind, text }: TypedWord): boolean =>
    kind === "capital" && !NOUN.test(text) && !/rank/i.test(text);
  const inner = new Set(sentences.flatMap((each) => each.slice(1).filter(isProper)).map(({ text }) => text));
  const after = all.filter((word, at) => inner.has(all[at - 1]?.text) && !isListGap([word])).map(stemOf);
  const opening = sentences.flatMap(([first, next]) =>
    isProper(first) && next && after.includes(stemOf(next)) ? first.text : [],
  );
  yield (word) => word.kind === "capital" && (inner.has(word.text) || opening.includes(word.text));

  const rows = sentences.filter((each) => each.at(-1)?.text !== ":").map((each) => each.filter(isWord));
  const having = (stem: string): TypedWord[][] =>
    rows.filter((row) => row.some((word) => stemOf(word) === stem));
  const [pivot] = [...new Set(all.filter(({ kind }) => kind === "plain" || kind === "capital").map(stemOf))]
    .map((stem) => having(stem).filter((row) => row.length > 1 && !holds(row, NOT)))
    .sort((a, b) => b.length - a.length);
  if (!pivot?.length) return;
  const isShared = (at: number): boolean => pivot.every((row) => row[at]?.text === pivot[0][at]?.text);
  const shared = pivot[0].findIndex((_, at) => !isShared(at));
  for (const place of new Set([Math.max(shared, 0), 0])) {
    const heads = pivot.flatMap((row) => row[place] ?? []);
    const firsts = new Set(heads.map(({ text }) => text));
    const kinds = new Set(heads.map(({ kind }) => kind));
    const lead = new Set(pivot[0].slice(0, place).map(stemOf));
    const beside = (word: TypedWord): TypedWord[] =>
      [-1, 1].flatMap((step) => all[all.indexOf(word) + step] ?? []);
    const touches = (word: TypedWord, other: TypedWord): boolean =>
      firsts.has(other.text) && !all[Math.max(all.indexOf(word), all.indexOf(other))].startsLine;
    const inStatements = pivot.flat();
    const frame = new Set(
      inStatements
        .filter(
          (word) =>
            word.kind === "plain" &&
            beside(word).some(isWord) &&
            (beside(word).some((other) => touches(word, other)) ||
              holds([word], AND, ASIDE, NOUN, TO, FROM, LINK, /^itself$/) ||
              (pivot.length > 1 && pivot.every((row) => row.some(({ text }) => text === word.text)))),
        )
        .map(({ text }) => text),
    );
    const looksLikeOne = ({ kind, text }: TypedWord): boolean =>
      (kind === "plain"
        ? kinds.has(kind) && heads.some((head) => /\w/.test(head.text) === /\w/.test(text))
        : kind !== "number" || kinds.has(kind)) &&
      !(kind === "capital" && NOUN.test(text)) &&
      !UNNAMED.test(text) &&
      !frame.has(text);
    const others = inStatements.filter((word) => looksLikeOne(word) && !lead.has(stemOf(word)));
    const names = new Set([...firsts, ...others.map(({ text }) => text)]);
    // One that a sentence of its own calls a dead end may be named nowhere else.
    const alone = rows.flatMap((row) =>
      holds(row, NOT) && kinds.has(row[place]?.kind) && !NOT.test(row[place].text) ? row[place] : [],
    );
    yield (word) => isWord(word) && (names.has(word.text) || alone.includes(word));
  }
}
