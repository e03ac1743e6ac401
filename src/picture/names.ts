// Names that fit beside a node, shortened to the part that tells them apart.
import { labelOf, type Graph } from "../graph/graph";
import { shortened } from "../graph/words";
import { addressOf, byFolder, byHost, byPath, pageOf, type Address } from "./addresses";

const USUAL_LENGTH = 22;
/** Past this many nodes, comparing every name with the others would hold up the page. */
const MOST_COMPARED = 60_000;
/** A site with this part of the addresses is the graph's own, and its name goes without saying. */
const OWN_PART = 0.2;

const nameAlone = (name: string, address: Address | undefined, most: number): string =>
  address ? byPath(address, most) : shortened(name.replace(/\s+/g, " "), most);

/** One name, with no others to tell it from. */
export const shortName = (name: string, most = USUAL_LENGTH): string =>
  nameAlone(name, addressOf(name), most);

function groupsOf(nodes: Iterable<number>, keyOf: (node: number) => string): number[][] {
  const groups = new Map<string, number[]>();
  for (const node of nodes) {
    const group = groups.get(keyOf(node));
    if (group) group.push(node);
    else groups.set(keyOf(node), [node]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

/** The start of the word in which the texts first differ; undefined if they are all the same. */
function partingOf(texts: readonly string[], most: number): number | undefined {
  const [first] = texts;
  if (texts.every((text) => text === first)) return undefined;
  let at = 0;
  while (texts.every((text) => text[at] === first[at])) at++;
  const word = /[\p{L}\p{N}\p{Cs}]*$/u.exec(first.slice(Math.max(0, at - Math.floor(most / 2)), at));
  return at - (word?.[0].length ?? 0);
}

/** Names the addresses of other sites by their host, and a page that is in several folders by its folder. */
function nameAddresses(names: string[], addresses: ReadonlyMap<number, Address>, most: number): void {
  const at = (node: number): Address => addresses.get(node) as Address;
  const own = new Set(
    groupsOf(addresses.keys(), (node) => at(node).host)
      .filter((site) => site.length >= OWN_PART * addresses.size)
      .flat(),
  );
  for (const [node, address] of addresses) if (!own.has(node)) names[node] = byHost(address, most);
  for (const copies of groupsOf(own, (node) => `${names[node]} ${pageOf(at(node))}`))
    byFolder(copies.map(at), most).forEach((name, place) => (names[copies[place]] = name));
}

function namesOf(graph: Graph, most: number): string[] {
  const addresses = new Map<number, Address>();
  const names = graph.ids.map((_, node) => {
    const label = labelOf(graph, node);
    const address = addressOf(label);
    if (address) addresses.set(node, address);
    return nameAlone(label, address, most);
  });
  nameAddresses(names, addresses, most);
  const alike = groupsOf(names.keys(), (node) => names[node]);
  for (const group of alike) {
    const from = partingOf(
      group.map((node) => labelOf(graph, node)),
      most,
    );
    if (from === undefined) continue;
    for (const node of group) {
      const label = labelOf(graph, node);
      if (from === 0) names[node] = shortened(label, most);
      else if (from < label.length) names[node] = shortened(`…${label.slice(from)}`, most);
    }
    const still = groupsOf(group, (node) => names[node]);
    alike.push(...still.filter((each) => each.length < group.length));
  }
  // What is left has the very same label, or is alike by chance.
  for (const group of groupsOf(names.keys(), (node) => names[node]))
    group.forEach((node, place) => (names[node] = `${shortened(names[node], most - 4)} (${place + 1})`));
  return names;
}

const known = new WeakMap<Graph, Map<number, string[]>>();

/** A node's name in at most about `most` characters, unlike that of any other node. */
export function nameOf(graph: Graph, node: number, most = USUAL_LENGTH): string {
  const label = labelOf(graph, node);
  const alone = shortName(label, most);
  if ((alone === label && !graph.labels) || graph.ids.length > MOST_COMPARED) return alone;
  const byLength = known.get(graph) ?? new Map<number, string[]>();
  const names = byLength.get(most) ?? namesOf(graph, most);
  known.set(graph, byLength.set(most, names));
  return names[node];
}
