// The one judge of readings. Each offer is tried on the start of the text, and the signs of a misread are weighed.
import { InputError } from "../graph/errors";
import type { Graph } from "../graph/graph";
import { inQuotes, listed } from "../graph/words";
import { CAPTION_WORD, NO_TARGET, type Clue, type Counts } from "./clues";
import { Draft } from "./draft";
import { isNumeric, isWhole } from "./numbers";
import type { Offer } from "./offer";
import type { ReadOptions } from "./options";
import { Roles } from "./roles";

/** A sign of this weight or more is put to the user. A lighter one only settles a close call. */
const DOUBT = 2;
/** The first offer's refusal stands, unless another offer reads the text beyond doubt. */
const REFUSAL = DOUBT - 0.25;
/** Any big graph has some odd names. They are a sign where they are this part of all. */
const TELLING_SHARE = 0.05;

interface Sign {
  readonly weight: number;
  /** A notice, given the suspects in quotes. */
  readonly says?: (suspects: string) => string;
}

interface NameSign extends Sign {
  readonly suspects: (roles: Roles, trial: Trial) => string[];
}

export interface Trial {
  readonly offer: Offer;
  readonly draft: Draft;
  /** Of the first links only, unless the draft is `whole`. */
  readonly graph: Graph;
}

export interface Finding {
  readonly weight: number;
  readonly notice?: string;
}

export interface Verdict extends Trial {
  /** What the names show; `findingsOfClues` tells the rest, once the whole text has been read. */
  readonly findings: readonly Finding[];
  /** The next best readings. `close` where nothing much speaks against one. */
  readonly rivals: readonly (Trial & { readonly close: boolean })[];
}

const CLUES: Readonly<Record<Clue, Sign>> = {
  looseName: { weight: 3, says: (names) => `No link was made for ${names}, beside a link on the same line.` },
  joinedItems: { weight: 3, says: (names) => `One link seems to end and another to start in ${names}.` },
  unsplitRow: { weight: 3, says: (rows) => `No link was found in ${rows}, though it looks like a row.` },
  droppedLine: { weight: 2, says: (lines) => `No link was found in ${lines}, which was left out.` },
  unlisted: { weight: 2, says: (names) => `The list of nodes lacks ${names}.` },
  cutOff: {
    weight: 2,
    says: (row) => `The last row, ${row}, is shorter than the others; the file may be cut off.`,
  },
  longerRow: {
    weight: 2,
    says: (rows) => `The last cells of ${rows} were left unused: other rows have fewer.`,
  },
  weightWithoutTarget: { weight: 2, says: (names) => `There is a weight but no target for ${names}.` },
  subgraph: {
    weight: 2,
    says: (names) => `A link to a subgraph makes a node of it, apart from its members: ${names}.`,
  },
  namedAsMatrix: {
    weight: 2,
    says: (names) =>
      `The rows are named as the columns are (${names}), but a matrix has its names first and no other columns.`,
  },
  oneLength: { weight: 2, says: () => "The rows have one length, as those of an edge list do." },
  rowRepeats: { weight: 1.5 },
  sourceRepeats: { weight: 1 },
  unlikeItsKind: { weight: 1 },
  ragged: { weight: 0.5 },
};

