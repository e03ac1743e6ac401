// Finds the names that look like something else. What each kind of them weighs is in `signs.ts`.
import { CAPTION_WORD, NO_TARGET } from "../draft/clues";
import { isNumeric, isWhole } from "../text/numbers";
import { ABOUT_ALL, AND, FROM, kindOf, namesWithin, NOT, UNNAMED, wordsIn } from "../typed/words";
import { hasHeadings, type Roles } from "./roles";

const ARROW = /[←-⇿⟵-⟿➔-➾]|^[^<]*>|<-|\\(?:to|gets|[a-z]*arrow)\b|\s[-=–—]+$|\s-+[([]?[\d.]+[)\]]?$/u;
const LIST_MARK = /^[-*+·–—]\s|^[•◦▪‣\uf0b7\uf0a7]|^\\item\s|^\(?\d+[.)]$/u;
const MARKUP = /-\[[^\]]*\]$|^\$.*[^$]$|^\*\*|\*\*$|(?:^|\s)(?:#|\/\/)\s|^% |\/[^/]*:\s?https?:\/\//;
const PUNCTUATION = /\t|[:;,=]$|^[:;,=]|^[^\p{L}\p{N}\p{S}]+$|^(?:and|or|\+)$/u;
/** "1. FC Köln" and the blood group "A-" are names, but numbering and the shaft of an arrow are on every line. */
const ON_EVERY_LINE = [/^\(?(?:\d+|[a-z]|[ivx]+)[.)]\s/i, /[-=–—~]$/];
const ABBREVIATION = /\..*\.|(?:\s\p{L}|\b(?:Inc|Ltd|Co|Corp|Jr|Sr|St|Ave|Dept|Univ|Bros|al|etc|sp))\.$/u;
const MARKED_WEIGHT =
  /^([^?]+?)\s?(?:[([]\s?(?:w(?:eight)?\s?[:=]?\s?)?(?!\d{4}\b)[\d./¼-¾⅐-⅞%]+\s?[)\]]|=\s?[\d./]+|:\s?[¼-¾⅐-⅞])$/i;
const NUMBER_AFTER = /^(.+?)(?:\swith)?(?:\sw(?:eight)?\s?[:=]?)?\s[\d./]+$/i;
const AFTER_NOUN = /^(?:page|node|vertex)s? (\S+)$/i;
/** `N(A)`, `adj[A]`, `(A)` or `'A'`. */
const WRAPPED = /^(?:[\p{L}_]+[-+⁺⁻]?(?=[([]))?[[('‘“]([^()[\]]+)[\])'’”]$/u;
const LINKS_IN = /\bin(?:coming|bound|-?links)|backlinks/i;
const LIST_GAP = /[,;|]|\s(?:and|[&/+])\s|\/(?<=^(?:\p{L}\/)+)(?=\p{L}(?:\/\p{L})*$)/u;
const ROUND_A_WORD = /^[[{('"]{1,3}|[\]})'"]{1,3}$/g;
const SENTENCE =
  /[。！？；，、]|\p{Ll}{3}[.:] \p{Lu}.* .* .* |\s[-+*/<]?=\s|[)\]]=|^\w+=[[({]|\d&\d+&|\w\(.*["']|^(?:import|def|print|SELECT)[ (]/u;
const HEADING = /^(?:source|from) (?:target|to|destination)$/i;
const PHRASE = /(?:^|\s)\p{Ll}+(?:\s|$)|\p{Lo}\s?\w|\p{Lo}\s\p{Lo}/u;
export const SMALL_WORD =
  /^(?:the|of|and|is|are|to|that|this|with|for|in|it|we|you|has|was|from|my|all|every|others?)$/i;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
const stemOf = (name: string, pattern: RegExp): string => pattern.exec(name)?.[1] ?? "";
const isShort = (name: string): boolean => /^(?:\d+|\p{L})$/u.test(name);
const isDecimal = (name: string): boolean => /^-\d|\d[.,]\d|^\.\d|\d\/\d/.test(name) && isNumeric(name);
export const ifAtLeast = (least: number, names: string[]): string[] => (names.length >= least ? names : []);

export function withStrayMarks({ unproven, sources, has, isSource, layout }: Roles): string[] {
  if (layout?.knownHeader) return [];
  const isOdd = (name: string): boolean =>
    [ARROW, LIST_MARK, MARKUP, PUNCTUATION, /^(?:\{.*\}|\[.*,.*\])$/].some((mark) => mark.test(name)) ||
    count(name, /[([{]/g) !== count(name, /[)\]}]/g) ||
    count(name, /["“”]/g) % 2 === 1 ||
    (has(stemOf(name, WRAPPED)) && (!/^\p{L}/u.test(name) || sources.every((each) => WRAPPED.test(each)))) ||
    (/.\.$/.test(name) && (has(name.slice(0, -1)) || !ABBREVIATION.test(name)));
  const alike = ON_EVERY_LINE.map((mark) => unproven.filter((name) => mark.test(name) && isSource(name)));
  return [
    ...unproven.filter(isOdd),
    ...alike.flatMap((own) => ifAtLeast(Math.max(2, sources.length / 2 + 0.5), own)),
  ];
}

export function holdingSeveral({ ends, unproven, sources, has, isSource, layout }: Roles): string[] {
  // Beside a weight, a target is one node.
  if (layout?.knownHeader && layout.columns?.weight !== undefined) return [];
  const listsInSources = sources.some((name) => /[,;|]/.test(name));
  const amongShort = sources.some(isShort);
  return [...new Set([...ends, ...unproven])].filter((name) => {
    const parts = name.split(LIST_GAP).flatMap((part) => part.trim() || []);
    const words = parts.flatMap((part) => part.split(/\s+/)).map((word) => word.replace(ROUND_A_WORD, ""));
    const areLetters = amongShort && words.length > 1 && words.every(isShort);
    if (areLetters || namesWithin(words.join(" "), has).length > 0) return true;
    // "Paris, Texas" is written with a space, and a program's list without.
    const enough = /, | [/+] /.test(name)
      ? parts.length / 2 + 0.5
      : /[,;|]/.test(name)
        ? 1
        : parts.length / 2;
    return (
      parts.length > 1 &&
      parts.filter(has).length >= (listsInSources || isSource(name) ? parts.length : enough)
    );
  });
}

export function holdingWeights({ unproven, sources, targets, has, format }: Roles): string[] {
  function ending(pattern: RegExp, anyStem: boolean): string[] {
    const holdsOne = (name: string): boolean => has(stemOf(name, pattern)) || (anyStem && pattern.test(name));
    return sources.some(holdsOne) ? [] : unproven.filter(holdsOne);
  }
  return [
    ...ending(MARKED_WEIGHT, format !== "edges"),
    ...ifAtLeast(Math.max(2, targets.length / 2), ending(NUMBER_AFTER, false)),
  ];
}

/** "Edges: A", or the "Page 1" of `Page 1 -> 2, 3`. */
export function holdingCaptions({ unproven, sources, has, isSource }: Roles): string[] {
  const isCaptioned = (name: string): boolean => {
    const [, caption = "", rest = ""] =
      /^([^:=/]+)[:=](?!\/\/)(.+)$/.exec(name)?.map((part) => part.trim()) ?? [];
    return CAPTION_WORD.test(caption) || caption === "E" || has(isSource(name) ? rest : caption);
  };
  const doubled = unproven.filter((name) => has(stemOf(name, AFTER_NOUN)));
  const least = sources.every((name) => AFTER_NOUN.test(name)) ? 1 : 2;
  return [...unproven.filter(isCaptioned), ...ifAtLeast(least, doubled)];
}

/** A title or a heading, or a phrase among single letters. */
export function wordsForNames({ names, unproven, lone, sources, layout, format }: Roles): string[] {
  if (layout?.knownHeader) return [];
  const fewWordy = names.filter((name) => /\s/.test(name)).length <= 2;
  const isTitle = (name: string): boolean =>
    (name === names[0] && CAPTION_WORD.test(name)) || (fewWordy && count(name, /\s+/g) > 1);
  const titles = sources.length > 0 ? lone.filter(isTitle) : [];
  if (!layout && sources.length > 1 && HEADING.test(names.slice(0, 2).join(" "))) titles.push(names[0]);
  const amongShort = format === "typed" && names.filter(isShort).length >= Math.max(2, names.length / 3);
  const isPhrase = (name: string): boolean => SMALL_WORD.test(name) || /\s\p{Ll}{2}|^\p{Ll}+\s/u.test(name);
  return unproven.filter((name) => titles.includes(name) || (amongShort && isPhrase(name)));
}

export function wordsForNoTarget({ ends, names, lists, format, layout, draft }: Roles): string[] {
  const amongCountries = names.every((name) => /^[A-Z]{2}$/.test(name)) && draft.quoted.size === 0;
  const areWeighed = layout?.columns && layout.rows.slice(1).every(({ cells }) => isNumeric(cells[2] ?? ""));
  if (amongCountries || areWeighed) return [];
  // Only programs write these, and they write tables.
  const ofPrograms = format === "arrows" ? /^(?:nan?|-1|nil|null)$/i : format === "typed" && /^(?:nan?|-1)$/i;
  return ends
    .filter(
      (name) => NO_TARGET.test(name) && !draft.quoted.has(name) && !(ofPrograms && ofPrograms.test(name)),
    )
    .filter((name) => !lists.some((list) => list.length > 1 && list.includes(name)));
}

/** Decimals that are never sources, or a number beside most of the sources where those are words. */
export function numbersForNames({ ends, sources, lone, lists, format, layout, draft }: Roles): string[] {
  if (sources.length === 0 || sources.some(isDecimal)) return [];
  const numbers = lists.flat().filter(isNumeric);
  const often = numbers.length >= (layout ? 1 : Math.max(2, sources.length * 0.75));
  const amongWords = format !== "edges" && format !== "arrows" && often && !sources.some(isNumeric);
  const decimals = numbers.filter(isDecimal).length * 20 < sources.length ? [] : ends.filter(isDecimal);
  // pandas writes whole numbers as 2.0 in a column with gaps: those are twins.
  return [...(amongWords ? ends.filter(isNumeric) : decimals), ...lone.filter(isDecimal)].filter(
    (name) => !draft.quoted.has(name) && !(layout?.header && /^\d+\.0$/.test(name)),
  );
}

/** The few names, no nodes themselves, to which every row goes first: the "pp" of `A pp B C`. */
export function passedThrough({ lists, isSource, draft }: Roles): string[] {
  const firsts = [...new Set(lists.map(([first]) => first))];
  if (lists.length < 2 || firsts.length > lists.length / 2 || firsts.some(isSource)) return [];
  const later = lists.flatMap((list) => list.slice(1));
  const further = [...later, ...draft.unused.flat()];
  const throughout = draft.unused.length > 0 || (draft.listsTargets && later.length >= lists.length);
  return throughout && !firsts.some((name) => further.includes(name)) && further.some(isSource) ? firsts : [];
}

/** Small numbers are in any column, so a column of them must be nearly all names, and its rows of several lengths. */
export function inUnusedColumn({ has, draft }: Roles): string[] {
  const holdsNames = (cells: readonly string[]): boolean => {
    const share = cells.filter(has).length / cells.length;
    if (!cells.every(isWhole)) return share >= 0.5;
    const isUneven = draft.clues.has("ragged") || (cells.length === 2 && draft.unused.length > 1);
    return isUneven && share >= 0.75 && new Set(cells).size > 1;
  };
  return draft.unused.find(holdsNames)?.filter(has) ?? [];
}

/** Names that differ only by case, punctuation or `.0`. Marks between digits, and those of C++ and C#, count. */
export function twins({ names }: Roles): string[] {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const key = name
      .toLowerCase()
      .replace(/^(-?\d+)\.0+$|(\p{L})(?:[\s.,'’_-]{1,3}(?=[\p{L}\p{N}])|[.,]$)/gu, "$1$2");
    groups.set(key, [...(groups.get(key) ?? []), name]);
  }
  return [...groups.values()].filter((group) => group.length > 1).flat();
}

/** The `0 0` that ends an exercise's input. */
export function endMarks({ names, targets, isSource, leadsOn, draft }: Roles): string[] {
  const last = names[names.length - 1];
  const isApart = names.length > 2 && draft.whole && !targets.includes(last) && !leadsOn(last);
  const isMark = /^(?:-1|END|EOF)$/.test(last) || (last === "0" && isSource(last));
  return isApart && isMark && names.slice(0, -1).every(isNumeric) ? [last] : [];
}

const isPlain = (word: string): boolean =>
  /^\p{L}[\p{L}\p{M},'’]+$/u.test(word) && kindOf(word) === "plain" && !NO_TARGET.test(word);

/** Sentences that were split at their spaces. */
export function splitSentences(roles: Roles): string[] {
  const { sources, ends, has, isSource, joined, layout, draft, format } = roles;
  if (layout?.knownHeader) return hasHeadings(layout) ? [] : [...layout.rows[0].cells];
  const rows = draft.spacedRows.filter(({ length }) => length > 2);
  const long = rows.filter(({ length }) => length > 3);
  if (long.flat().includes("=")) return ["="];
  // "Page A has rank 0.15": words that every row repeats are a sentence's frame, and so is an end that never varies.
  const repeated = [...new Set(long[1])].filter(
    (word) => /^\p{L}{2}/u.test(word) && rows.every((row) => row.includes(word)),
  );
  const isFixed = joined === 0 && Math.min(sources.length, ends.length) === 1;
  const frame = repeated.filter((word) => isPlain(word) && !isSource(word));
  const unused = repeated.filter((word) => !has(word));
  if (isFixed && frame.length > 0) return frame;
  if (unused.length > 1 && (frame.length > 0 || unused.includes(rows[0][0]))) return unused;

  const words = [...new Set(rows.flat())].filter((word) => isPlain(word) && !isSource(word));
  const amongOthers = !sources.some((source) => kindOf(source) === "plain");
  if (words.some((word) => (amongOthers && has(word)) || FROM.test(word) || NOT.test(word))) return words;
  // Words among many cells are names or remarks only if the links lead on, and a table's rows have one length.
  const isEven = draft.spacedRows.every(({ length }) => length === rows[0]?.length);
  const isGraph = draft.listsTargets ? joined >= 0.5 : joined > 0.3 && rows.length > 1 && isEven;
  if (!isGraph && long.length > 0 && words.length > (draft.listsTargets || !words.some(has) ? 2 : 1))
    return words;
  const isTyped = format === "typed" || format === "course";
  return ends.filter((name) => isTyped && isPlain(name) && (amongOthers || AND.test(name)));
}

/** Words that never part, whether they start a row or not, are one name: `New York San Jose`. */
export function splitNames({ draft: { spacedRows: rows } }: Roles): string[] {
  const starts = rows.filter(([first, second = ""]) => /^\p{Lu}\S+ \p{Lu}\p{Ll}/u.test(`${first} ${second}`));
  const pairs = [...new Set(starts.slice(0, 20).map((row) => row.slice(0, 2).join(" ")))].filter((pair) => {
    const [first, second] = pair.split(" ");
    const neverPart = rows.every(
      (row) => row.indexOf(second) === (row.includes(first) ? row.indexOf(first) + 1 : -1),
    );
    return neverPart && rows.some((row) => row.indexOf(first) > 0);
  });
  return ifAtLeast(2, pairs);
}

/** Names that are sentences, or code, or that hold the name of another node among other words. */
export function phrasesForNames(roles: Roles): string[] {
  const { names, sources, unproven, ends, isSource, joined, layout, draft, format } = roles;
  if (hasHeadings(layout)) return [];
  const isSimple = sources.length > 0 && sources.every((source) => wordsIn(source).length === 1);
  const amongShort = isSimple && sources.every((source) => /letter|number/.test(kindOf(source)));
  const holding = isSimple ? ends.filter((name) => wordsIn(name).some(({ text }) => isSource(text))) : [];
  const isList = (name: string): boolean =>
    /\(\S+ .*\)$/.test(name) || (!layout && name.split(" ").some((word) => AND.test(word)));
  const isRemark = (name: string): boolean =>
    name.length > 2 && (UNNAMED.test(name) || NOT.test(name) || (!layout && /\s/.test(name)));
  const isSentence = (name: string): boolean =>
    SENTENCE.test(name) || (sources.length === 0 && count(name, /\s/g) > 3);
  // Where no link leads on, only a table's even rows or an arrow can vouch for names of many words.
  const { rows = [] } = layout ?? {};
  const isTable = format === "edges" && rows.length > 2 && rows.every(({ width }) => width === rows[0].width);
  const isVouched = joined >= 0.05 || isTable || (format === "arrows" && sources.length > 0);
  const isPhrase = (name: string): boolean =>
    (PHRASE.test(name) && wordsIn(name).length > 2) ||
    (format === "typed" && draft.listsTargets && /\s/.test(name));
  const phrases = isVouched ? [] : names.filter(isPhrase);
  return [
    ...(amongShort || holding.length > 1 ? holding : holding.filter(isList)),
    ...ifAtLeast(names.length / 3, phrases),
    ...(format === "typed" ? names : unproven).filter(isSentence),
    ...ends.filter((name) => amongShort && !NO_TARGET.test(name) && isRemark(name)),
  ].filter((name) => !draft.quoted.has(name));
}

/** A word on every line, beside a number or a letter: the "Seite" of `Seite 1 (…)`, the "Verweise" of `1: 2 Verweise`. */
export function unitsForNames({ sources, targets, lists, isSource, layout, draft }: Roles): string[] {
  const [unit, ...others] = new Set(
    lists.map((list) => stemOf(list.join(" "), /^\d+ (\p{L}{3})\p{L}*\.?$/u)),
  );
  const words = targets.filter((name) => !isShort(name) && !draft.quoted.has(name));
  const areQuantities = lists.length > 2 && unit && others.length === 0 && !words.some(isSource);
  if (areQuantities && (!layout || draft.spacedRows.length > 0)) return words;
  const startsAll = sources.length === 1 && !isShort(sources[0]) && draft.spacedRows.length > 2;
  return startsAll && targets.every(isShort) && draft.unused.length > 1 ? sources : [];
}

/** A wide table with a row for each node, whose second column only describes it. */
export function describingColumn({ layout, joined, sources, targets, draft }: Roles): string[] {
  const isWide = layout && !layout.knownHeader && layout.rows[0].width > 4;
  const describes =
    joined === 0 && sources.length === draft.linksGiven && targets.length * 2 < sources.length;
  return isWide && describes ? targets : [];
}

/** One long row alone, without a weight, is a list of something, and no table. */
export function loneRow({ layout }: Roles): string[] {
  const cells = layout?.rows.length === 1 && layout.columns?.weight === undefined ? layout.rows[0].cells : [];
  return ifAtLeast(5, [...cells]);
}

/** A caption that names a node, or speaks of all the links. The readers by shape account for their own. */
export function skippedWithNames({ has, draft, framed }: Roles): string[] {
  const startWithNames = draft.skipped.filter((part) => has(part.split(" ")[0])).length > 1;
  // An article, the damping factor and the number of an exercise are no nodes.
  const names = (part: string): boolean =>
    wordsIn(part.replace(/^A (?=\p{Ll})(?!link|point|has|is|also)|\b[ad]\b/gu, "")).some(
      ({ text, kind }, at, words) =>
        has(text) && (kind !== "number" || startWithNames || /^(?:page|node)$/i.test(words[at - 1]?.text)),
    );
  const isAboutLinks = (part: string): boolean =>
    (names(part) && !/rank/i.test(part)) || ABOUT_ALL.test(part) || LINKS_IN.test(part);
  return framed ? [] : draft.skipped.filter(isAboutLinks);
}

/** The rows of a matrix that was written without spaces. */
export const rowsForNames = ({ names, sources }: Roles): string[] =>
  sources.length === 0 && names.every((name) => /^[01]{3,}$/.test(name)) ? [...names] : [];
