// What there is to draw of a run, whatever the step and wherever the nodes are.
import { linkCount, type Graph } from "../graph/graph";
import { counted } from "../graph/words";
import { formatShare } from "../rank/formatShare";
import type { Model } from "../rank/model";
import { motifInstances } from "../rank/motifs";
import { ZERO_START } from "../rank/nodeMix";
import type { Step } from "../rank/run";
import type { Settings } from "../rank/settings";
import type { Groups } from "../study/groups/groups";
import type { Run } from "../study/history/run";
import { backboneOf, TANGLED } from "./backbone";
import type { FigureLink } from "./figureLink";
import { linksBetween } from "./groups";
import { nameOf } from "./names";
import { scaleOf, type Scale } from "./scale";
import type { LinkIds } from "./selection";

export interface FigureNode {
  /** Its index in the graph. */
  readonly node: number;
  readonly id: string;
  readonly name: string;
  /** "dead end", "jumps land here", "start". */
  readonly notes: readonly string[];
  readonly picked: boolean;
  /** Under dangling=delete. */
  readonly deleted: boolean;
}

export type { FigureLink };

export interface Figure extends Scale {
  readonly run: Run;
  readonly nodes: readonly FigureNode[];
  readonly placeOf: ReadonlyMap<number, number>;
  readonly links: readonly FigureLink[];
  readonly linkBetween: (source: number, target: number) => FigureLink | undefined;
  /** Where `links` are only the backbone, the other links among these nodes. */
  readonly spareLinks: readonly FigureLink[];
  /** The instances of the motif, as places. */
  readonly triangles: readonly (readonly number[])[];
}

const MOST_LABELLED = 400;
const MOST_TRIANGLES = 150;

export function figureOf(run: Run, drawn: readonly number[]): Figure {
  const { model, settings, groups, steps } = run;
  const placeOf = new Map(drawn.map((node, place) => [node, place]));
  const last = steps.at(-1);
  const all = groups
    ? model && last
      ? linksBetween(model, groups, last)
      : []
    : linksAmong(run, drawn, placeOf);
  const isTangled = all.length > TANGLED[groups ? "groups" : "nodes"];
  const backbone =
    isTangled &&
    backboneOf(
      all,
      drawn.map((node) => last?.ranks[node] ?? 1),
    );
  const isShown = (link: FigureLink): boolean =>
    !backbone || backbone.has(link) || (groups !== undefined && link.source === link.target);
  const instances =
    model && settings.weights === "motif" && !groups
      ? motifInstances(model.links, settings.motif, MOST_TRIANGLES, new Set(drawn))
      : [];
  return {
    run,
    nodes: groups ? groupsAsNodes(groups) : nodesOf(run.graph, drawn, model),
    placeOf,
    ...sortedOut(all, drawn.length, isShown),
    triangles: instances.map((triple) => triple.map((node) => placeOf.get(node) ?? 0)),
    ...scaleOf(run, drawn),
  };
}

/** A link bends only to keep clear of one that is drawn the other way. */
function sortedOut(
  all: readonly FigureLink[],
  count: number,
  isShown: (link: FigureLink) => boolean,
): Pick<Figure, "links" | "spareLinks" | "linkBetween"> {
  const byEnds = new Map(all.map((link) => [link.source * count + link.target, link]));
  const linkBetween: Figure["linkBetween"] = (source, target) => byEnds.get(source * count + target);
  for (const link of all) {
    const back = linkBetween(link.target, link.source);
    link.twoWay = back !== undefined && back !== link && (isShown(back) || !isShown(link));
  }
  return { links: all.filter(isShown), spareLinks: all.filter((link) => !isShown(link)), linkBetween };
}

const atSteps = new WeakMap<Figure, { step: Step; figure: Figure }>();

/** The figure itself, unless it is of groups, whose shares are this step's. The backbone stays the last step's. */
export function figureAt(figure: Figure, step?: Step): Figure {
  const { model, groups } = figure.run;
  if (!model || !groups || !step) return figure;
  let known = atSteps.get(figure);
  if (known?.step !== step) {
    const spare = new Set<FigureLink | undefined>(figure.spareLinks);
    const isShown = ({ source, target }: FigureLink): boolean =>
      !spare.has(figure.linkBetween(source, target));
    const links = sortedOut(linksBetween(model, groups, step), figure.nodes.length, isShown);
    atSteps.set(figure, (known = { step, figure: { ...figure, ...links } }));
  }
  return known.figure;
}

