// The document as the fragment of a URL. The keys are public, and documented in docs/links.md.
import { parseArrows, writeArrows } from "../../formats/grammars/arrowText";
import { InputError } from "../../graph/errors";
import { labelOf, linkCount, sameGraph, type Graph } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { parseNodeMix, writeNodeMix } from "../../rank/nodeMix";
import { parseSetting, resolveSettings, settingsBeyond } from "../../rank/resolve";
import { SETTING_KEYS, type Settings } from "../../rank/settings";
import { BLANK_DOC, MOST_KEPT_RUNS, type Doc, type KeptRun } from "../document";
import { LinkKeys, TEXT_KEY } from "./keys";
import { lessonPairs, readLessonKeys, type LessonKeys } from "./lessonKeys";
import { readColumns, readLabels } from "./nodeLists";
import { joinPairs, pack, type Pairs } from "./pairs";
import { readPositions, writePositions } from "./positions";
import { readView, viewPairs, type LinkView } from "./view";

export type { LinkView };

export interface PageLink {
  readonly doc: Doc;
  readonly view: LinkView;
  /** One sentence for each key that could not be used. The rest of the link still loads. */
  readonly problems: readonly string[];
  /** False where the graph is the fallback's, as the link has none that can be read. */
  readonly hasGraph: boolean;
}

/** The documents of the built-in examples, by id. */
export interface Examples {
  get(id: string): Doc | undefined;
  keys(): Iterable<string>;
}

const LONGEST_LINK = 32_000;
const MOST_ITEMS = 12_000;
/** A graph that takes more characters than this is compressed. */
const LONGEST_PLAIN = 1500;

/** Where a link is of a lesson's stop, it holds only what differs from that stop's document. */
export interface Within {
  readonly keys: LessonKeys;
  readonly scene: Doc;
}

/** The fragment, without its "#". Undefined where the document is too big for a link. */
export function writeLink(doc: Doc, view: LinkView, examples: Examples, within?: Within): string | undefined {
  const base = within?.scene ?? examples.get(doc.example ?? "") ?? BLANK_DOC;
  const ownGraph = base === BLANK_DOC || !sameGraph(doc.graph, base.graph);
  if (ownGraph && doc.graph.ids.length + linkCount(doc.graph) > MOST_ITEMS) return undefined;
  const kept = within && JSON.stringify(doc.kept) === JSON.stringify(base.kept) ? [] : doc.kept;
  const head: Pairs = [
    ...lessonPairs(within?.keys ?? { example: base.example }),
    ...settingPairs("", doc.settings, base.settings),
    ...kept.flatMap(({ name, settings }, index): Pairs => [
      [`run${index + 1}`, name ?? ""],
      ...settingPairs(`run${index + 1}.`, settings, doc.settings),
    ]),
    ["title", doc.title === base.title ? undefined : doc.title],
    ...viewPairs(view),
  ];
  // A stop that gives no places is laid out afresh.
  const placed = within && base.positions.size === 0 ? { ...doc, positions: base.positions } : doc;
  const text = within?.keys.text;
  // The graph comes last and its size before it, so that a link cut short anywhere in it can be told.
  const body = joinPairs([[TEXT_KEY, text], ...graphPairs(placed, base, ownGraph)]);
  const isPlain = text === undefined && body.length <= LONGEST_PLAIN;
  const fragment = [joinPairs(head), isPlain ? body : `z=${pack(body)}`].filter(Boolean).join("&");
  return fragment.length > LONGEST_LINK ? undefined : fragment;
}

const settingPairs = (prefix: string, settings: Settings, base: Settings): Pairs =>
  Object.entries(settingsBeyond(settings, base)).map(([key, value]) => [prefix + key, String(value)]);

const sizeOf = (graph: Graph): string => `${graph.ids.length},${linkCount(graph)}`;

const writePinned = (pinned: Doc["pinned"]): string => writeNodeMix([...(pinned ?? [])]);

