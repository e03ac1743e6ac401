// Reads like statements: "Seite A verlinkt auf B und C", "网页A链接到B和C", `link(a, b).` All must have one frame.
import type { Draft } from "../draft/draft";
import type { Direction } from "../text/options";
import {
  directionOf,
  holds,
  isListGap,
  isWord,
  nameTests,
  sentencesIn,
  statementsIn,
  stemOf,
  telling,
  withSmallLetters,
  wordsOf,
  type Statement,
} from "./frames";
import { countedOut } from "./items";
import { AND, ASIDE, FROM, LINK, NOT, NOUN, TO, UNNAMED, wordsIn, type TypedWord } from "./words";

interface Said {
  readonly links: readonly (readonly [source: string, target: string, weight?: string])[];
  readonly sources: readonly string[];
  readonly lead: readonly TypedWord[];
  readonly joint: readonly TypedWord[];
  /** What must be the same in all statements, and the word with which this one lists its targets. */
  readonly frame: string;
  readonly and: readonly string[];
  readonly direction: Direction;
}

export interface LikeReading {
  /** It tells one reading from another. */
  readonly links: string;
  readonly read: (draft: Draft) => void;
}

const keyOf = (gap: readonly TypedWord[]): string =>
  telling(gap)
    .filter(({ text }) => !FROM.test(text))
    .map(stemOf)
    .join(" ");