const groupsAsNodes = ({ asNodes, sizes }: Groups): FigureNode[] =>
  asNodes.ids.map((id, node) => ({
    node,
    id,
    name: nameOf(asNodes, node),
    notes: [counted(sizes[node], "page")],
    picked: false,
    deleted: false,
  }));

/** As in HITS. The graph's own links carry nothing then, and a page with links may still have nowhere to send rank. */
export const flowsBetweenCoCited = ({ split }: Settings): boolean => split === "co-citation";

/** Whether the graph's links are drawn turned round, so that rank moves as they point. */
export const isTurned = (settings: Settings): boolean =>
  settings.direction === "reverse" && !flowsBetweenCoCited(settings);

/** From the ends of a drawn arrow to those of the graph's link, or back. */
export const turnedLink = (settings: Settings, [from, to]: LinkIds): LinkIds =>
  isTurned(settings) ? [to, from] : [from, to];

function nodesOf(graph: Graph, drawn: readonly number[], model?: Model): FigureNode[] {
  const deadEnds = new Set(model && flowsBetweenCoCited(model.settings) ? [] : model?.deadEnds);
  const deleted = new Set(model?.deletion?.order);
  const { teleport = "", start = "" } = model?.settings ?? {};
  return drawn.map((node) => {
    const jumpPart = model?.teleport[node] ?? 0;
    const picked = teleport !== "" && jumpPart > 0;
    const starts = start !== "" && start !== ZERO_START && (model?.start[node] ?? 0) > 0;
    // Before there is any link, calling every node a dead end would be noise.
    const deadEnd = deadEnds.has(node);
    const notes = [
      deadEnd && linkCount(graph) > 0 && "dead end",
      deleted.has(node) && "deleted",
      picked && "jumps land here",
      starts && "start",
    ];
    return {
      node,
      id: graph.ids[node],
      name: nameOf(graph, node),
      deleted: deleted.has(node),
      notes: notes.filter((note) => note !== false),
      picked: picked || starts,
    };
  });
}

/** The graph's own links, and a derived one wherever rank flows along none of them. */
function linksAmong(run: Run, drawn: readonly number[], placeOf: Figure["placeOf"]): FigureLink[] {
  const { graph, model, settings } = run;
  const links = new Map<number, FigureLink>();
  const keyOf = (source: number, target: number): number => source * drawn.length + target;
  const add = (source: number, target: number, weight?: number): FigureLink => {
    const ids = turnedLink(settings, [graph.ids[drawn[source]], graph.ids[drawn[target]]]);
    const link = { source, target, ids, weight, share: 0, twoWay: false, label: "" };
    links.set(keyOf(source, target), link);
    return link;
  };

  drawn.forEach((node, source) => {
    for (let link = graph.starts[node]; link < graph.starts[node + 1]; link++) {
      const target = placeOf.get(graph.targets[link]);
      if (target === undefined) continue;
      if (isTurned(settings)) add(target, source, graph.weights[link]);
      else add(source, target, graph.weights[link]);
    }
  });
  drawn.forEach((node, receiver) => {
    if (!model) return;
    const { starts, sources, values } = model.shares;
    for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
      const giver = placeOf.get(sources[entry]);
      if (giver === undefined) continue;
      (links.get(keyOf(giver, receiver)) ?? add(giver, receiver)).share = values[entry];
    }
  });

  const scalesOwnWeights = settings.weights === "given" && !/^(two-step|co-citation)/.test(settings.split);
  for (const link of links.size > MOST_LABELLED ? [] : links.values()) {
    const { weight = 1, share } = link;
    const showsWeight = scalesOwnWeights && weight !== 1 && Math.abs(weight - share) > 1e-12;
    if (model && !(share === 0 && flowsBetweenCoCited(settings)))
      link.label = showsWeight ? `${formatWeight(weight)} → ${formatShare(share)}` : formatShare(share);
  }
  return [...links.values()];
}

/** As it was typed, where that is short. */
const formatWeight = (weight: number): string =>
  String(weight).length <= 5 ? String(weight) : formatShare(weight);
