// The saved document: all of a Doc as versioned JSON. Whatever changes here, every version must always open.
import * as v from "valibot";
import { GraphBuilder } from "../graph/builder";
import { InputError } from "../graph/errors";
import type { Graph } from "../graph/graph";
import { LIMITS } from "../graph/limits";
import { shortened } from "../graph/words";
import { parseSetting } from "../rank/resolve";
import { DEFAULTS, isSettingKey, type Settings } from "../rank/settings";
import { MOST_KEPT_RUNS, type Doc } from "./document";

export const SAVED_EXTENSION = ".pagerank.json";
const SAVED_FORMAT = "pagerank-explorer";
/** Version 2 added columns. A document without them is written as version 1, which older pages open too. */
const SAVED_VERSION = 2;

/** Checked in one pass, since a schema for each of a million items takes seconds. */
const listOf = <Item>(fits: (item: unknown) => boolean): v.GenericSchema<Item[]> =>
  v.custom<Item[]>((list) => Array.isArray(list) && list.every(fits));

const isText = (item: unknown): boolean => typeof item === "string";
const isCount = (item: unknown): boolean => Number.isInteger(item) && (item as number) >= 0;
const finite = v.pipe(v.number(), v.finite());
const SavedSettings = v.record(v.string(), v.union([v.string(), v.number()]));
const Stamp = v.object({
  format: v.literal(SAVED_FORMAT),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
});

const Saved = v.object({
  ...Stamp.entries,
  title: v.string(),
  example: v.optional(v.string()),
  settings: SavedSettings,
  kept: v.pipe(
    v.array(v.object({ name: v.optional(v.string()), settings: SavedSettings })),
    v.maxLength(MOST_KEPT_RUNS),
  ),
  graph: v.object({
    ids: listOf<string>(isText),
    labels: v.optional(listOf<string>(isText)),
    columns: v.optional(
      v.pipe(
        v.array(v.object({ name: v.string(), values: listOf<string>(isText) })),
        v.maxLength(LIMITS.columns),
      ),
    ),
    linkCounts: listOf<number>(isCount),
    targets: listOf<number>(isCount),
    weights: v.optional(listOf<number>(Number.isFinite)),
  }),
  positions: v.array(v.strictTuple([v.string(), finite, finite])),
  pinned: v.optional(v.array(v.strictTuple([v.string(), finite]))),
});
type Saved = v.InferOutput<typeof Saved>;

export function writeSaved({ title, example, settings, kept, graph, positions, pinned }: Doc): string {
  const saved: Saved = {
    format: SAVED_FORMAT,
    version: graph.columns?.length ? SAVED_VERSION : 1,
    title,
    example,
    settings,
    kept: [...kept],
    graph: {
      ids: [...graph.ids],
      labels: graph.labels && [...graph.labels],
      columns: graph.columns?.map(({ name, values }) => ({ name, values: [...values] })),
      linkCounts: graph.ids.map((_, node) => graph.starts[node + 1] - graph.starts[node]),
      targets: Array.from(graph.targets),
      weights: graph.weights.every((weight) => weight === 1) ? undefined : Array.from(graph.weights),
    },
    // JSON has no NaN, and one stray value must not make the whole file unreadable.
    positions: [...positions]
      .filter(([, { x, y }]) => Number.isFinite(x + y))
      .map(([id, { x, y }]) => [id, x, y]),
    pinned: pinned && [...pinned].filter(([, rank]) => Number.isFinite(rank)),
  };
  const lines = Object.entries(saved)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(",\n")}\n}\n`;
}

/** Whether a text is a saved document, or the start of one. */
export const startsLikeSaved = (text: string): boolean =>
  /^\s*\{\s*"format"\s*:\s*"pagerank-explorer"/.test(text);

const isSaved = (value: unknown): boolean => v.is(v.object({ format: Stamp.entries.format }), value);

/** Also where a tool has put its keys in another order. */
export function isSavedText(text: string): boolean {
  if (startsLikeSaved(text)) return true;
  if (!/^\s*\{/.test(text) || !text.includes(`"${SAVED_FORMAT}"`)) return false;
  try {
    return isSaved(JSON.parse(text));
  } catch {
    return false;
  }
}

export function readSaved(text: string): Doc {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new InputError("This saved document is cut off or damaged, so it cannot be opened.");
  }
  return docFromSaved(value);
}

function docFromSaved(value: unknown): Doc {
  if (!isSaved(value)) throw new InputError("This is not a document saved by PageRank Explorer.");
  const { version } = validated(Stamp, value);
  if (version > SAVED_VERSION)
    throw new InputError(
      `This document was saved by a newer PageRank Explorer (file version ${version}; this one reads up to ${SAVED_VERSION}), so open it with a newer one.`,
    );
  const { title, example, settings, kept, graph, positions, pinned } = validated(Saved, value);
  return {
    title,
    ...(example !== undefined && { example }),
    graph: graphFrom(graph),
    positions: new Map(positions.map(([id, x, y]) => [id, { x, y }])),
    settings: settingsFrom(settings),
    kept: kept.map((run) => ({ ...run, settings: settingsFrom(run.settings) })),
    ...(pinned && { pinned: new Map(pinned) }),
  };
}

const damaged = (fault: string): InputError => new InputError(`This saved document is damaged: ${fault}.`);

function validated<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success)
    throw damaged(`"${shortened(v.getDotPath(result.issues[0]) ?? "")}" is missing or not valid`);
  return result.output;
}

/** A setting that is newer than the file takes its default. */
function settingsFrom(saved: Saved["settings"]): Settings {
  const given = Object.entries(saved).map(([key, value]) => {
    if (isSettingKey(key)) return [key, parseSetting(key, String(value))];
    throw new InputError(
      `This document has a setting "${shortened(key)}" that is unknown here; it may be from a newer PageRank Explorer.`,
    );
  });
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

function graphFrom({ ids, labels, columns = [], linkCounts, targets, weights }: Saved["graph"]): Graph {
  const builder = new GraphBuilder();
  builder.expectNodes(ids.length);
  builder.expectLinks(targets.length);
  const total = linkCounts.reduce((sum, count) => sum + count, 0);
  if (
    linkCounts.length !== ids.length ||
    (labels ?? ids).length !== ids.length ||
    columns.some(({ values }) => values.length !== ids.length) ||
    total !== targets.length ||
    (weights ?? targets).length !== total
  )
    throw damaged("its lists of nodes and links differ in length");
  if (targets.some((target) => target >= ids.length))
    throw damaged("a link leads to a node that it does not have");

  ids.forEach((id, node) => {
    if (builder.node(id) !== node) throw damaged(`it has the node "${shortened(id)}" twice`);
    if (labels) builder.label(node, labels[node]);
  });
  for (let node = 0, link = 0; node < ids.length; node++) {
    for (const end = link + linkCounts[node]; link < end; link++)
      builder.link(node, targets[link], weights?.[link]);
  }
  return { ...builder.build(), ...(columns.length > 0 && { columns }) };
}
