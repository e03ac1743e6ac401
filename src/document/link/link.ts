// The document as the fragment of a URL. The keys are public, and documented in docs/links.md.
import { parseArrows, writeArrows } from "../../formats/arrows";
import { InputError, messageOf } from "../../graph/errors";
import { labelOf, linkCount, sameGraph, type Graph } from "../../graph/graph";
import { counted, listed, shortened } from "../../graph/words";
import { parseNodeMix, writeNodeMix } from "../../rank/nodeMix";
import { parseSetting, resolveSettings, settingsBeyond } from "../../rank/resolve";
import { isSettingKey, SETTING_KEYS, type Settings } from "../../rank/settings";
import { BLANK_DOC, MOST_KEPT_RUNS, type Doc, type KeptRun } from "../document";
import { joinPairs, pack, unpack, type Pairs } from "./pairs";
import { readPositions, writePositions } from "./positions";

/** What a link says about how to show its document. */
export interface LinkView {
  /** The step shown, paused. Without it the run plays. */
  readonly at?: number | "end";
  readonly tab?: string;
  readonly select?: string;
  readonly embed?: boolean;
}

export interface Link {
  readonly doc: Doc;
  readonly view: LinkView;
  /** One sentence for each key that could not be used. The rest of the link still loads. */
  readonly problems: readonly string[];
  /** False where the graph is the fallback's, as the link has none that can be read. */
  readonly hasGraph: boolean;
}

/** The documents of the built-in examples, by id. */
export type Examples = ReadonlyMap<string, Doc>;

const VERSION = 1;
const LONGEST_LINK = 32_000;
const MOST_ITEMS = 12_000;
/** A graph that takes more characters than this is compressed. */
const LONGEST_PLAIN = 1500;

const OTHER_KEYS = "v example edges labels size pos pinned z title at tab select embed".split(" ");
const RUN_KEY = new RegExp(`^run[1-${MOST_KEPT_RUNS}](?:\\.(.*))?$`);

/** The fragment, without its "#". Undefined where the document is too big for a link. */
export function writeLink(doc: Doc, view: LinkView, examples: Examples): string | undefined {
  if (doc.graph.ids.length + linkCount(doc.graph) > MOST_ITEMS) return undefined;
  const base = examples.get(doc.example ?? "") ?? BLANK_DOC;
  const head: Pairs = [
    ["example", base.example],
    ...settingPairs("", doc.settings, base.settings),
    ...doc.kept.flatMap(({ name, settings }, index): Pairs => [
      [`run${index + 1}`, name ?? ""],
      ...settingPairs(`run${index + 1}.`, settings, doc.settings),
    ]),
    ["title", doc.title === base.title ? undefined : doc.title],
    ["at", view.at?.toString()],
    ["tab", view.tab],
    ["select", view.select],
    ["embed", view.embed ? "1" : undefined],
  ];
  // The graph comes last and its size before it, so that a link cut short anywhere in it can be told.
  const body = joinPairs(graphPairs(doc, base));
  const fragment = [joinPairs(head), body.length > LONGEST_PLAIN ? `z=${pack(body)}` : body]
    .filter(Boolean)
    .join("&");
  return fragment.length > LONGEST_LINK ? undefined : fragment;
}

const settingPairs = (prefix: string, settings: Settings, base: Settings): Pairs =>
  Object.entries(settingsBeyond(settings, base)).map(([key, value]) => [prefix + key, String(value)]);

const sizeOf = (graph: Graph): string => `${graph.ids.length},${linkCount(graph)}`;

const writePinned = (pinned: Doc["pinned"]): string => writeNodeMix([...(pinned ?? [])]);

function graphPairs({ graph, positions, pinned }: Doc, base: Doc): Pairs {
  const ownGraph = !base.example || !sameGraph(graph, base.graph);
  const places = writePositions(graph, positions);
  const pin = writePinned(pinned);
  const labelled = graph.ids.some((id, node) => id !== labelOf(graph, node));
  return [
    ["size", ownGraph && graph.ids.length > 0 ? sizeOf(graph) : undefined],
    ["edges", ownGraph ? writeArrows(graph, ",") : undefined],
    ["labels", labelled ? JSON.stringify(graph.labels) : undefined],
    ["pinned", pin === writePinned(base.pinned) ? undefined : pin],
    ["pos", places === writePositions(graph, base.positions) ? undefined : places],
  ];
}

