// Names, ranks and shares. A label that finds no room is left out, the least important first.
import { clamp, type Box } from "../graph/geometry";
import { scaleFactor } from "../rank/resolve";
import { formatRank } from "./numbers";
import { inkOn } from "./palette";
import { angleOf, type Disc } from "./paths";
import type { Pen } from "./pen";
import type { Scene, SceneLink } from "./scene";
import { boxAt, heightOf, Typesetter, type Anchor, type Line } from "./typesetter";

/** With more nodes than this, only names are written, and only the best few stand outside their discs. */
const FEW = 30;
const MOST_OUTSIDE = 20;
const MOST_NAMED = 80;
const SIDES = [Math.PI / 2, -Math.PI / 2, 0, Math.PI];

interface Setting {
  readonly scene: Scene;
  readonly typesetter: Typesetter;
  readonly discBoxes: readonly Box[];
}

export function paintLabels(pen: Pen, scene: Scene): void {
  const { figure, discs, selection, pointed, colours, width, height } = scene;
  const discBoxes = discs.flatMap((disc) => (disc ? boxAt(disc, 1.7 * disc.radius, 1.7 * disc.radius) : []));
  const setting = { scene, typesetter: new Typesetter(pen, scene), discBoxes };
  const finalRanks = figure.run.steps.at(-1)?.ranks;
  const inFocus = (place: number): boolean =>
    [pointed, selection.nodes.at(-1)].includes(figure.nodes[place].id);
  const priority = (place: number): number =>
    inFocus(place) ? Number.MAX_VALUE : (finalRanks?.[figure.nodes[place].node] ?? 0);
  const inView = (disc?: Disc): boolean =>
    disc !== undefined &&
    disc.x > -disc.radius &&
    disc.y > -disc.radius &&
    disc.x < width + disc.radius &&
    disc.y < height + disc.radius;
  const order = [...discs.keys()]
    .filter((place) => inView(discs[place]))
    .sort((a, b) => priority(b) - priority(a));

  const remainders = order.slice(0, MOST_NAMED).map((place) => labelInside(setting, place, inFocus(place)));
  remainders.slice(0, order.length <= FEW ? FEW : MOST_OUTSIDE).forEach((lines, rank) => {
    const place = order[rank];
    labelOutside(setting, place, lines, colours.has(figure.nodes[place].id) || inFocus(place));
  });
  if (scene.numbers !== "none") labelLinks(setting);
}

/** Writes what fits inside the disc, and returns the rest. */
function labelInside({ scene, typesetter }: Setting, place: number, inFocus: boolean): Line[] {
  const { figure, palette, textScale, moment, numbers } = scene;
  const disc = scene.discs[place];
  if (!disc) return [];
  const { name, notes } = figure.nodes[place];
  const few = figure.nodes.length <= FEW;
  const rank = numbers === "all" && (few || inFocus) ? moment.value(place) : undefined;
  const value =
    rank === undefined
      ? []
      : [formatRank(rank * scaleFactor(figure.run.settings, figure.run.graph.ids.length), 3)];
  const size = Math.round(12 * textScale);
  const linesIn = (nameSize: number, colour: string, halo?: string): Line[] => [
    [name, { size: Math.round(nameSize * textScale), bold: true, colour, halo }],
    ...value.map((text): Line => [text, { size, colour, halo }]),
  ];

  const fits = (lines: Line[]): boolean =>
    Math.hypot(typesetter.widthOf(lines), heightOf(lines) * 0.9) < 2 * disc.radius;
  const inside = linesIn(few ? clamp(10.5 + disc.radius / 8, 11, 16) : 11, inkOn(scene.colourOf(place)));
  const fitting = fits(inside) ? inside.length : fits(inside.slice(0, 1)) ? 1 : 0;
  typesetter.write(inside.slice(0, fitting), disc);

  const remarks = numbers !== "none" && (few || inFocus) ? notes : [];
  return [
    ...linesIn(few ? 13 : 11, palette.ink, palette.panel).slice(fitting),
    ...remarks.map((note): Line => [note, { size: size - 1, colour: palette.muted, halo: palette.panel }]),
  ];
}

/** A node that `matters` would rather cover another's disc than go without a name. */
function labelOutside(
  { scene, typesetter, discBoxes }: Setting,
  place: number,
  lines: readonly Line[],
  matters: boolean,
): void {
  const disc = scene.discs[place];
  if (!disc || lines.length === 0) return;
  const reach = disc.radius + (scene.crowded ? 2 : 6);
  const anchors = freestSides(scene, place, disc).map((angle): Anchor => {
    const out = { x: Math.round(Math.cos(angle)), y: Math.round(Math.sin(angle)) };
    return [{ x: disc.x + out.x * reach, y: disc.y + out.y * reach }, out];
  });
  const first = lines.slice(0, 1);
  if (typesetter.tryAt(lines, anchors, discBoxes) || typesetter.tryAt(first, anchors, discBoxes)) return;
  if (matters) typesetter.tryAt(first, anchors, []);
}

/** Below, above, right and left, those that no link crosses first. */
function freestSides({ links, crowded }: Scene, place: number, disc: Disc): number[] {
  if (crowded) return SIDES;
  const angles = links
    .filter(({ link }) => link.source === place || link.target === place)
    .map(({ path }) => angleOf(disc, path.at(0.5)));
  const crowding = (side: number): number => Math.max(0.6, ...angles.map((angle) => Math.cos(angle - side)));
  return SIDES.toSorted((a, b) => crowding(a) - crowding(b));
}

const PLACES_ALONG = [0.5, 0.38, 0.62, 0.26, 0.74];
const MOST_LABELLED = 30;

/** Small boxes all along a link. */
function traceOf({ path }: SceneLink, clearance: number): Box[] {
  const count = Math.min(40, Math.ceil(path.length / 9));
  return Array.from({ length: count }, (_, index) =>
    boxAt(path.at((index + 0.5) / count), clearance, clearance),
  );
}

/** A share goes beside its link where no other link is near; in a tangle it goes on the link, so that it is clear whose it is. */
function labelLinks({ scene, typesetter, discBoxes }: Setting): void {
  const { links, palette, textScale } = scene;
  const size = Math.round(12 * textScale);
  const inFocus = links.filter(({ lit, selected }) => lit || selected);
  const labelled = (links.length > MOST_LABELLED ? inFocus : links).slice(0, MOST_LABELLED);
  const traces = labelled.map((link) => traceOf(link, 9));
  labelled.forEach(({ link, path, lit, selected }, index) => {
    if (link.label === "" || path.length < 2 * size) return;
    const colour = selected ? palette.accent : lit ? palette.ink : palette.muted;
    const lines: Line[] = [[link.label, { size, colour, halo: palette.panel }]];
    const sides = link.twoWay || link.source === link.target ? [1] : [1, -1];
    const beside = PLACES_ALONG.flatMap((part) =>
      sides.map((side): Anchor => {
        const [at, normal] = [path.at(part), path.outward(part)];
        const out = { x: normal.x * side, y: normal.y * side };
        return [{ x: at.x + out.x * 3, y: at.y + out.y * 3 }, out];
      }),
    );
    const onIt = PLACES_ALONG.map((part): Anchor => [path.at(part)]);
    const obstacles = [...discBoxes, ...traces.filter((_, other) => other !== index).flat()];
    if (!typesetter.tryAt(lines, [...beside, ...onIt], obstacles)) typesetter.tryAt(lines, onIt, discBoxes);
  });
}
