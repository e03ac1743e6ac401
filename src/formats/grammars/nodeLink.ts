// JSON that lists nodes and links: node-link (D3, NetworkX, vis), Cytoscape, graphology and JSON Graph.
import { InputError } from "../../graph/errors";
import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import { Dict, Numeral, textOf, type LiteralScanner, type Value } from "../text/literal";

interface Lists {
  readonly nodes: readonly Value[];
  readonly links: readonly Value[];
  readonly undirected?: boolean;
}

const SOURCE = ["source", "from", "src"];
const TARGET = ["target", "to", "dst", "destination"];
const ID = ["id", "key"];
const INNER = ["data", "attributes", "metadata", "properties"];
/** What Cytoscape writes beside an element's `data`. */
const ELEMENT_STATE = /^(?:group|removed|selected|selectable|locked|grabbed|grabbable|pannable)$/;

export function idOf(value: Value | undefined): string {
  if (value === undefined || value === null || value instanceof Dict)
    throw new InputError("A node's id is missing, or is neither text nor a number.");
  return value instanceof Numeral ? value.text.replace(/(?<=\d)\.0$/, "") : textOf(value);
}

/** A weight, or the one among a link's attributes. */
export function weightOf(value: Value | undefined): string | undefined {
  const weight = value instanceof Dict ? (field(value, "weight") ?? field(value, "value")) : value;
  return weight === undefined || weight === null ? undefined : textOf(weight);
}

/** A field of a node or link, which Cytoscape keeps under `data`, and graphology under `attributes`. */
function field(item: Value | undefined, ...keys: string[]): Value | undefined {
  if (!(item instanceof Dict)) return undefined;
  const inner = (): Value | undefined => item.get(...INNER);
  return item.get(...keys) ?? (inner() instanceof Dict ? (inner() as Dict).get(...keys) : undefined);
}

/** The fields that are a plain value or a list of such; not `position`, say. */
function attributesOf(item: Dict): [name: string, text: string][] {
  const isPlain = (value: Value): boolean =>
    value !== null && !Array.isArray(value) && !(value instanceof Dict);
  const inner = item.get(...INNER);
  const isElement = item.get("data") instanceof Dict;
  const isSaid = ([name, value]: Value[]): boolean =>
    !(isElement && ELEMENT_STATE.test(textOf(name)) && isState(value));
  const own = [...item.entries()].filter(isSaid);
  return [...own, ...(inner instanceof Dict ? inner.entries() : [])].flatMap(([name, value]) => {
    const values = Array.isArray(value) ? value : [value];
    return values.every(isPlain) ? [[textOf(name), values.map(textOf).join(", ")]] : [];
  });
}

const isState = (value: Value): boolean => typeof value === "boolean" || value === "nodes";

function endsOf(link: Value): (Value | undefined)[] {
  if (Array.isArray(link)) return [link[0], link[1]];
  // Beside "from" and "to", a "source" says where the fact came from.
  const [from, to] = field(link, "target") === undefined ? [field(link, "from"), field(link, "to")] : [];
  if (from !== undefined && to !== undefined) return [from, to];
  return [field(link, ...SOURCE), field(link, ...TARGET)];
}

function splitElements(elements: readonly Value[]): Lists {
  const isLink = (item: Value): boolean =>
    Array.isArray(item) ||
    (field(item, "group") !== "nodes" && endsOf(item).every((end) => end !== undefined)) ||
    field(item, "group") === "edges";
  return { nodes: elements.filter((item) => !isLink(item)), links: elements.filter(isLink) };
}

/** The lists of nodes and links, if the value has them; a dictionary of targets may have a node called "links". */
function findLists(value: Value): Lists | undefined {
  const lists = listsIn(value);
  if (!lists || !(value instanceof Dict)) return lists;
  const undirected =
    isUndirected(value) ?? (field(value.get("options"), "type") === "undirected" || undefined);
  return { ...lists, undirected: lists.undirected ?? undirected };
}

/** What a graph or a link says of its own direction, if anything. */
function isUndirected(item: Value): boolean | undefined {
  const [directed, undirected] = [field(item, "directed"), field(item, "undirected")];
  if (typeof directed === "boolean") return !directed;
  return typeof undirected === "boolean" ? undirected : undefined;
}

