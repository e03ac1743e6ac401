// Reads like statements: "Seite A verlinkt auf B und C", "网页A链接到B和C", `link(a, b).` All must have one frame.
import type { Draft } from "../draft/draft";
import { isWhole } from "../text/numbers";
import { holds, isListGap, isWord, stemOf, telling, wordsOf, type Statement } from "./frames";
import { nameTests, sentencesIn, statementsIn, withSmallLetters } from "./frames";
import { countedOut } from "./items";
import { keyOf, saidIn, textOf, type Said } from "./said";
import { ABOUT_ALL, AND, FROM, kindOf, LINK, namesWithin, NOT, NOUN, TO, UNNAMED, wordsIn } from "./words";

export interface LikeReading {
  readonly said: readonly Said[];
  /** The nodes that a sentence lists, those that one calls dead ends, and the sentences that say nothing of links. */
  readonly listed: string[];
  readonly deadEnds: string[];
  readonly skipped: string[];
}

const MOST_WORDS = 4000;
const VERB = /^(?:cites?|follows?)$/;

const linksOf = (said: readonly Said[]): Said["links"] => said.flatMap(({ links }) => links);

/** Every sound way to take the text as like statements, the plainest first. */
export function likeStatements(text: string): LikeReading[] {
  const plain = text
    .replace(/,?\s(?:but|and) not (?:to )?(?:page )?\w+(?=[.;]|$)/gm, "")
    .replace(/(?<=\b(?:pages|nodes) )(\d{1,3}) ?(?:[-–]|through|to) ?(\d{1,3})\b/gi, countedOut);
  const written = wordsIn(plain);
  if (written.length > MOST_WORDS) return [];
  const words = withSmallLetters(written);
  const [flowing, byLine] = [true, false].map((flows) => sentencesIn(words, flows));
  const readings = (flowing.length === byLine.length ? [flowing] : [flowing, byLine]).flatMap((sentences) =>
    nameTests(sentences)
      .filter((isName) => words.some(isName))
      .flatMap((isName) => readingOf(sentences.flatMap((each) => statementsIn(each, isName))) ?? []),
  );
  const outlines = readings.map(({ said }) => linksOf(said).join("\n"));
  return readings.filter((_, at) => outlines.indexOf(outlines[at]) === at);
}

export function readLike({ said, listed, deadEnds, skipped }: LikeReading, draft: Draft): void {
  const [{ direction, links }] = said;
  for (const name of listed) draft.quotedNode(name);
  const names = new Set<string>(linksOf(said).flatMap(([source, target]) => [source, target]));
  for (const [source, written, weight] of linksOf(said)) {
    // Capitals side by side were taken for one name, as New York is.
    const several = namesWithin(written, (name) => names.has(name));
    for (const target of several.length > 0 ? several : [written]) {
      const ends = [draft.node(source), draft.node(target)];
      if (direction === "reverse") ends.reverse();
      draft.connect(ends[0], ends[1], weight, direction === "both");
    }
  }
  for (const name of deadEnds) draft.node(name);
  draft.skipped.push(...skipped);
  const [from, to] =
    (direction === "reverse") === (draft.direction === "reverse") ? links[0] : [links[0][1], links[0][0]];
  const link = `"${from}" to "${to}"${direction === "both" ? " and back" : ""}`;
  draft.notice(`The first statement was taken to link ${link}, and the others likewise.`, "direction");
}

