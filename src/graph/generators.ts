import { InputError } from "./errors";
import type { Graph } from "./graph";
import { LinkList } from "./links";
import { letterName } from "./notation";
import { seededRandom } from "./random";
import { formatCount } from "./words";

const MOST_GENERATED = 1_000_000;

export interface GraphSize {
  readonly nodes: number;
  readonly links: number;
  /** The same seed gives the same graph. */
  readonly seed: number;
}

interface Generator {
  readonly label: string;
  readonly help: string;
  readonly mostLinks: (nodes: number) => number;
  readonly addLinks: (list: LinkList, size: GraphSize, random: () => number) => void;
}

export const GENERATORS = {
  random: {
    label: "Random",
    help: "Every link is as likely as any other.",
    mostLinks: (nodes) => nodes * (nodes - 1),
    addLinks: addRandomLinks,
  },
  preferential: {
    label: "Preferential attachment",
    help: "Pages arrive one by one, and tend to link to those that already have many links in.",
    mostLinks: (nodes) => (nodes * (nodes - 1)) / 2,
    addLinks: addPreferentialLinks,
  },
} as const satisfies Record<string, Generator>;

export type GeneratorName = keyof typeof GENERATORS;

/** A graph with exactly this many nodes and links, none of them a repeat or a self-link. */
export function generateGraph(name: GeneratorName, size: GraphSize): Graph {
  const { nodes, links, seed } = size;
  const { mostLinks, addLinks } = GENERATORS[name];
  checkCount("The number of nodes", nodes, 1, MOST_GENERATED);
  checkCount(
    "With this many nodes, the number of links",
    links,
    0,
    Math.min(MOST_GENERATED, mostLinks(nodes)),
  );
  const list = new LinkList(links);
  addLinks(list, size, seededRandom(seed));
  return { ids: Array.from({ length: nodes }, (_, node) => letterName(node)), ...list.group(nodes) };
}

function checkCount(what: string, count: number, least: number, most: number): void {
  if (Number.isInteger(count) && count >= least && count <= most) return;
  throw new InputError(`${what} must be a whole number from ${least} to ${formatCount(most)}.`);
}

/** Floyd's sampling of distinct ordered pairs, which takes one draw a link however dense the graph. */
function addRandomLinks(list: LinkList, { nodes, links }: GraphSize, random: () => number): void {
  const pairs = nodes * (nodes - 1);
  const taken = new Set<number>();
  for (let last = pairs - links; last < pairs; last++) {
    // One draw has 32 bits, too few to reach every pair of a large graph.
    const drawn = Math.min(last, Math.floor((random() + random() / 2 ** 32) * (last + 1)));
    const pair = taken.has(drawn) ? last : drawn;
    taken.add(pair);
    const source = Math.floor(pair / (nodes - 1));
    const other = pair % (nodes - 1);
    list.add(source, other < source ? other : other + 1, 1);
  }
}

/** Price's model: a newcomer links to an older node with a chance in proportion to its links in, plus 1. */
function addPreferentialLinks(list: LinkList, { nodes, links }: GraphSize, random: () => number): void {
  const tickets = new Int32Array(nodes + links);
  let ticketCount = 1;
  const lastSource = new Int32Array(nodes);
  for (let source = 1; source < nodes; source++) {
    const wanted = Math.min(source, Math.ceil((links - list.length) / (nodes - source)));
    const olderTickets = ticketCount;
    for (let made = 0; made < wanted; made++) {
      let target = tickets[Math.floor(random() * olderTickets)];
      while (lastSource[target] === source) target = Math.floor(random() * source);
      lastSource[target] = source;
      tickets[ticketCount++] = target;
      list.add(source, target, 1);
    }
    tickets[ticketCount++] = source;
  }
}
