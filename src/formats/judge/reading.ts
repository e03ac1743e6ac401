// The way in for a graph's text: gather the readings on offer, have them judged, and say how it was taken.
import { InputError } from "../../graph/errors";
import { unlessRefused } from "../../graph/refusal";
import { linkCount, nodeCount, type Graph, type Positions } from "../../graph/graph";
import { counted } from "../../graph/words";
import type { Decoded } from "../text/decode";
import { DOUBT } from "../draft/clues";
import { Draft, type ReadingNotice } from "../draft/draft";
import { unfenced } from "../text/foreign";
import { findingsOfWhole, judge, type Judgement } from "./judge";
import type { Finding } from "./signs";
import { firstLines, isShortText } from "../text/lines";
import { offerOf, type Offer } from "./offer";
import { offersFor } from "./offers";
import { ENCODINGS, FORMAT_LABELS, SEPARATORS } from "../text/options";
import type { Direction, ReadChoices, ReadOptions } from "../text/options";
import { leavesRowsOut, rowChoicesOf, type RowChoices } from "../tables/rowFilter";
import { SourceText } from "../tables/source";

export interface Reading {
  readonly graph: Graph;
  /** From the file, with y downwards, in its own units. */
  readonly positions: Positions;
  /** "Edge list, semicolons, 2,342 nodes, 57,544 links; 3 repeats merged" */
  readonly summary: string;
  readonly notices: readonly ReadingNotice[];
  /** Where signs of a misread remain, the sentences that say why. Whatever is built on the graph shares the doubt. */
  readonly doubt?: string;
  /** Where there is a doubt, the next best readings. `id` is what the option `way` takes. */
  readonly rivals?: readonly Pick<Offer, "id" | "way">[];
  /** The parts of the text that were passed over. */
  readonly skipped?: readonly string[];
  /** The text, if it is short. */
  readonly text?: string;
  /** How many links were given again, and merged. */
  readonly repeats?: number;
  readonly choices: ReadChoices;
  /** Whether a node table has been joined to it. */
  readonly described?: boolean;
}

export interface Preview {
  readonly choices: ReadChoices;
  /** The first rows as they are split, the header included; for other formats, a line each. */
  readonly rows: string[][];
  readonly rowChoices?: RowChoices;
  /** All of a short text, to be corrected. */
  readonly text?: string;
}

const PREVIEW = { rows: 8, columns: 40, characters: 300 };
const MOST_RIVALS = 2;

export function readDecoded(decoded: Decoded, options: ReadOptions): Reading {
  const source = new SourceText(unfenced(decoded.text), options);
  if (!/\S/.test(source.text)) throw new InputError("The file is empty.");
  const offers = offersFor(source);
  const isPlain = offers.length === 1 && offers[0].exact && !offers[0].framed;
  const verdict = isPlain ? undefined : judge(offers, source);
  const offer = verdict?.offer ?? offers[0];
  const filters = leavesRowsOut(options);
  if (filters && !isTableOfLinks(offer))
    throw new InputError(`Rows can be left out only of a table of links, and this was read as ${offer.way}.`);
  const draft = verdict?.draft.whole && !filters ? verdict.draft : new Draft(options);
  if (draft !== verdict?.draft) offer.read(draft);
  const graph = draft.finish();
  if (nodeCount(graph) === 0) throw new InputError("The file has no nodes.");
  options.onProgress?.(1);

  const findings = [...(verdict?.findings ?? []), ...findingsOfWhole({ offer, draft, graph })];
  const doubts = noticesOf(findings.filter(({ weight }) => weight >= DOUBT));
  const choices = choicesOf(offer, decoded, draft.direction);
  return {
    graph,
    positions: draft.positions,
    summary: summarise(choices, graph, draft.repeats),
    notices: [
      ...withId("encoding", noticeOfEncoding(decoded)),
      ...withId("way", noticeOfWay(offer, verdict?.rivals)),
      ...draft.notices,
      ...withId("doubled", noticeOfDoubling(offer, draft)),
      ...withId("sign", noticesOf(findings)),
    ],
    ...(doubts.length > 0 && {
      doubt: doubts.join(" "),
      rivals: verdict?.rivals.slice(0, MOST_RIVALS).map(({ offer: { id, way } }) => ({ id, way })),
    }),
    text: isShortText(decoded.text) ? decoded.text : undefined,
    skipped: draft.skipped,
    repeats: draft.repeats,
    choices,
  };
}