/** The statements with the commonest frame are the links. Undefined unless all the others can be accounted for. */
function readingOf(statements: readonly Statement[]): LikeReading | undefined {
  const frames = statements.map((statement) => saidIn(statement, true)?.frame);
  const countOf = (frame?: string): number => frames.filter((each) => each && each === frame).length;
  const [model] = frames.filter(Boolean).sort((a, b) => countOf(b) - countOf(a));
  if (!model) return undefined;
  // "There are pages A, B and C" fits a frame that has only known words, but comes before its statements.
  const areLists = statements.map(({ gaps }) =>
    gaps.slice(1).every((gap) => isListGap(gap) && !holds(gap, TO)),
  );
  const lastLink = frames.findLastIndex((frame, at) => frame === model && !areLists[at]);
  const fits = frames.map((frame, at) => frame === model && !(areLists[at] && at < lastLink));
  const [first, last] = [fits.indexOf(true), fits.lastIndexOf(true)];
  const said = statements.flatMap((each, at) => (fits[at] && saidIn(each, at === first)) || []);
  const hasFrame = statements[last].gaps.some((gap) => holds(gap, /[\p{L}(>→←]/u));
  if (!hasFrame || !areAlike(said) || !areLinks(said, statements.length)) return undefined;

  const reading: LikeReading = { said, listed: [], deadEnds: [], skipped: [] };
  // The first statement may open with words of its own, but not with the start of a name such as New York.
  const [{ lead }] = said;
  const opens = keyOf(lead) !== keyOf(said[said.length - 1].lead);
  const startsName =
    opens &&
    lead.at(-1)?.kind === "capital" &&
    !holds(lead.slice(-1), NOUN) &&
    kindOf(said[0].sources[0]) === "capital";
  if (startsName || holds(lead.slice(-4), NOT, UNNAMED) || (opens && holds(lead, NOT))) return undefined;
  const isAccounted = statements.every((statement, at) => {
    if (fits[at]) return true;
    const words = wordsOf(statement);
    // It may be the rest of a list that the line's end has cut.
    const isCut = fits[at - 1] && wordsOf(statements[at - 1]).at(-1)?.kind !== "mark";
    const runsOn = isCut && words[0].kind !== "capital" && !holds(words, /=/);
    return account(statement, at < first ? "before" : at > last ? "after" : "among", runsOn, reading);
  });
  if (!isAccounted || (opens && !account({ names: [], gaps: [lead] }, "before", false, reading)))
    return undefined;
  const { listed } = reading;
  const names = linksOf(said).flatMap(([source, target]) => [source, target]);
  return listed.length === 0 || names.every((name) => listed.includes(name)) ? reading : undefined;
}

function areAlike(said: readonly Said[]): boolean {
  const isOne = (values: readonly string[]): boolean => new Set(values).size <= 1;
  const leads = said.slice(1).map(({ lead }) => keyOf(lead));
  return (
    isOne(leads) && isOne(said.map(({ direction }) => direction)) && isOne(said.flatMap(({ and }) => and))
  );
}

/** Any facts can be put in like statements. Those of a graph say so, or lead on from one to another. */
function areLinks(said: readonly Said[], statements: number): boolean {
  const { lead, joint, tail, direction } = said[said.length - 1];
  const sources = new Set(said.flatMap((each) => each.sources));
  const lists = said.map(({ links }) => links.map(([, target]) => target));
  const isKnown = holds([...lead, ...joint], LINK, VERB) && holds(joint, TO, FROM, VERB);
  const saysSo = isKnown && !holds(joint.slice(0, 1), NOUN) && (said.length > 1 || statements === 1);
  const leadsOn = said.length > 1 && linksOf(said).some(([from, to]) => from !== to && sources.has(to));
  const inEveryList = (at: number): boolean =>
    lists.every((list) => list.length > 1 && list.at(at) === lists[0].at(at));

  // What every list starts with, or ends with and is unlike the sources, may as well be a word of the frame.
  const isUnlike = (name = ""): boolean => ![...sources].some((source) => kindOf(source) === kindOf(name));
  const isFixed = said.length > 1 && (inEveryList(0) || (inEveryList(-1) && isUnlike(lists[0].at(-1))));
  // One number to each source is a quantity, as in "Seite 1 hat 2 Verweise", unless it ends a statement
  // that points at it, or the numbers form a path.
  const points = !joint.some(isWord) || holds(joint, TO, NOUN, VERB) || direction !== "forward";
  const isIntroduced = points && !tail.some(isWord);
  const isPath =
    new Set(lists.flat()).size >= Math.max(3, said.length) &&
    linksOf(said).every(([from, to]) => from !== to);
  const areNumbers =
    lists.every((list) => list.length === 1 && isWhole(list[0])) && sources.size === said.length;
  const isQuantity = areNumbers && !isIntroduced && !isPath;
  // A second number in every statement may as well be a weight, or a year.
  const hasWeights =
    lists.every((list) => list.length === 2 && isWhole(list[1])) &&
    (sources.size < said.length || said[0].and.length > 0);
  if (isQuantity || hasWeights || said.every((each) => each.sources.length > 1)) return false;
  return (saysSo || leadsOn) && (isKnown || (!isFixed && (said.length < 3 || sources.size > 1)));
}

/** "A does not link to B" adds nothing but its nodes. */
function deniesOneLink({ names, gaps }: Statement): boolean {
  const [lead, joint = [], tail = []] = gaps;
  const isBare = isListGap(lead) && joint.every(isWord) && telling(joint).length < 4 && !tail.some(isWord);
  return names.length === 2 && isBare && holds(joint, NOT) && !holds(joint, UNNAMED, /^(?:except|but|only)$/);
}

/** Notes what a statement that is no link was taken as. False where it may be about links. */
function account(
  statement: Statement,
  place: "before" | "among" | "after",
  runsOn: boolean,
  reading: LikeReading,
): boolean {
  const { names, gaps } = statement;
  const words = wordsOf(statement);
  const { lead, joint } = reading.said[reading.said.length - 1];
  const denies = names.length > 0 && gaps.slice(1, -1).every(isListGap) && holds(gaps[names.length], NOT);
  if (denies && !holds(words, /^(?:except|but)$/)) return reading.deadEnds.push(...listIn(statement)) > 0;

  if (deniesOneLink(statement)) {
    const [from, to] = names.map(({ text }) => text);
    reading.deadEnds.push(from, to);
    return !linksOf(reading.said).some(([source, target]) => source === from && target === to);
  }

  const [verbs, stems] = [telling(joint).map(stemOf), words.map(stemOf)];
  const hasVerb =
    verbs.length > 0
      ? verbs.every((verb) => stems.includes(verb))
      : /\b(?:links?|points?) (?:\w+ )?to\b/.test(textOf(words));
  const isGeneral =
    holds(words, UNNAMED) &&
    holds(words, LINK, /link|lien|enla[cz]|ссыл|链接|リンク/) &&
    !holds(words, /rank/i);
  if (hasVerb || isGeneral || ABOUT_ALL.test(textOf(words)) || holds(words, /self/i)) return false;

  // "Exercise 3" and "a web of 5 pages" name no node.
  const nouns = lead.filter(isWord).map(stemOf);
  const isCount = (at: number): boolean =>
    names[at].kind === "number" &&
    place !== "among" &&
    gaps[at].some(isWord) &&
    !nouns.includes(stemOf(gaps[at][gaps[at].length - 1]));
  const areKnown = names.every(({ text }) => linksOf(reading.said).flat().includes(text));
  const isQuestion = place === "after" && areKnown && holds(words, /rank|\?/i) && !holds(words, LINK);
  if (isQuestion || (names.length < 3 && [...names.keys()].every(isCount)))
    return !runsOn && reading.skipped.push(textOf(words)) > 0;
  if (place !== "before") return false;
  if (holds(words, NOT)) return reading.deadEnds.push(...names.map(({ text }) => text)) > 0;
  const list = listIn(statement);
  reading.listed.push(...list);
  return names.length - list.length <= (names[0].kind === "number" ? 2 : 1);
}

/** The longest run of names with nothing but a list's marks between them. */
function listIn({ names, gaps }: Statement): string[] {
  const runs: string[][] = [];
  names.forEach(({ text }, at) => {
    const goesOn = at > 0 && isListGap(gaps[at]) && !holds(gaps[at], /:/) && holds(gaps[at], /[,、]/, AND);
    if (goesOn) runs[runs.length - 1].push(text);
    else runs.push([text]);
  });
  return runs.sort((a, b) => b.length - a.length)[0];
}