/** `fallback` is the document for a link that has settings but no graph. */
export function readLink(fragment: string, examples: Examples, fallback: Doc): Link {
  const keys = new LinkKeys(fragment);
  const version = keys.read("v", Number) ?? VERSION;
  if (version > VERSION) {
    throw new InputError(
      "This link was made by a newer version of PageRank Explorer; open it in that version.",
    );
  }
  keys.read("z", (packed) => keys.add(unpack(packed)));

  const example = keys.read("example", (id) => exampleNamed(id, examples));
  const ownGraph = keys.read("edges", (text) => parseArrows(text).graph);
  const base = example ?? (ownGraph ? BLANK_DOC : fallback);
  const bare = ownGraph ?? base.graph;
  const graph = { ...bare, labels: keys.read("labels", (text) => readLabels(text, bare)) ?? bare.labels };
  keys.read("size", (size) => checkSize(size, ownGraph));
  const settings = readSettings(keys, "", base.settings);
  const pinned = keys.read("pinned", (text) => new Map(parseNodeMix(text))) ?? example?.pinned;
  const doc: Doc = {
    title: keys.read("title", String) || base.title,
    example: base.example,
    graph,
    positions:
      (ownGraph || example ? keys.read("pos", (text) => readPositions(text, graph)) : undefined) ??
      base.positions,
    settings,
    kept: readKeptRuns(keys, settings),
    pinned: pinned?.size ? pinned : undefined,
  };
  const view: LinkView = {
    at: keys.read("at", readStep),
    tab: keys.read("tab", String),
    select: keys.read("select", String),
    embed: keys.read("embed", readSwitch),
  };
  return {
    doc,
    view,
    problems: [...keys.problems, ...keys.unknown()],
    hasGraph: Boolean(ownGraph ?? example),
  };
}

class LinkKeys {
  private readonly values = new Map<string, string>();
  readonly problems: string[] = [];

  constructor(fragment: string) {
    this.add(fragment.replace(/^#/, ""));
  }

  add(pairs: string): void {
    for (const [key, value] of new URLSearchParams(pairs)) this.values.set(key, value);
  }

  has = (prefix: string): boolean => [...this.values.keys()].some((key) => key.split(".")[0] === prefix);

  /** Undefined where the key is absent, or its value is bad, which is noted. */
  read<Value>(key: string, parse: (text: string) => Value): Value | undefined {
    const text = this.values.get(key);
    try {
      return text === undefined ? undefined : parse(text);
    } catch (error) {
      this.problems.push(`The link's "${key}" cannot be used: ${messageOf(error)}`);
      return undefined;
    }
  }

  unknown(): string[] {
    const isKnown = (key: string): boolean => {
      const run = RUN_KEY.exec(key);
      return run
        ? run[1] === undefined || isSettingKey(run[1])
        : isSettingKey(key) || OTHER_KEYS.includes(key);
    };
    const names = [...this.values.keys()]
      .filter((key) => !isKnown(key))
      .map((key) => `"${shortened(key, 30)}"`);
    return names.length > 0
      ? [
          `The link has ${counted(names.length, "key")} that this page does not know: ${listed(names, "and", 4)}.`,
        ]
      : [];
  }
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

function readLabels(text: string, graph: Graph): string[] {
  const refusal = new InputError(
    "it must be a JSON list with one text for each node. The link may have been cut off.",
  );
  let labels: unknown;
  try {
    labels = JSON.parse(text);
  } catch {
    throw refusal;
  }
  const fits =
    Array.isArray(labels) &&
    labels.length === graph.ids.length &&
    labels.every((label) => typeof label === "string");
  if (!fits) throw refusal;
  return labels as string[];
}

function checkSize(size: string, graph: Graph | undefined): void {
  if (graph && size === sizeOf(graph)) return;
  throw new InputError(
    `the graph is not of the size that it was sent with (nodes, links: ${shortened(size)}), so the link was cut off or edited. Remove "size" if the edit is yours.`,
  );
}

function readStep(text: string): number | "end" {
  if (text === "end") return text;
  if (!/^\d+$/.test(text)) throw new InputError(`at must be a step number or end, not "${shortened(text)}".`);
  return Number(text);
}

function readSwitch(text: string): boolean {
  if (text !== "0" && text !== "1") throw new InputError(`it must be 1 or 0, not "${shortened(text)}".`);
  return text === "1";
}
