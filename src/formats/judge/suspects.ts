// Finds the names that look like something else. What each kind of them weighs is for the judge.
import { CAPTION_WORD, NO_TARGET } from "../draft/clues";
import { isNumeric, isWhole } from "../text/numbers";
import { AND, FROM, kindOf, NOT, TO, UNNAMED, wordsIn } from "../typed/words";
import type { TableLayout } from "../tables/delimited/layout";
import type { Roles } from "./roles";

const ARROW = /[←-⇿⟵-⟿➔-➾]|^[^<]*>|<-|\\(?:to|gets|[a-z]*arrow)\b|\s[-=–—]+$|\s-+[([]?[\d.]+[)\]]?$/u;
const LIST_MARK = /^[-*+·–—]\s|^[•◦▪‣\uf0b7\uf0a7]|^\\item\s|^\(?\d+[.)]$/u;
const MARKUP = /-\[[^\]]*\]$|^\$.*[^$]$|^\*\*|\*\*$|(?:^|\s)(?:#|\/\/)\s|^% /;
const PUNCTUATION = /\t|[:;,=]$|^[:;,=]|^[^\p{L}\p{N}\p{S}]+$|^(?:and|or|\+)$/u;
/** "1. FC Köln" and the blood group "A-" are names, but numbering and the shaft of an arrow are on every line. */
const ON_EVERY_LINE = [/^\(?(?:\d+|[a-z]|[ivx]+)[.)]\s/i, /[-=–—~]$/];
const ABBREVIATION = /\..*\.|(?:\s\p{L}|\b(?:Inc|Ltd|Co|Corp|Jr|Sr|St|Ave|Dept|Univ|Bros|al|etc|sp))\.$/u;
const MARKED_WEIGHT =
  /^([^?]+?)\s?(?:[([]\s?(?:w(?:eight)?\s?[:=]?\s?)?(?!\d{4}\b)[\d./¼-¾⅐-⅞%]+\s?[)\]]|=\s?[\d./]+|:\s?[¼-¾⅐-⅞])$/i;
const NUMBER_AFTER = /^(.+?)(?:\swith)?(?:\sw(?:eight)?\s?[:=]?)?\s[\d./]+$/i;
const AFTER_NOUN = /^(?:page|node|vertex)s? (\S+)$/i;
const OF_NODE = /^[\p{L}_]+[-+⁺⁻]?[([]([^()[\]]+)[)\]]$/u;
const SENTENCE =
  /[。！？；，、]|\p{Ll}{3}[.:] \p{Lu}.* .* .* |\s[-+*/<]?=\s|[)\]]=|^\w+=[[({]|\d&\d+&|\w\(.*["']|^(?:import|def|print|SELECT)[ (]/u;
const SMALL_WORD =
  /^(?:the|of|and|is|are|to|that|this|with|for|in|it|we|you|has|was|from|my|all|every|others?)$/i;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
const stemOf = (name: string, pattern: RegExp): string => pattern.exec(name)?.[1] ?? "";
const isShort = (name: string): boolean => /^(?:\d+|\p{L})$/u.test(name);
const isDecimal = (name: string): boolean => /^-\d|\d[.,]\d|^\.\d|\d\/\d/.test(name) && isNumeric(name);
export const ifAtLeast = (least: number, names: string[]): string[] => (names.length >= least ? names : []);

export function withStrayMarks({ unproven, sources, has, layout }: Roles): string[] {
  if (layout?.knownHeader) return [];
  const isOdd = (name: string): boolean =>
    [ARROW, LIST_MARK, MARKUP, PUNCTUATION].some((mark) => mark.test(name)) ||
    count(name, /[([{]/g) !== count(name, /[)\]}]/g) ||
    count(name, /["“”]/g) % 2 === 1 ||
    /^(?:\{.*\}|\[.*,.*\])$/.test(name) ||
    (sources.every((source) => OF_NODE.test(source)) && has(stemOf(name, OF_NODE))) ||
    has(stemOf(name, /^[[('‘“](.*)[\])'’”]$/)) ||
    (/.\.$/.test(name) && (has(name.slice(0, -1)) || !ABBREVIATION.test(name)));
  const alike = (mark: RegExp): string[] =>
    unproven.filter((name) => mark.test(name) && sources.includes(name));
  return [
    ...unproven.filter(isOdd),
    ...ON_EVERY_LINE.flatMap((mark) => ifAtLeast(Math.max(2, sources.length / 2 + 0.5), alike(mark))),
  ];
}

export function holdingSeveral({ ends, unproven, sources, has, layout }: Roles): string[] {
  // Beside a weight, a target is one node.
  if (layout?.knownHeader && layout.columns?.weight !== undefined) return [];
  const listsInSources = sources.some((name) => /[,;|]/.test(name));
  const amongShort = sources.some(isShort);
  return [...new Set([...ends, ...unproven])].filter((name) => {
    if (/^\p{L}(?:\/\p{L})+$/u.test(name) && name.split("/").some(has)) return true;
    const joined = name.split(/\s[/+]\s/);
    if (
      joined.length > 1 &&
      !sources.includes(name) &&
      (joined.every(has) || (amongShort && joined.every(isShort)))
    )
      return true;
    const parts = name
      .split(/[,;|]|\sand\s|\s&\s/)
      .map((part) => part.trim())
      .filter(Boolean);
    const words = parts
      .flatMap((part) => part.split(/\s+/))
      .map((word) => word.replace(/^[[{('"]{1,3}|[\]})'"]{1,3}$/g, ""));
    if (words.length < 2) return false;
    if (words.every(has) || (amongShort && words.every(isShort))) return true;
    if (parts.length < 2) return false;
    // "Paris, Texas" is written with a space, and a program's list without.
    const enough = /, /.test(name) ? parts.length / 2 + 0.5 : /[,;|]/.test(name) ? 1 : parts.length / 2;
    return parts.filter(has).length >= (listsInSources || sources.includes(name) ? parts.length : enough);
  });
}

export function holdingWeights({ unproven, sources, targets, has, format }: Roles): string[] {
  const ending = (pattern: RegExp, anyStem: boolean): string[] =>
    sources.some((name) => pattern.test(name))
      ? []
      : unproven.filter((name) => has(stemOf(name, pattern)) || (anyStem && pattern.test(name)));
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
  const nouned = unproven.filter((name) => AFTER_NOUN.test(name));
  const doubled = nouned.filter((name) => has(stemOf(name, AFTER_NOUN)));
  const throughout = doubled.length > 0 && sources.every((name) => AFTER_NOUN.test(name));
  return [...unproven.filter(isCaptioned), ...(throughout ? nouned : ifAtLeast(2, doubled))];
}

/** A title, a heading or running text. */
export function wordsForNames({ names, unproven, lone, sources, layout, format }: Roles): string[] {
  if (layout?.knownHeader) return [];
  const small = names.filter((name) => SMALL_WORD.test(name));
  if (small.length > 2 && layout?.separator === "spaces" && layout.rows.some(({ width }) => width > 3))
    return small;
  const wordy = names.filter((name) => /\s/.test(name));
  const isTitle = (name: string): boolean =>
    sources.length > 0 &&
    ((name === names[0] && CAPTION_WORD.test(name)) || (wordy.length <= 2 && count(name, /\s+/g) > 1));
  const headed =
    !layout &&
    sources.length > 1 &&
    /^(?:source|from) (?:target|to|destination)$/i.test(names.slice(0, 2).join(" "));
  const amongShort =
    format === "typed" &&
    names.filter(isShort).length * 3 >= names.length &&
    names.filter(isShort).length > 1;
  const isPhrase = (name: string): boolean => SMALL_WORD.test(name) || /\s\p{Ll}{2}|^\p{Ll}+\s/u.test(name);
  return unproven.filter(
    (name) =>
      (lone.includes(name) && isTitle(name)) ||
      (headed && name === names[0]) ||
      (amongShort && isPhrase(name)),
  );
}

export function wordsForNoTarget({
  ends,
  unproven,
  names,
  onlyTargetOfItsSources,
  format,
  layout,
  draft,
}: Roles): string[] {
  const amongCountries = names.every((name) => /^[A-Z]{2}$/.test(name)) && draft.quoted.size === 0;
  if (
    amongCountries ||
    layout?.rows.slice(1).every(({ cells }) => layout.columns && isNumeric(cells[2] ?? ""))
  )
    return [];
  // Only programs write these, and they write tables.
  const isTyped = format === "arrows" || format === "typed";
  return ends.filter(
    (name) =>
      NO_TARGET.test(name) &&
      !(isTyped && /^(?:nan|na|-1)$/i.test(name)) &&
      !(format === "arrows" && /^(?:nil|null)$/i.test(name)) &&
      unproven.includes(name) &&
      onlyTargetOfItsSources(name),
  );
}

/** Decimals that are never sources, or a number beside most of the sources where those are words. */
export function numbersForNames({
  ends,
  sources,
  lone,
  firstTargets,
  laterTargets,
  format,
  layout,
  draft,
}: Roles): string[] {
  if (sources.length === 0 || sources.some(isDecimal)) return [];
  const often =
    [...firstTargets, ...laterTargets].filter(isNumeric).length >=
    (layout ? 1 : Math.max(2, sources.length * 0.75));
  const amongWords = format !== "edges" && format !== "arrows" && often && !sources.some(isNumeric);
  // pandas writes whole numbers as 2.0 in a column with gaps: those are twins.
  const isTwin = (name: string): boolean => layout?.header === true && /^\d+\.0$/.test(name);
  const isRare =
    [...firstTargets, ...laterTargets].filter(isDecimal).length < sources.length / 20 && !amongWords;
  return [...(isRare ? [] : ends), ...(format === "arrows" ? lone : lone.filter(isDecimal))].filter(
    (name) =>
      !draft.quoted.has(name) && !isTwin(name) && (isDecimal(name) || (amongWords && isNumeric(name))),
  );
}

/** The few names, no nodes themselves, to which every row goes first: the "pp" of `A pp B C`. */
export function passedThrough({ sources, firstTargets, laterTargets, isSource, draft }: Roles): string[] {
  const firsts = [...new Set(firstTargets)];
  if (sources.length < 2 || firsts.length > Math.max(1, sources.length / 2) || firsts.some(isSource))
    return [];
  const further = new Set([...laterTargets, ...draft.unused.flat()]);
  const throughout = draft.unused.length > 0 || (draft.listsTargets && laterTargets.length >= sources.length);
  return throughout && !firsts.some((name) => further.has(name)) && [...further].some(isSource) ? firsts : [];
}

/** Small numbers are in any column, so a column of them must be nearly all names, and its rows of several lengths. */
export function inUnusedColumn({ has, draft }: Roles): string[] {
  const holdsNames = (cells: readonly string[]): boolean =>
    cells.every(isWhole)
      ? (draft.clues.has("ragged") || (cells.length === 2 && draft.unused.length > 1)) &&
        cells.filter(has).length >= cells.length * 0.75 &&
        new Set(cells).size > 1
      : cells.filter(has).length * 2 >= cells.length;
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

/** The "from" and "to" of a sentence head no columns: the rows below have them too. */
export const hasHeadings = (layout?: TableLayout): boolean =>
  layout?.knownHeader === true &&
  (layout.separator !== "spaces" ||
    ((layout.rows.length > 1 || (layout.rows[0].width < 4 && layout.titles === 0)) &&
      layout.rows
        .slice(1)
        .every(
          ({ cells }) =>
            !cells.some((cell) => FROM.test(cell) || cell === "to") &&
            cells.length <= layout.rows[0].cells.length + 1,
        )));

/** Sentences that were split at their spaces. */
export function splitSentences({
  sources,
  ends,
  has,
  isSource,
  joined,
  layout,
  draft,
  format,
}: Roles): string[] {
  if (hasHeadings(layout)) return [];
  const isPlain = (word: string): boolean =>
    /^\p{L}[\p{L}\p{M},'’]+$/u.test(word) && kindOf(word) === "plain" && !NO_TARGET.test(word);
  const rows = draft.spacedRows.filter((cells) => cells.length > 2);
  const words = [...new Set(rows.flat())].filter((word) => isPlain(word) && !isSource(word));
  const isTable =
    !draft.listsTargets &&
    (words.length < 3 || !words.some((word) => TO.test(word))) &&
    rows.length > 1 &&
    draft.spacedRows.every(({ length }) => length === rows[0].length) &&
    joined > 0.3;
  const amongOthers = !sources.some((source) => kindOf(source) === "plain");
  if (draft.spacedRows.some((cells) => cells.length > 3 && cells.includes("="))) return ["="];
  if (layout?.knownHeader) return [...layout.rows[0].cells];
  // "Page A has rank 0.15": words that every row repeats are a sentence's frame, and so is an end that never varies.
  const frame = words.filter((word) => rows.every((cells) => cells.length > 3 && cells.includes(word)));
  const isFixed = joined === 0 && Math.min(sources.length, ends.length) === 1;
  if (rows.length > 1 && (isFixed ? frame.length > 0 : frame.filter((word) => !has(word)).length > 1))
    return frame;
  if (words.some((word) => (amongOthers && has(word)) || FROM.test(word) || NOT.test(word))) return words;
  if (
    !isTable &&
    words.length > (draft.listsTargets || !words.some(has) ? 2 : 1) &&
    (joined < 0.5 || !draft.listsTargets) &&
    rows.some(({ length }) => length > 3)
  )
    return words;
  return format === "typed" || format === "course"
    ? ends.filter(
        (name) =>
          (isPlain(name) && (amongOthers || AND.test(name))) ||
          (amongOthers && draft.linksGiven > 4 && /^[yiи]$/.test(name)),
      )
    : [];
}

/** Names that are sentences, or code, or that hold the name of another node among other words. */
export function phrasesForNames({
  names,
  sources,
  unproven,
  ends,
  isSource,
  joined,
  layout,
  draft,
  format,
}: Roles): string[] {
  if (hasHeadings(layout)) return [];
  const lengthOf = (name: string): number => wordsIn(name).length;
  const isSimple = sources.length > 0 && sources.every((source) => lengthOf(source) === 1);
  const amongShort = isSimple && sources.every((source) => /letter|number/.test(kindOf(source)));
  const holding = ends.filter(
    (name) => isSimple && lengthOf(name) > 1 && wordsIn(name).some(({ text }) => isSource(text)),
  );
  const phrases = names.filter(
    (name) => lengthOf(name) > 2 && /(?:^|\s)\p{Ll}+(?:\s|$)|\p{Lo}\s?\w|\p{Lo}\s\p{Lo}/u.test(name),
  );
  const isTable =
    format === "edges" &&
    layout &&
    layout.rows.length > 2 &&
    layout.rows.every(({ width }) => width === layout.rows[0].width);
  const isLoose =
    joined < 0.05 &&
    !isTable &&
    (format !== "arrows" || sources.length === 0) &&
    phrases.length * 3 >= names.length;
  return [
    ...holding.filter(
      (name) =>
        amongShort ||
        holding.length > 1 ||
        /\(\S+ .*\)$/.test(name) ||
        (!layout && name.split(" ").some((word) => AND.test(word))),
    ),
    ...(isLoose ? phrases : []),
    ...(format === "typed" ? names : unproven).filter(
      (name) => SENTENCE.test(name) || (sources.length === 0 && count(name, /\s/g) > 3),
    ),
    ...ends.filter(
      (name) =>
        amongShort &&
        !NO_TARGET.test(name) &&
        name.length > 2 &&
        (UNNAMED.test(name) || NOT.test(name) || (!layout && /\s/.test(name))),
    ),
  ].filter((name) => !draft.quoted.has(name));
}

/** A wide table with a row for each node, whose second column only describes it. */
export const describingColumn = ({ layout, joined, sources, targets, draft }: Roles): string[] =>
  layout &&
  !layout.knownHeader &&
  layout.rows[0].width > 4 &&
  joined === 0 &&
  sources.length === draft.linksGiven &&
  targets.length * 2 < sources.length
    ? targets
    : [];

/** A caption that names a node, or speaks of all the links. The readers by shape account for their own. */
export function skippedWithNames({ has, draft, framed }: Roles): string[] {
  const names = (part: string): boolean =>
    wordsIn(part.replace(/^A (?=\p{Ll})(?!link|point|has|is|also)/u, "")).some(
      ({ text, kind }, at, words) =>
        has(text) &&
        (kind !== "number" || /^(?:page|node)$/i.test(words[at - 1]?.text)) &&
        text !== "d" &&
        text !== "a",
    );
  return framed
    ? []
    : draft.skipped.filter(
        (part) =>
          (names(part) && !/rank/i.test(part)) ||
          /both (?:ways|directions)|undirected|bidirection|revers|itself|\bin(?:coming|bound|-?links)|backlinks/i.test(
            part,
          ),
      );
}

/** The rows of a matrix that was written without spaces. */
export const rowsForNames = ({ names, sources }: Roles): string[] =>
  sources.length === 0 && names.every((name) => /^[01]{3,}$/.test(name)) ? [...names] : [];