const STRAY_MARK =
  /[←-⇿⟵-⟿➔-➾\t]|^[^<]*>|<-|\\(?:to|gets|[a-z]*arrow)\b|^[-*+•·◦▪‣–—]\s|^[•◦▪‣\uf0b7\uf0a7]|^\\item\s|\s(?:#|\/\/)\s|\s-+[([]?[\d.]+[)\]]?$|^\$.*[^$]$|^\*\*|\*\*$|\s[-=–—]+$|[:;,=]$|^[:;,=]|^[^\p{L}\p{N}\p{S}]+$|^(?:and|or|\(?\d+[.)])$|^(?:#|%|\/\/) /u;
const ABBREVIATION = /\..*\.|(?:\s\p{L}|\b(?:Inc|Ltd|Co|Corp|Jr|Sr|St|Ave|Dept|Univ|Bros|al|etc|sp))\.$/u;
const BRACKETED_WEIGHT =
  /^(.+?)\s*(?:[([]\s*(?:w(?:eight)?\s*[:=]?\s*)?(?!\d{4}\b)[\d./¼-¾⅐-⅞%]+\s*[)\]]|=\s*[\d./]+|:\s*[¼-¾⅐-⅞])$/i;
const NUMBER_AFTER = /^(.+?)(?:\s+with)?(?:\s+w(?:eight)?\s*[:=]?)?\s+[\d./]+$/i;
const SMALL_WORD =
  /^(?:the|of|and|is|are|to|that|this|with|for|in|it|we|you|has|was|from|my|all|every|others?)$/i;
const DECIMAL = /^-\d|\d[.,]\d|^\.\d|\d\/\d/;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
const isUnbalanced = (name: string): boolean =>
  count(name, /[([{]/g) !== count(name, /[)\]}]/g) || count(name, /["“”]/g) % 2 === 1;
const isDecimal = (name: string): boolean => DECIMAL.test(name) && isNumeric(name);
const ifAtLeast = (least: number, names: string[]): string[] => (names.length >= least ? names : []);

/** A name that is both a source and a target has proved itself, and so has one in quotes: the rest are `unproven`. */
const NAME_SIGNS: readonly NameSign[] = [
  {
    weight: 3,
    says: (names) => `There are stray marks in ${names}.`,
    suspects: ({ unproven, sources, has }, { offer }) => {
      if (offer.table?.layout.knownHeader) return [];
      const enclosed = (name: string): boolean =>
        /^(?:\{.*\}|\[.*,.*\])$/.test(name) || (/^[[('‘“].*[\])'’”]$/.test(name) && has(name.slice(1, -1)));
      const stopped = (name: string): boolean =>
        /.\.$/.test(name) && (has(name.slice(0, -1)) || !ABBREVIATION.test(name));
      return [
        ...unproven.filter(
          (name) => STRAY_MARK.test(name) || isUnbalanced(name) || enclosed(name) || stopped(name),
        ),
        // "1. FC Köln" and blood group "A-" are names, but a numbered list and the shaft of an arrow are on every line.
        ...[/^\(?(?:\d+|[a-z]|[ivx]+)[.)]\s/i, /[-=–—~]$/].flatMap((mark) =>
          ifAtLeast(
            sources.length / 2 + 0.5,
            sources.filter((name) => mark.test(name) && unproven.includes(name)),
          ),
        ),
      ];
    },
  },
  {
    weight: 3,
    says: (names) => `There seem to be several names in ${names}.`,
    suspects: ({ ends, unproven, sources, has, isSource }, { offer }) => {
      // Under a weight, a target is one node.
      if (offer.table?.layout.knownHeader && offer.table.layout.columns?.weight !== undefined) return [];
      const listsInSources = sources.some((name) => /[,;|]/.test(name));
      return [...new Set([...ends, ...unproven])].filter((name) => {
        const parts = name.split(/\s*(?:[,;|]|\sand\s|\s&\s)\s*/).filter(Boolean);
        const words = parts
          .flatMap((part) => part.split(/\s+/))
          .map((word) => word.replace(/^[[{('"]+|[\]})'"]+$/g, ""));
        if (words.length < 2) return false;
        const short =
          words.every((word) => /^(?:\d+|\p{L})$/u.test(word)) &&
          sources.some((source) => /^(?:\d+|\p{L})$/u.test(source));
        if (short || words.every(has) || (parts.length > 1 && parts.every(has))) return true;
        return (
          parts.length > 1 &&
          !listsInSources &&
          !isSource(name) &&
          parts.filter(has).length * 2 >= parts.length + Number(/, /.test(name))
        );
      });
    },
  },
  {
    weight: 3,
    says: (names) => `There seems to be a weight or a caption in ${names}.`,
    suspects: ({ unproven, sources, targets, has, isSource }, { offer }) => {
      const stemOf = (pattern: RegExp, name: string): string => pattern.exec(name)?.[1] ?? "";
      const weighed = (pattern: RegExp, anyStem: boolean): string[] =>
        sources.some((name) => pattern.test(name))
          ? []
          : unproven.filter((name) => has(stemOf(pattern, name)) || (anyStem && pattern.test(name)));
      const captioned = (name: string): boolean => {
        const [, caption = "", rest = ""] = /^([^:=]+)[:=]\s*([^:=/]+)$/.exec(name) ?? [];
        return (
          CAPTION_WORD.test(caption) ||
          /^E$/.test(caption.trim()) ||
          (isSource(name) ? has(rest) : has(caption))
        );
      };
      const isBare = (name: string): boolean => /^(?:\d+|\p{L})$/u.test(name);
      return [
        ...weighed(BRACKETED_WEIGHT, offer.format !== "edges"),
        ...ifAtLeast(Math.max(2, targets.length / 2), weighed(NUMBER_AFTER, false)),
        ...unproven.filter(captioned),
        // "Page 1 -> 2, 3", or "pages 2" beside "Page 2".
        ...(targets.some(isBare)
          ? unproven.filter((name) => /^(?:page|node|vertex)s? \S+$/i.test(name))
          : []),
      ];
    },
  },
  {
    weight: 3,
    says: (names) => `The words ${names} were read as names.`,
    suspects: ({ names, unproven, lone, isSource }, { offer, graph }) => {
      if (offer.table?.layout.knownHeader) return [];
      const small = names.filter((name) => SMALL_WORD.test(name));
      if (
        small.length > 2 &&
        offer.table?.layout.separator === "spaces" &&
        !offer.table.layout.header &&
        offer.table.layout.rows.some(({ width }) => width > 3)
      )
        return small;
      const wordy = names.filter((name) => /\s/.test(name));
      const isTitle = (name: string): boolean =>
        lone.includes(name) &&
        lone.length < names.length &&
        ((name === names[0] && CAPTION_WORD.test(name)) || (wordy.length <= 2 && count(name, /\s+/g) > 1));
      const headed = /^(?:source|from) (?:target|to|destination)$/i.test(names.slice(0, 2).join(" "));
      const amongLetters =
        offer.format === "typed" && names.filter((name) => name.length < 3).length > wordy.length;
      return unproven.filter(
        (name, at) =>
          isTitle(name) ||
          (headed && !offer.table && at === 0 && isSource(name) && graph.targets.length > 1) ||
          (amongLetters && (/\s/.test(name) || SMALL_WORD.test(name))),
      );
    },
  },
  {
    weight: 2,
    says: (names) => `${names} was read as a node, though it may stand for no target.`,
    suspects: ({ ends, unproven, names, onlyTargetOfItsSources }, { offer, draft }) => {
      // Namibia, among other countries.
      const amongCodes = names.every((name) => /^[A-Z]{2}$/.test(name)) && draft.quoted.size === 0;
      const inPrograms = offer.format === "arrows" ? /^(?:nil|null|nan|na|-1)$/i : /^$/;
      if (offer.table?.firstRows.every(({ cells }) => isNumeric(cells[2] ?? ""))) return [];
      return ends.filter(
        (name) =>
          NO_TARGET.test(name) &&
          unproven.includes(name) &&
          !amongCodes &&
          !inPrograms.test(name) &&
          onlyTargetOfItsSources(name),
      );
    },
  },
  {
    weight: 2,
    says: (names) =>
      `The numbers ${names} were read as nodes; they may be weights, ranks or a list of scores.`,
    suspects: ({ ends, sources, lone, names }, { offer, draft }) => {
      if (sources.some(isDecimal)) return [];
      const amongWords = offer.format !== "edges" && offer.format !== "arrows" && !sources.some(isNumeric);
      // pandas writes whole numbers as 2.0 in a column with gaps: those are twins.
      const isTwin = (name: string): boolean => offer.table?.layout.header === true && /^\d+\.0$/.test(name);
      return [
        ...ends,
        ...(offer.format === "arrows" ? lone.slice(0, lone.length < names.length ? undefined : 0) : []),
      ].filter(
        (name) =>
          !draft.quoted.has(name) && !isTwin(name) && (isDecimal(name) || (amongWords && isNumeric(name))),
      );
    },
  },
];

/** Whether every row goes first to one of a few names that are no nodes, as to "pp" in `A pp B C`. */
function passedThrough({ sources, firstTargets, laterTargets, isSource }: Roles, { draft }: Trial): string[] {
  const firsts = [...new Set(firstTargets)];
  const further = [...laterTargets, ...draft.unused.flat()];
  const few = firsts.length <= Math.max(1, sources.length / 2);
  const apart = firsts.every((name) => !isSource(name) && !further.includes(name));
  const throughout = draft.unused.length > 0 || (draft.listsTargets && laterTargets.length >= sources.length);
  return sources.length > 1 && few && apart && throughout && further.some(isSource) ? firsts : [];
}

/** Small numbers are in any column, so a column of them must be nearly all names, and its rows of several lengths. */
function unusedNames({ has }: Roles, { draft }: Trial): string[] {
  const holdsNames = (cells: readonly string[]): boolean =>
    cells.every(isNumeric)
      ? draft.clues.has("ragged") &&
        cells.filter(has).length >= cells.length * 0.75 &&
        new Set(cells).size > 1
      : cells.filter(has).length * 2 >= cells.length;
  return [...new Set(draft.unused.find(holdsNames)?.filter(has))];
}

/** Names that differ only by case, punctuation or `.0`. Marks between digits, and those of C++ and C#, count. */
export const twinKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/(?<=^-?\d+)\.0+$/, "")
    .replace(/(?<=\p{L})[\s.,'’_-]+(?=[\p{L}\p{N}])|(?<=\p{L})[.,]$/gu, "");

function twinsIn({ names }: Roles): string[] {
  const groups = new Map<string, string[]>();
  for (const name of names) groups.set(twinKey(name), [...(groups.get(twinKey(name)) ?? []), name]);
  return [...groups.values()].filter((group) => group.length > 1).flat();
}

/** A lone number may count the links rather than the nodes. Nodes without links need not appear. */
function countsFit({ draft: { counts, whole, linksGiven }, graph: { ids } }: Trial): boolean {
  if (!counts) return false;
  const { nodes, links } = counts;
  const within = ids.length <= nodes && ids.every((id) => !isWhole(id) || Number(id) <= nodes);
  if (!whole) return within;
  if (links === undefined) return (within && ids.length === nodes) || linksGiven === nodes;
  return within && linksGiven === links;
}

/** The nodes are as many as it says, but a link or two was lost or added. */
function countsNearlyFit({ draft: { counts, linksGiven }, graph: { ids } }: Trial): boolean {
  const { nodes = 0, links = 0 } = counts ?? {};
  return ids.length === nodes && links > nodes + 1 && Math.abs(links - linksGiven) <= Math.max(2, links / 10);
}

const found = ({ weight, says }: Sign, suspects: readonly string[]): Finding[] =>
  suspects.length === 0
    ? []
    : [{ weight, notice: says?.(listed(inQuotes([...new Set(suspects)]), "and", 4)) }];

export const findingsOfClues = ({ clues }: Draft): Finding[] =>
  [...clues].flatMap(([clue, suspects]) => found(CLUES[clue], suspects));

export const isDoubt = ({ weight }: Finding): boolean => weight >= DOUBT;

function findingsOfNames(trial: Trial, roles: Roles, counting?: Counts): Finding[] {
  const { counts } = trial.draft;
  const ofCounts = counts
    ? found(
        { weight: 3, says: (line) => `The counts ${line} do not fit the graph.` },
        countsFit(trial) ? [] : [counts.written],
      )
    : found(
        {
          weight: 3,
          says: (line) => `${line} may count the nodes or links, but was read as part of the graph.`,
        },
        counting ? [counting.written] : [],
      );
  if (trial.offer.exact) return ofCounts;

  const telling = (suspects: string[]): string[] => ifAtLeast(roles.names.length * TELLING_SHARE, suspects);
  const twins = twinsIn(roles);
  return [
    ...ofCounts,
    ...NAME_SIGNS.flatMap((sign) => found(sign, telling(sign.suspects(roles, trial)))),
    ...found(
      { weight: 3, says: (names) => `Every row passes through ${names}.` },
      passedThrough(roles, trial),
    ),
    ...found(
      { weight: 2, says: (names) => `A column that was left unused holds names of nodes: ${names}.` },
      unusedNames(roles, trial),
    ),
    ...found(
      {
        weight: twins.length >= roles.names.length * 2 * TELLING_SHARE ? DOUBT : 0,
        says: (names) => `${names} differ only by case, punctuation or ".0", and were kept apart.`,
      },
      twins,
    ),
  ];
}

function tryOut(offer: Offer, options: ReadOptions): Trial | InputError {
  const draft = new Draft({ ...options, onProgress: undefined });
  try {
    draft.sample(offer.read);
    return { offer, draft, graph: draft.build() };
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const outline = ({ graph: { ids, starts, targets, weights } }: Trial): string =>
  [ids.join("\n"), starts, targets, weights].join("\n\n");

const weightOf = ({ findings, draft }: { findings: readonly Finding[]; draft: Draft }): number =>
  [...findings, ...findingsOfClues(draft)].reduce((sum, { weight }) => sum + weight, 0);

/** Targets that are never sources are a sign only where another reading, beyond doubt, makes them so. */
function weigh(trials: readonly Trial[]): (Trial & { findings: Finding[]; weight: number })[] {
  const counting = (trials.find(countsFit) ?? trials.find(countsNearlyFit))?.draft.counts;
  const readings = trials.map((trial) => {
    const roles = new Roles(trial.graph, trial.draft.quoted);
    return { ...trial, roles, findings: findingsOfNames(trial, roles, counting) };
  });
  const joinable = readings.some((each) => each.roles.joined >= 0.3 && weightOf(each) < DOUBT);
  return readings.map(({ roles, ...reading }) => {
    const { exact, table, format } = reading.offer;
    const vouched = exact || table?.layout.knownHeader || (format === "arrows" && roles.sources.length > 0);
    if (joinable && !vouched && roles.joined < 0.05)
      reading.findings.push(
        ...found({ weight: 2, says: (names) => `No link leads on from ${names}.` }, [
          ...roles.ends,
          ...roles.lone,
        ]),
      );
    return { ...reading, weight: weightOf(reading) };
  });
}

/** The reading with the lightest signs wins; of equals, the one that was offered first. */
export function judge(offers: readonly Offer[], options: ReadOptions): Verdict {
  const tried = offers.map((offer) => tryOut(offer, options));
  const trials = tried.filter(
    (trial, at): trial is Trial =>
      !(trial instanceof InputError) &&
      (offers[at].usual || at === 0 || trial.draft.linksGiven > 0 || !trial.draft.whole),
  );
  const [best, ...others] = weigh(trials).sort((a, b) => a.weight - b.weight);

  const foremost = Math.max(
    0,
    offers.findIndex((offer) => offer.usual || offer.exact || offer === best?.offer),
  );
  const refusal = tried[foremost];
  // Any matrix with a fault in it is also some other table.
  const stands = !best || best.weight > REFUSAL || (offers[foremost].exact && best.offer.table);
  if (refusal instanceof InputError && stands) throw refusal;
  const firm = tried.filter((_, at) => offers[at].firm);
  if (best.weight >= DOUBT && firm.length > 0 && firm.every((trial) => trial instanceof InputError))
    throw firm[0];

  const seen = new Set([outline(best)]);
  const rivals = others
    .filter((rival) => seen.size < seen.add(outline(rival)).size)
    .map((rival) => ({ ...rival, close: rival.weight <= Math.min(best.weight + 1, REFUSAL) }));
  return { ...best, rivals };
}
