// A node's name and what it holds. They stand beside the disc, which may be a pie or an empty ring.
import { formatAmount, formatPart } from "../amount";
import { inkOn } from "../palette";
import { angleOf, type Disc } from "../paths";
import type { Scene } from "../scene";
import { crowdReach } from "./surfers";
import { boxAt, boxOf, COMPASS, type Anchor, type LabelLine, type Typesetter, type Word } from "./typesetter";

/** With more nodes than this, a name goes inside its disc where it fits, and only the best few stand outside. */
const FEW = 16;
/** With more than this, only the node in focus has its rank written. */
const MOST_VALUED = 40;
const MOST_OUTSIDE = 20;
/** In square pixels. A small picture of a crowd has no room for more names, and looking for it is slow. */
const ROOM_PER_NAME = 9000;
const MOST_NAMED = 80;
/** A longer name has its rank under it. */
const SHORT = { near: 6, far: 3 };

/** In square pixels of normal text. With less for each node, numbers would bury the picture. */
const ROOM_PER_NODE = 5000;
/** Then only the leaders have theirs, one for this much. */
const ROOM_PER_LEADER = 10_000;
/** Past this many, a group's size is left to the table. */
export const FEW_GROUPS = 8;

/** A graph leaves the ends of a tall or a flat frame empty. */
const roomIn = ({ width, height, textScale }: Scene): number =>
  (Math.min(width, 2 * height) * Math.min(height, 0.75 * width)) / textScale ** 2;

export const isCramped = (scene: Scene): boolean => roomIn(scene) < ROOM_PER_NODE * scene.figure.nodes.length;

export function labelNodes(typesetter: Typesetter, scene: Scene): void {
  const { figure, discs, selection, pointed, colours, width, height, trays } = scene;
  const heads = scene.crowded
    ? []
    : scene.links.map(({ path }) => boxAt(path.at(1 - Math.min(1, 6 / path.length)), 8, 8));
  const solids = [...discs.flatMap((disc) => (disc ? boxOf(disc) : [])), ...trays.map(({ box }) => box)];
  const obstacles = [...solids, ...heads];
  const finalRanks = figure.run.steps.at(-1)?.ranks;
  const count = figure.nodes.length;
  const focused = [pointed, selection.nodes.at(-1)];
  const inFocus = (place: number): boolean => focused.includes(figure.nodes[place].id);
  const priority = (place: number): number =>
    inFocus(place) && count > FEW ? Number.MAX_VALUE : (finalRanks?.[figure.nodes[place].node] ?? 0);
  const inView = ({ x, y, radius }: Disc): boolean =>
    x > -radius && y > -radius && x < width + radius && y < height + radius;
  const order = discs
    .flatMap((disc, place) => (disc && inView(disc) ? { disc, place, priority: priority(place) } : []))
    .sort((a, b) => b.priority - a.priority)
    .slice(0, MOST_NAMED);

  const staysWhole = scene.moment.manner === "ease" && count > MOST_VALUED;
  const named = order.map(({ disc, place }) => staysWhole && nameInside(typesetter, scene, place, disc));
  const cramped = isCramped(scene);
  const mostOutside = Math.min(MOST_OUTSIDE, Math.ceil((width * height) / ROOM_PER_NAME));
  order.slice(0, count <= MOST_VALUED ? count : mostOutside).forEach(({ disc, place }, rank) => {
    const matters = colours.has(figure.nodes[place].id) || inFocus(place);
    const hasRoom = !cramped || rank + 1 <= roomIn(scene) / ROOM_PER_LEADER;
    const valued = inFocus(place) || (hasRoom && (count <= FEW || (count <= MOST_VALUED && matters)));
    const [name, ...details] = wordsOf(scene, place, valued);
    const anchors = freestSides(scene, place, disc);
    const words = named[rank] ? details : [name, ...details];
    const joins =
      !named[rank] &&
      name[0].length <= (scene.zoom < 0.75 * scene.textScale ? SHORT.far : SHORT.near) &&
      /^\d/.test(details[0]?.[0] ?? "");
    const lines: LabelLine[] = joins
      ? [words.slice(0, 2), ...words.slice(2).map((word) => [word])]
      : words.map((word) => [word]);
    if (lines.length === 0) return;
    // On one line at its best side rather than on several at a worse one, unless that takes the name far from its disc.
    const waysAt = ([, out]: Anchor): LabelLine[][] =>
      joins && (words.length <= 2 || (out?.x === 0 && !scene.contrast)) ? [lines, [words]] : [lines];
    const brief = lines.slice(0, joins ? 1 : 2);
    const isSet =
      anchors.some((anchor) => waysAt(anchor).some((way) => typesetter.tryAt(way, [anchor], obstacles))) ||
      (brief.length < lines.length && typesetter.tryAt(brief, anchors, obstacles)) ||
      // The leader's rank is worth more than an arrowhead.
      (rank === 0 && typesetter.tryAt(brief, anchors, solids)) ||
      (!named[rank] && details.length > 0 && typesetter.tryAt([[name]], anchors, obstacles));
    if (isSet || named[rank]) return;
    // A node that matters would rather cover a disc than go without a name, but not all of its own.
    const lastResorts: Anchor[] = disc.radius > 1.6 * name[1].size ? [[disc], ...anchors] : anchors;
    // In a cramped picture it could hide that disc altogether.
    const spared =
      (cramped || figure.run.groups) && rank > 0 && !inFocus(place) && count <= FEW ? solids : [];
    if (matters || count <= MOST_VALUED) typesetter.tryAt([[name]], lastResorts, spared);
  });
}