function graphPairs({ graph, positions, pinned }: Doc, base: Doc, ownGraph: boolean): Pairs {
  const places = writePositions(graph, positions);
  const pin = writePinned(pinned);
  const labelled = graph.ids.some((id, node) => id !== labelOf(graph, node));
  return [
    ["size", ownGraph && graph.ids.length > 0 ? sizeOf(graph) : undefined],
    ["edges", ownGraph ? writeArrows(graph, ",") : undefined],
    [
      "labels",
      labelled && (ownGraph || graph.labels !== base.graph.labels) ? JSON.stringify(graph.labels) : undefined,
    ],
    ["columns", ownGraph && graph.columns?.length ? JSON.stringify(graph.columns) : undefined],
    ["pinned", pin === writePinned(base.pinned) ? undefined : pin],
    ["pos", places === writePositions(graph, base.positions) ? undefined : places],
  ];
}

/** `fallback` is the document for a link that has settings but no graph. `scene` is that of the link's stop. */
export function readLink(fragment: string, examples: Examples, fallback: Doc, scene?: Doc): PageLink {
  const keys = new LinkKeys(fragment);
  const { seed } = readLessonKeys(keys);
  if (seed !== undefined) keys.drop("seed");

  const example = scene ?? keys.read("example", (id) => exampleNamed(id, examples));
  const ownGraph = keys.read("edges", (text) => parseArrows(text).graph);
  const base = example ?? (ownGraph ? BLANK_DOC : fallback);
  const bare = ownGraph ?? base.graph;
  const columns = keys.read("columns", (text) => readColumns(text, bare));
  const graph = {
    ...bare,
    labels: keys.read("labels", (text) => readLabels(text, bare)) ?? bare.labels,
    ...(columns && { columns }),
  };
  keys.read("size", (size) => checkSize(size, ownGraph));
  const settings = readSettings(keys, "", base.settings);
  const pinned = keys.read("pinned", (text) => new Map(parseNodeMix(text))) ?? example?.pinned;
  const kept = readKeptRuns(keys, settings);
  const doc: Doc = {
    title: keys.read("title", String) || base.title,
    example: base.example,
    graph,
    positions:
      (ownGraph || example ? keys.read("pos", (text) => readPositions(text, graph)) : undefined) ??
      base.positions,
    settings,
    kept: kept.length > 0 ? kept : (scene?.kept ?? []),
    pinned: pinned?.size ? pinned : undefined,
  };
  const view = readView(keys, graph);
  return {
    doc,
    view,
    problems: [...keys.problems, ...keys.unknown()],
    hasGraph: Boolean(ownGraph ?? example),
  };
}

function exampleNamed(id: string, examples: Examples): Doc {
  const doc = examples.get(id.trim().toLowerCase());
  if (!doc)
    throw new InputError(
      `there is no example "${shortened(id)}"; try ${listed([...examples.keys()], "or")}.`,
    );
  return doc;
}

function readSettings(keys: LinkKeys, prefix: string, base: Settings): Settings {
  const given = SETTING_KEYS.map((key) => [key, keys.read(prefix + key, (text) => parseSetting(key, text))]);
  return resolveSettings(Object.fromEntries(given.filter(([, value]) => value !== undefined)), base);
}

function readKeptRuns(keys: LinkKeys, current: Settings): KeptRun[] {
  return Array.from({ length: MOST_KEPT_RUNS }, (_, index) => `run${index + 1}`)
    .filter(keys.has)
    .map((run) => ({
      name: keys.read(run, String) || undefined,
      settings: readSettings(keys, `${run}.`, current),
    }));
}

function checkSize(size: string, graph: Graph | undefined): void {
  if (graph && size === sizeOf(graph)) return;
  throw new InputError(
    `the graph is not of the size that it was sent with (nodes, links: ${shortened(size)}), so the link was cut off or edited. Remove "size" if the edit is yours.`,
  );
}
