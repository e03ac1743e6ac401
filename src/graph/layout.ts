import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { SimulationNodeDatum } from "d3-force";
import type { Pair } from "./edits";
import { boxAround, freePlace, middleOf, NODE_SPACING, rounded } from "./geometry";
import type { Point } from "./graph";
import { seededRandom } from "./random";

export interface LayoutRequest {
  /** One entry a node: its place if it must stay there. */
  readonly fixed: readonly (Point | undefined)[];
  readonly links: readonly Pair[];
}

/** Up to this many nodes, several starts are tried and the one with the fewest crossings is kept. */
const SMALL = 30;

/** A place for every node. The same request always gives the same places. */
export function layOut(request: LayoutRequest): Point[] {
  const links = distinctPairs(request.links);
  if (request.fixed.some(Boolean)) return placeNewcomers(request.fixed, links);
  const count = request.fixed.length;
  const tries = count <= SMALL && links.length <= 3 * SMALL ? (count <= 12 ? 10 : 4) : 1;
  const layouts = Array.from({ length: tries }, (_, seed) => simulate(count, links, seed));
  const tangles = layouts.map((places) => (tries > 1 ? crossings(places, links) : 0));
  return layouts[tangles.indexOf(Math.min(...tangles))].map(rounded);
}

function distinctPairs(links: readonly Pair[]): Pair[] {
  const byEnds = new Map(links.map(([a, b]): [string, Pair] => [a < b ? `${a} ${b}` : `${b} ${a}`, [a, b]]));
  return [...byEnds.values()].filter(([a, b]) => a !== b);
}

/** Each new node goes in the nearest gap to its neighbours, and no other node moves. */
function placeNewcomers(fixed: LayoutRequest["fixed"], links: readonly Pair[]): Point[] {
  const places = [...fixed];
  const taken = fixed.filter((place) => place !== undefined);
  return fixed.map((place, node) => {
    if (place) return place;
    const neighbours = links.flatMap(([a, b]) =>
      a === node ? (places[b] ?? []) : b === node ? (places[a] ?? []) : [],
    );
    const found = freePlace(taken, middleOf(boxAround(neighbours.length > 0 ? neighbours : taken)));
    taken.push(found);
    return (places[node] = found);
  });
}

function simulate(count: number, links: readonly Pair[], seed: number): Point[] {
  const random = seededRandom(seed + 1);
  const spread = NODE_SPACING * Math.sqrt(count);
  const nodes: (SimulationNodeDatum & { x: number; y: number })[] = Array.from({ length: count }, () => ({
    x: (random() - 0.5) * spread * 1.5,
    y: (random() - 0.5) * spread * 0.7,
  }));
  const small = count <= SMALL;
  const springs = forceLink(links.map(([source, target]) => ({ source, target }))).distance(
    NODE_SPACING * (small ? 0.9 : 0.6),
  );
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(0.035)
    .force("links", springs)
    .force("charge", forceManyBody().strength(small ? -1600 : -900))
    .force("room", forceCollide(NODE_SPACING * (small ? 0.4 : 0.3)));
  if (small) simulation.force("x", forceX().strength(0.03)).force("y", forceY().strength(0.09));
  else simulation.force("x", forceX().strength(0.08)).force("y", forceY().strength(0.18));
  simulation.tick(count > 400 ? 110 : 180);
  return widened(nodes);
}

/** Turns the layout so that its long axis is level, and stretches it towards the shape of a screen. */
function widened(points: readonly Point[]): Point[] {
  const middle = middleOf(boxAround(points));
  const centred = points.map(({ x, y }) => ({ x: x - middle.x, y: y - middle.y }));
  const moment = (of: (point: Point) => number): number => centred.reduce((sum, point) => sum + of(point), 0);
  const angle =
    Math.atan2(
      2 * moment(({ x, y }) => x * y),
      moment(({ x, y }) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const level = centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const box = boxAround(level);
  const stretch = Math.min(1.8, Math.max(1, (2 * (box.bottom - box.top)) / (box.right - box.left || 1)));
  const flip = level[0]?.x > 0 ? -1 : 1;
  return level.map(({ x, y }) => ({ x: x * stretch * flip, y }));
}

function crossings(places: readonly Point[], links: readonly Pair[]): number {
  const side = (from: number, to: number, node: number): number => {
    const [a, b, c] = [places[from], places[to], places[node]];
    return Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  };
  const straddles = ([a, b]: Pair, [c, d]: Pair): boolean => side(a, b, c) * side(a, b, d) < 0;
  return links.reduce(
    (sum, one) => sum + links.filter((other) => straddles(one, other) && straddles(other, one)).length,
    0,
  );
}