function nameInside(typesetter: Typesetter, scene: Scene, place: number, disc: Disc): boolean {
  const size = 11 * scene.textScale;
  if (2 * disc.radius <= size) return false;
  const { name, node } = scene.figure.nodes[place];
  const lettering = { size, bold: true, colour: inkOn(scene.colourOf(node)) };
  const lines: LabelLine[] = [[[name, lettering]]];
  const fits = Math.hypot(typesetter.widthOf(lines), size) < 2 * disc.radius;
  if (fits) typesetter.write(lines, disc);
  return fits;
}

/** Its name; then, if `valued`, its rank, how that differs from the first run's, and its notes. */
function wordsOf(scene: Scene, place: number, valued: boolean): Word[] {
  const { figure, moment, palette, textScale, contrast, ranksHidden, zoom } = scene;
  const { name, notes } = figure.nodes[place];
  const size = (figure.nodes.length > FEW ? 11 : zoom < 0.6 * textScale ? 12 : 13.5) * textScale;
  const halo = palette.panel;
  const isQuiet = contrast && !moment.after && contrast.ranks.includes(true) && !contrast.ranks[place];
  const colour = isQuiet ? palette.muted : palette.ink;
  const words: Word[] = [[name, { size, bold: true, colour, halo }]];
  if (!valued) return words;
  const isEmptied = moment.after !== undefined && moment.nodes[place].amount === 0;
  if (moment.before && !ranksHidden && !isEmptied) {
    words.push([formatAmount(moment.nodes[place].amount * moment.scale), { size, colour, halo }]);
    const gain = moment.after ? 0 : (contrast?.gains?.[place] ?? 0);
    const sign = gain > 0 ? "▲" : "▼";
    const lettering = { size: 0.9 * size, bold: true, colour: gain > 0 ? palette.gain : palette.loss, halo };
    const part = contrast?.parts?.[place];
    const change = part === undefined ? formatAmount(Math.abs(gain)) : `to ${formatPart(part)} of all`;
    if (gain !== 0) words.push([`${sign} ${change}`, lettering]);
  }
  if (figure.nodes.length > (figure.run.groups ? FEW_GROUPS : FEW) || (contrast && !moment.after))
    return words;
  return [...words, ...notes.map((note): Word => [note, { size: 0.85 * size, colour: palette.muted, halo }])];
}

/** The sides of a disc, those that no link comes near first. They depend on the layout alone, so labels stay put. */
function freestSides(scene: Scene, place: number, disc: Disc): Anchor[] {
  const { links, discs, crowded, selection, figure } = scene;
  const angles = crowded
    ? []
    : links.flatMap(({ link: { source, target }, path }) => {
        if (source !== place && target !== place) return [];
        return angleOf(
          disc,
          source === target ? path.at(0.5) : (discs[source === place ? target : source] ?? disc),
        );
      });
  const loop = crowded ? undefined : links.find(({ link }) => link.source === place && link.target === place);
  const crowding = (side: (typeof COMPASS)[number]): number => {
    const toward = Math.atan2(side.y, side.x);
    const nearest = Math.max(0.45, ...angles.map((angle) => Math.cos(angle - toward)));
    const onLoop = loop && Math.cos(angleOf(disc, loop.path.at(0.5)) - toward) > 0.6;
    // Groups stand in a ring round the origin, and their links cross its inside.
    const inward = figure.run.groups ? Math.cos(angleOf(disc, scene.pan) - toward) : 0;
    return inward + nearest + (side.x === 0 ? 0 : 0.1) + (onLoop ? 1 : 0);
  };
  const { id, picked } = figure.nodes[place];
  const reach =
    disc.radius + crowdReach(scene) + (picked || selection.nodes.includes(id) ? 7 : crowded ? 2 : 4);
  return COMPASS.toSorted((a, b) => crowding(a) - crowding(b)).map((out) => [
    { x: disc.x + out.x * reach, y: disc.y + out.y * reach },
    out,
  ]);
}