const textOf = (words: readonly TypedWord[]): string => words.map(({ text }) => text).join(" ");
const MOST_WORDS = 4000;
const WEIGHT = /^(?!\d)(?:[,([:=] )?(?:with )?(?:(?:weight|w|p) (?:[:=] )?)?(\d[\d./]*)(?= |$)/;

/** Undefined unless it has the shape of sources, a joint and a list of targets. */
function parse({ names: written, gaps: around }: Statement, isFirst: boolean): Said | undefined {
  const names = written.map(({ text }) => text);
  const gaps = [...around];
  const weights = around.map((gap, at) => {
    const [taken, weight] = (at > 1 && WEIGHT.exec(textOf(gap))) || [];
    if (taken) gaps[at] = gap.slice(taken.split(" ").length);
    return weight;
  });
  const last = (): readonly TypedWord[] => gaps[names.length];
  const mutual = /\b(?:each other|one another)\b/.test(textOf(last()));
  const itself = last().findIndex(({ text }) => text === "itself");
  if (itself >= 0 && !holds(last(), NOT))
    gaps.splice(
      names.push(names[0]) - 1,
      1,
      gaps[gaps.length - 1].slice(0, itself),
      gaps[gaps.length - 1].slice(itself + 1),
    );
  if (names.length < 2) return undefined;
  // The frame may be all before or after the names: "A, B ve C'ye bağlantı verir".
  const wordy = gaps.findIndex((gap, at) => at > 0 && !isListGap(gap));
  const at = mutual ? wordy : wordy > 0 && wordy < names.length && isListGap(last()) ? wordy : 1;
  const [lead, tail] = [gaps[0], mutual ? [] : last()];
  const count = String(names.length - at);
  const joint = gaps[at]?.filter(
    ({ text }) => text !== count && !(mutual && /^(?:each|other|another)$/.test(text)),
  );
  if (!joint || holds([...joint, ...tail.slice(0, 1), ...tail.slice(-1)], AND)) return undefined;
  if (holds([...joint, ...tail], NOT, UNNAMED) || (tail[0]?.text === "," && tail.some(isWord)))
    return undefined;

  // "Page 1 has 2 links" counts them.
  const [counted] = tail.filter((word) => !holds([word], ASIDE));
  if (
    written.at(-1)?.kind === "number" &&
    counted &&
    holds([counted], LINK, NOUN) &&
    stemOf(counted) !== stemOf(joint[0] ?? counted)
  )
    return undefined;
  // An equation sums the ranks that come in, and a bracket may as well end a statement as join its halves.
  if (holds(joint, /=/) && joint.some(isWord)) return undefined;
  const between = gaps.slice(1, at);
  if (
    at > 1 &&
    (holds([...joint, ...between.flat()], /[()[\]]/) || between.some(({ length }) => length === 0))
  )
    return undefined;

  const lists = gaps.slice(at + 1, -1);
  const repeated = new Set([...lead, ...joint, ...tail].map(stemOf));
  const and = lists.map((gap) => keyOf(gap.filter((word) => !repeated.has(stemOf(word))))).filter(Boolean);
  const bare = lists.filter((gap) => gap.length === 0).length;
  if (and.some((word) => /[ <>=*←→-]/.test(word) || (/[+/]/.test(word) && holds(joint, /=/))))
    return undefined;
  if (holds(lists.flat(), NOT, UNNAMED) || (bare > 0 && bare < lists.length)) return undefined;
  const added = lists.map((gap) => gap.filter((word) => isWord(word) && !repeated.has(stemOf(word))));
  if (added.some((gap) => gap.length > 3 || holds(gap, LINK, FROM))) return undefined;
  const sources = names.slice(0, at);
  const links = sources.flatMap((source) =>
    names.flatMap((target, place) =>
      (mutual ? target !== source : place >= at) ? [[source, target, weights[place + 1]] as const] : [],
    ),
  );
  const direction = directionOf(isFirst ? lead.slice(-4) : lead, joint, tail);
  return { links, sources, lead, joint, and, direction, frame: `${keyOf(joint)}|${keyOf(tail)}` };
}

/** Whether a statement that is no link can be passed over, and whether it lists nodes. */
function accountFor(
  statement: Statement,
  place: "before" | "among" | "after",
  said: readonly Said[],
): "nodes" | "skipped" | undefined {
  const { names, gaps } = statement;
  const words = wordsOf(statement);
  const frame = said[said.length - 1];
  const verbs = telling(frame.joint).map(stemOf);
  const hasVerb =
    verbs.length > 0
      ? verbs.every((verb) => words.map(stemOf).includes(verb))
      : /\b(?:links?|points?) (?:\w+ )?to\b/.test(textOf(words));
  if (
    names.length > 0 &&
    gaps.slice(1, -1).every(isListGap) &&
    holds(gaps[names.length], NOT) &&
    !holds(words, /^(?:except|but)$/)
  )
    return "nodes";
  if (hasVerb || /both (?:ways|directions)|undirected|bidirection|revers|itself|self/i.test(textOf(words)))
    return undefined;
  if (
    holds(words, UNNAMED) &&
    holds(words, LINK, /link|lien|enla[cz]|ссыл|链接|リンク/) &&
    !holds(words, /rank/i)
  )
    return undefined;
  const nouns = new Set(frame.lead.filter(isWord).map(stemOf));
  // "Exercise 3" and "a web of 5 pages" name no node.
  const isCount = ({ kind }: TypedWord, at: number): boolean =>
    kind === "number" &&
    place !== "among" &&
    gaps[at].some(isWord) &&
    !nouns.has(stemOf(gaps[at][gaps[at].length - 1]));
  if (names.length < 3 && names.every(isCount)) return "skipped";
  if (place === "before") return "nodes";
  const isKnown = names.every(({ text }) => said.some(({ links }) => links.flat().includes(text)));
  return place === "after" && isKnown && holds(words, /rank|\?/i) && !holds(words, LINK)
    ? "skipped"
    : undefined;
}

/** The longest run of names with nothing but a list's marks between them. */
function listIn({ names, gaps }: Statement): string[] {
  const runs: string[][] = [];
  names.forEach(({ text }, at) =>
    at > 0 && isListGap(gaps[at]) && !holds(gaps[at], /:/) && holds(gaps[at], /[,、]/, AND)
      ? runs[runs.length - 1].push(text)
      : runs.push([text]),
  );
  return runs.sort((a, b) => b.length - a.length)[0];
}

function readAs(statements: readonly Statement[]): LikeReading | undefined {
  const parsed = statements.map((statement) => parse(statement, true));
  const countOf = (frame?: string): number => parsed.filter((each) => each && each.frame === frame).length;
  const [model] = parsed.flatMap((each) => each ?? []).sort((a, b) => countOf(b.frame) - countOf(a.frame));
  if (!model) return undefined;
  const isListing = ({ gaps }: Statement): boolean =>
    gaps.slice(1).every(isListGap) && !holds(gaps.slice(1).flat(), TO);
  const listing = statements.map(
    (each, at) =>
      isListing(each) &&
      statements.some(
        (other, later) => later > at && parsed[later]?.frame === model.frame && !isListing(other),
      ),
  );
  const fits = parsed.map((each, at) => each?.frame === model.frame && !listing[at]);
  const [first, end] = [fits.indexOf(true), fits.lastIndexOf(true)];
  const said = statements.flatMap((each, at) => (fits[at] ? (parse(each, at === first) ?? []) : []));
  const links = said.flatMap((each) => each.links);
  const sources = new Set(said.flatMap((each) => each.sources));
  const { lead, joint, direction } = said[said.length - 1];
  const isKnownFrame =
    holds([...lead, ...joint], LINK, /^(?:cites?|follows?)$/) &&
    holds(joint, TO, FROM, /^(?:cites?|follows?)$/);
  const leadsOn = links.some(([source, target]) => source !== target && sources.has(target));
  const firstTargets = new Set(said.map((each) => each.links[0][1]));
  if (
    !(
      (isKnownFrame && !holds(joint.slice(0, 1), NOUN) && (said.length > 1 || statements.length === 1)) ||
      (said.length > 1 && leadsOn)
    ) ||
    !wordsOf(statements[end]).some(
      (word) => !statements[end].names.includes(word) && /[\p{L}(>→←]/u.test(word.text),
    ) ||
    said.some((each, at) => each.direction !== direction || (at > 0 && keyOf(each.lead) !== keyOf(lead))) ||
    said.every((each) => each.sources.length > 1) ||
    new Set(said.flatMap(({ and }) => and)).size > 1 ||
    // What every list starts with may as well be a word of the frame.
    (said.length > 1 &&
      firstTargets.size === 1 &&
      !isKnownFrame &&
      said.every((each) => each.links.length > 1)) ||
    // A second number in every statement may as well be a weight, or a year.
    (said.every((each) => each.links.length === 2 && /^\d+$/.test(each.links[1][1])) &&
      (sources.size < said.length || said[0].and.length > 0)) ||
    (said.length > 2 && sources.size === 1 && !isKnownFrame)
  )
    return undefined;

  const opening = keyOf(said[0].lead) === keyOf(lead) ? [] : [{ names: [], gaps: [said[0].lead] }];
  if (holds(said[0].lead.slice(-4), NOT, UNNAMED) || (opening.length > 0 && holds(said[0].lead, NOT)))
    return undefined;
  const [listed, others, skipped]: string[][] = [[], [], []];
  for (const [at, statement] of [...statements.entries(), ...opening.map((each) => [-1, each] as const)]) {
    if (fits[at]) continue;
    const taken = accountFor(statement, at < first ? "before" : at > end ? "after" : "among", said);
    const words = wordsOf(statement);
    // It may be the rest of a list that the line's end has cut.
    const runsOn =
      fits[at - 1] &&
      words[0].kind !== "capital" &&
      isWord(wordsOf(statements[at - 1]).at(-1) as TypedWord) &&
      !holds(words, /=/);
    if (!taken || (runsOn && taken === "skipped")) return undefined;
    if (taken === "skipped") skipped.push(textOf(words));
    else if (holds(words, NOT)) others.push(...statement.names.map(({ text }) => text));
    else if (
      statement.names.length - listIn(statement).length >
      (statement.names[0].kind === "number" ? 2 : 1)
    )
      return undefined;
    else listed.push(...listIn(statement));
  }
  if (listed.length > 0 && !links.every((link) => listed.includes(link[0]) && listed.includes(link[1])))
    return undefined;

  const read = (draft: Draft): void => {
    for (const name of listed) draft.quotedNode(name);
    for (const [source, target, weight] of links) {
      const ends = [draft.node(source), draft.node(target)];
      if (direction === "reverse") ends.reverse();
      draft.connect(ends[0], ends[1], weight, direction === "both");
    }
    for (const name of others) draft.node(name);
    draft.skipped.push(...skipped);
    const [source, target] =
      (direction === "reverse") !== (draft.direction === "reverse") ? [links[0][1], links[0][0]] : links[0];
    draft.notice(
      "direction",
      `The first statement was taken to link "${source}" to "${target}"${direction === "both" ? " and back" : ""}, and the others likewise.`,
    );
  };
  return { links: links.join("\n"), read };
}

/** Every sound way to read the text as like statements, the plainest first. */
export function likeStatements(text: string): LikeReading[] {
  const words = wordsIn(
    text
      .replace(/,?\s(?:but|and) not (?:to )?(?:page )?\w+(?=[.;]|$)/gm, "")
      .replace(
        /(?<=\b(?:pages|nodes) )(\d{1,3}) ?(?:[-–]|through|to) ?(\d{1,3})\b/gi,
        (whole, from: string, to: string) => (Number(from) < Number(to) ? countedOut(from, to) : whole),
      ),
  );
  if (words.length > MOST_WORDS) return [];
  const marked = withSmallLetters(words);
  const [flowing, byLine] = [true, false].map((flows) => sentencesIn(marked, flows));
  return (flowing.length === byLine.length ? [flowing] : [flowing, byLine])
    .flatMap((sentences) =>
      [...nameTests(sentences)].flatMap((isName) =>
        marked.some(isName) ? (readAs(sentences.flatMap((each) => statementsIn(each, isName))) ?? []) : [],
      ),
    )
    .filter(({ links }, at, all) => all.findIndex((other) => other.links === links) === at);
}