const isTableOfLinks = ({ format, table }: Offer): boolean => format === "edges" && table !== undefined;

export const withId = (id: string, texts: readonly string[]): ReadingNotice[] =>
  texts.map((text) => ({ id, text }));

const noticesOf = (findings: readonly Finding[]): string[] => [
  ...new Set(findings.flatMap(({ notice }) => notice ?? [])),
];

function noticeOfEncoding({ guessed, encoding }: Decoded): string[] {
  if (!guessed) return [];
  return encoding === "utf-8"
    ? ["Some bytes do not fit the file's encoding, UTF-8, and were read as \ufffd."]
    : [`The file is not UTF-8, so its encoding was taken to be ${ENCODINGS[encoding].label}.`];
}

/** No news to someone who typed a two-way arrow, or who has been told that the graph is undirected. */
function noticeOfDoubling({ format }: Offer, { doubled, notices }: Draft): string[] {
  if (doubled === 0 || format === "arrows" || format === "typed") return [];
  if (notices.some(({ id }) => id === "direction" || id === "undirected type")) return [];
  return [`${counted(doubled, "undirected link was", "undirected links were")} doubled, to go both ways.`];
}

function noticeOfWay({ way, usual, table, format }: Offer, rivals: Judgement["rivals"] = []): string[] {
  const rival = rivals.find(
    ({ close, offer }) => close && offer.usual && offer.table && offer.format !== format,
  );
  if (rival && table) return [`This was read as ${way}, not as ${rival.offer.way}.`];
  return usual ? [] : [`This was read as ${way}.`];
}

export function summarise({ format, separator }: ReadChoices, graph: Graph, repeats = 0): string {
  const parts = [
    FORMAT_LABELS[format],
    separator && SEPARATORS[separator].label.toLowerCase(),
    counted(nodeCount(graph), "node"),
    counted(linkCount(graph), "link"),
  ];
  return parts.filter(Boolean).join(", ") + (repeats > 0 ? `; ${counted(repeats, "repeat")} merged` : "");
}

function choicesOf({ id, format, table }: Offer, { encoding }: Decoded, direction?: Direction): ReadChoices {
  const { separator, header, columns } = table?.layout ?? {};
  return { format, way: id, encoding, separator, header, columns, direction: direction ?? "forward" };
}

/** How a text would be taken, even one that `readDecoded` refuses. */
export function previewDecoded(decoded: Decoded, options: ReadOptions): Preview | undefined {
  const source = new SourceText(unfenced(decoded.text), options);
  const offers = unlessRefused(() => offersFor(source));
  if (!offers && !options.format) return undefined;
  const verdict = offers && unlessRefused(() => judge(offers, source));
  const offer = verdict?.offer ?? offers?.[0] ?? offerOf("", options.format ?? "edges", "", () => {});
  const { table } = offer;
  const rows =
    table?.layout.rows.slice(0, PREVIEW.rows).map((row) => row.cells.slice(0, PREVIEW.columns)) ??
    firstLines(source.text, PREVIEW.rows).map((line) => [line.content]);
  return {
    choices: choicesOf(offer, decoded, verdict?.draft.direction ?? options.direction),
    text: isShortText(decoded.text) ? decoded.text : undefined,
    rowChoices: table && isTableOfLinks(offer) ? unlessRefused(() => rowChoicesOf(table)) : undefined,
    rows: rows.map((row) => row.map((cell) => cell.slice(0, PREVIEW.characters))),
  };
}