function listsIn(value: Value): Lists | undefined {
  if (Array.isArray(value)) {
    const lists = splitElements(value);
    return lists.links.length > 0 || field(value[0], "data") instanceof Dict || value.length === 0
      ? lists
      : findLists(value[0]);
  }
  if (!(value instanceof Dict)) return undefined;
  const given = value.get("nodes", "vertices");
  const links = [value.get("links"), value.get("edges", "arcs")]
    .filter((list) => Array.isArray(list))
    .sort((a, b) => b.length - a.length)[0];
  const nodes =
    given instanceof Dict
      ? [...given.entries()].map(([id, data]) => new Dict(["id", id, "data", data], given.offset))
      : given;
  const adjacency = value.get("adjacency");
  if (Array.isArray(nodes) && Array.isArray(adjacency))
    return { nodes, links: adjacencyLinks(nodes, adjacency), undirected: false };

  const structured = (item: Value): boolean => item instanceof Dict || Array.isArray(item);
  const hasLists = (links ?? (Array.isArray(given) ? given : [])).some(structured);
  if (hasLists || (links?.length === 0 && Array.isArray(nodes)))
    return { nodes: Array.isArray(nodes) ? nodes : [], links: links ?? [] };
  return ["elements", "graph", "graphs", "data"]
    .map((key) => findLists(value.get(key) ?? null))
    .find((lists) => lists && lists.nodes.length + lists.links.length > 0);
}

/** NetworkX's adjacency data has a list of targets for each node, with both directions of an undirected link. */
const adjacencyLinks = (nodes: readonly Value[], adjacency: readonly Value[]): Value[] =>
  adjacency.flatMap((targets, at) =>
    Array.isArray(targets)
      ? targets.map((target) => [field(nodes[at], "id") ?? null, field(target, "id") ?? null, target])
      : [],
  );

/** Returns whether the value was a graph of this kind. `scan` is told the place that an error should name. */
export function readNodeLink(value: Value, draft: Draft, scan: LiteralScanner): boolean {
  const lists = findLists(value);
  if (!lists) return false;
  const { nodes, links } = lists;
  const ids = nodes.map((node) =>
    node instanceof Dict ? (field(node, ...ID) ?? field(node, "name", "label")) : node,
  );
  const byIndex = linksByIndex(lists, ids);
  if (byIndex && nodes.some((node) => field(node, ...ID) !== undefined))
    draft.notice("The links name their nodes by place in the list, not by id.");

  nodes.forEach((item, index) => {
    if (item instanceof Dict) scan.blame(item.offset);
    const node = draft.declare(byIndex ? String(index) : idOf(ids[index]));
    const label = field(item, "label") ?? field(item, "name") ?? ids[index];
    if (typeof label === "string" || label instanceof Numeral) draft.label(node, idOf(label));
    if (item instanceof Dict) {
      const used = [ID, ["label", "name"]].map((keys) => keys.find((key) => field(item, key) !== undefined));
      keepAttributes(draft, node, attributesOf(item), used);
    }
    const point = field(item, "position") instanceof Dict ? field(item, "position") : item;
    const [x, y] = ["x", "y"].map((axis) => textOf(field(point, axis) ?? ""));
    draft.place(node, x, y, item instanceof Dict && item.get("attributes") ? "up" : "down");
  });

  for (const link of links) {
    if (link instanceof Dict) scan.blame(link.offset);
    const ends = endsOf(link);
    if (ends.includes(undefined)) throw new InputError("A link has no source or no target.");
    // Once D3 has laid a graph out, the ends of its links are the nodes themselves.
    const [source, target] = ends.map((end) =>
      draft.mention(idOf(end instanceof Dict ? field(end, ...ID, "name") : end)),
    );
    const undirected = isUndirected(link) ?? lists.undirected;
    draft.connect(source, target, weightOf(Array.isArray(link) ? link[2] : link), undirected);
  }
  return true;
}

/** Ends are places in the list of nodes if they are all numbers that could be, and are not all ids. */
function linksByIndex({ nodes, links }: Lists, ids: readonly (Value | undefined)[]): boolean {
  const isPlace = (end: Value | undefined): boolean => end instanceof Numeral && /^\d+$/.test(end.text);
  if (nodes.length === 0 || !links.every((link) => endsOf(link).every(isPlace))) return false;
  if (links.length === 0) return ids.includes(undefined);
  if (nodes.every((node) => node instanceof Dict && field(node, ...ID) === undefined)) return true;
  const known = new Set(ids.map((id) => textOf(id ?? "")));
  const ends = links.flatMap((link) => endsOf(link).map(idOf));
  return !ends.every((end) => known.has(end)) && ends.every((end) => Number(end) < nodes.length);
}
