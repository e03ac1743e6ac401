import type { Doc } from "../../document/document";
import type { StopScene } from "../../document/lesson/walk";
import type { Examples } from "../../document/link/link";
import { parseArrows } from "../../formats/grammars/arrowText";
import { InputError } from "../../graph/errors";
import { nodeOf, type Graph } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { buildModel } from "../../rank/model";
import { resolveSettings } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { ATTARD } from "./attard";
import { CUNNINGHAM } from "./cunningham";
import type { Example } from "./example";
import { FOUR_PAGES } from "./fourPages";
import { GIT_MANUAL } from "./gitManual";
import { HITS } from "./hits";
import { IN_OUT } from "./inOut";
import { PYRRON } from "./pyrron";
import { CYCLE, DEAD_END, ISLANDS, SPIDER_TRAP } from "./troubles";
import { TRUST_RANK } from "./trustRank";
import { PERSONALISED, TOURNAMENT } from "./uses";
import { ELEVEN, LINK_FARM, SITE } from "./webs";
import { WIKIPEDIA } from "./wikipedia";

export type { Example, Citation } from "./example";

export const EXAMPLES: readonly Example[] = [
  ATTARD,
  PYRRON,
  IN_OUT,
  CUNNINGHAM,
  WIKIPEDIA,
  FOUR_PAGES,
  DEAD_END,
  SPIDER_TRAP,
  CYCLE,
  ISLANDS,
  LINK_FARM,
  ELEVEN,
  SITE,
  PERSONALISED,
  TOURNAMENT,
  HITS,
  TRUST_RANK,
  GIT_MANUAL,
];

export const findExample = (id: string): Example | undefined => EXAMPLES.find((example) => example.id === id);

export const isArticle = ({ example }: Doc): boolean => findExample(example ?? "")?.kind === "article";

export const exampleDoc = ({ id, title, pin }: Example): Doc =>
  pinnedDoc(sceneDoc({ example: id }, title), pin);

export function pinnedDoc(doc: Doc, pin?: StopScene): Doc {
  if (!pin) return doc;
  const { graph, settings } = pin.example === undefined ? doc : sceneDoc({ example: pin.example }, doc.title);
  const pinned = finalRanks(
    pin.edges === undefined ? graph : parseArrows(pin.edges).graph,
    resolveSettings(pin.settings ?? {}, settings),
  );
  return { ...doc, ...(pinned && { pinned }) };
}

export function finalRanks(graph: Graph, settings: Settings): Map<string, number> | undefined {
  const { status, ranks } = solve(buildModel(graph, settings));
  return status === "diverged" ? undefined : new Map(graph.ids.map((id, node) => [id, ranks[node]]));
}

function exampleOf({ example: id }: StopScene): Example | undefined {
  if (id === undefined) return undefined;
  const example = findExample(id);
  if (example) return example;
  const known = EXAMPLES.map((other) => other.id);
  throw new InputError(`There is no example "${shortened(id)}"; the examples are ${listed(known)}.`);
}

export function sceneDoc(scene: StopScene, title: string): Doc {
  const example = exampleOf(scene);
  const edges = scene.edges ?? example?.edges;
  if (edges === undefined) throw new InputError(`"${shortened(title)}" has neither an example nor edges.`);
  const graph = typeof edges === "string" ? parseArrows(edges).graph : edges();
  const places = Object.entries({ ...example?.layout, ...scene.layout });
  return {
    title: example?.title ?? title,
    ...(example && { example: example.id }),
    graph,
    positions: new Map(places.filter(([id]) => nodeOf(graph, id) >= 0).map(([id, [x, y]]) => [id, { x, y }])),
    settings: resolveSettings(scene.settings ?? {}, resolveSettings(example?.settings ?? {})),
    kept: [],
  };
}

const made = new Map<string, Doc>();

/** Each is made when it is first asked for. */
export const EXAMPLE_DOCS: Examples = {
  keys: () => EXAMPLES.map(({ id }) => id),
  get(id) {
    const example = findExample(id);
    if (example && !made.has(id)) made.set(id, exampleDoc(example));
    return made.get(id);
  },
};
