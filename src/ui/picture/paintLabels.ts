// Names, ranks and shares. Text keeps its size at any zoom; a label that finds no room is left out.
import { clamp, type Box } from "../../graph/geometry";
import type { Point } from "../../graph/graph";
import { scaleFactor } from "../../rank/resolve";
import { formatRank } from "../numbers";
import { inkOn } from "./palette";
import { angleOf, type Disc } from "./paths";
import { textWidth, type Lettering, type Pen } from "./pen";
import type { Scene } from "./scene";

type Line = readonly [text: string, lettering: Lettering];

/** With more nodes than this, only the names are written. */
const MOST_WITH_RANKS = 30;
const MOST_NAMED = 70;
const LEADING = 1.2;
const SIDES = [Math.PI / 2, -Math.PI / 2, 0, Math.PI];

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const boxAt = ({ x, y }: Point, width: number, height: number): Box => ({
  left: x - width / 2,
  right: x + width / 2,
  top: y - height / 2,
  bottom: y + height / 2,
});

const widthOf = (lines: readonly Line[]): number =>
  Math.max(...lines.map(([text, { size, bold }]) => textWidth(text, size, bold)));

const heightOf = (lines: readonly Line[]): number =>
  lines.reduce((sum, [, { size }]) => sum + size * LEADING, 0);

class Typesetter {
  private readonly taken: Box[];

  constructor(
    private readonly pen: Pen,
    private readonly scene: Scene,
  ) {
    this.taken = scene.discs.flatMap((disc) =>
      disc ? boxAt(disc, 1.7 * disc.radius, 1.7 * disc.radius) : [],
    );
  }

  write(lines: readonly Line[], centre: Point): void {
    let top = centre.y - heightOf(lines) / 2;
    for (const [text, lettering] of lines) {
      this.pen.text(text, { x: centre.x, y: top + lettering.size * 0.64 }, lettering);
      top += lettering.size * LEADING;
    }
  }

  /** Writes beside the first anchor that has room. An anchor is a point, and the way out from it. */
  beside(lines: readonly Line[], anchors: readonly (readonly [Point, Point])[], insist = false): boolean {
    const [width, height] = [widthOf(lines) + 4, heightOf(lines)];
    const centres = anchors.map(([at, out]) => {
      const reach = (Math.abs(out.x) * width + Math.abs(out.y) * height) / 2;
      return { x: at.x + out.x * reach, y: at.y + out.y * reach };
    });
    const centre =
      centres.find((each) => this.hasRoom(boxAt(each, width, height))) ?? (insist ? centres[0] : undefined);
    if (!centre) return false;
    this.taken.push(boxAt(centre, width, height));
    this.write(lines, centre);
    return true;
  }

  private hasRoom(box: Box): boolean {
    const inFrame =
      box.left >= 0 && box.top >= 0 && box.right <= this.scene.width && box.bottom <= this.scene.height;
    return inFrame && !this.taken.some((other) => overlap(box, other));
  }
}

export function paintLabels(pen: Pen, scene: Scene): void {
  const { figure, discs, selection, pointed } = scene;
  const typesetter = new Typesetter(pen, scene);
  const finalRanks = figure.run.steps.at(-1)?.ranks;
  const matters = (place: number): boolean =>
    figure.nodes[place].id === pointed || selection.nodes[0] === figure.nodes[place].id;
  const priority = (place: number): number =>
    matters(place) ? Infinity : (finalRanks?.[figure.nodes[place].node] ?? 0);
  const inView = (disc?: Disc): boolean =>
    disc !== undefined &&
    disc.x > -80 &&
    disc.y > -80 &&
    disc.x < scene.width + 80 &&
    disc.y < scene.height + 80;
  const order = [...discs.keys()]
    .filter((place) => inView(discs[place]))
    .sort((a, b) => priority(b) - priority(a));
  for (const place of order.slice(0, MOST_NAMED)) labelNode(typesetter, scene, place, matters(place));
  if (scene.numbers !== "none") labelLinks(typesetter, scene);
}

function labelNode(typesetter: Typesetter, scene: Scene, place: number, matters: boolean): void {
  const { figure, palette, textScale, moment } = scene;
  const disc = scene.discs[place];
  if (!disc) return;
  const { name, notes } = figure.nodes[place];
  const few = figure.nodes.length <= MOST_WITH_RANKS;
  const rank = scene.numbers === "all" && (few || matters) ? moment.value(place) : undefined;
  const value =
    rank === undefined
      ? []
      : [formatRank(rank * scaleFactor(figure.run.settings, figure.run.graph.ids.length), 3)];
  const nameSize = Math.round((few ? clamp(13 + disc.radius / 14, 13, 16) : 11) * textScale);
  const size = Math.round(12 * textScale);

  const linesIn = (colour: string, halo?: string): Line[] => [
    [name, { size: nameSize, bold: true, colour, halo }],
    ...value.map((text): Line => [text, { size, colour, halo }]),
  ];
  const fits = (lines: Line[]): boolean =>
    Math.hypot(widthOf(lines), heightOf(lines) * 0.8) < 2 * disc.radius;
  const inside = linesIn(inkOn(scene.colourOf(place)));
  const fitting = fits(inside) ? inside.length : fits(inside.slice(0, 1)) ? 1 : 0;
  typesetter.write(inside.slice(0, fitting), disc);

  const outside = linesIn(palette.ink, palette.panel).slice(fitting);
  const noted = (few && scene.numbers !== "none") || matters ? notes : [];
  const remarks = noted.map((note): Line => [
    note,
    { size: size - 1, colour: palette.muted, halo: palette.panel },
  ]);
  if (outside.length + remarks.length === 0) return;
  const anchors = freestSides(scene, place, disc).map((angle): [Point, Point] => {
    const out = { x: Math.round(Math.cos(angle)), y: Math.round(Math.sin(angle)) };
    return [{ x: disc.x + out.x * (disc.radius + 6), y: disc.y + out.y * (disc.radius + 6) }, out];
  });
  if (typesetter.beside([...outside, ...remarks], anchors, matters)) return;
  if (fitting === 0) typesetter.beside(outside.slice(0, 1), anchors, figure.nodes.length <= 12);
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

function labelLinks(typesetter: Typesetter, { links, palette, crowded, textScale }: Scene): void {
  const size = Math.round(12 * textScale);
  for (const { link, path, lit, selected } of links) {
    if (link.label === "" || (crowded && !lit && !selected) || path.length < 2.2 * size) continue;
    const sides = link.twoWay || link.source === link.target ? [1] : [1, -1];
    const anchors = [0.5, 0.35, 0.65, 0.22].flatMap((part) =>
      sides.map((side): [Point, Point] => {
        const [at, normal] = [path.at(part), path.outward(part)];
        const out = { x: normal.x * side, y: normal.y * side };
        return [{ x: at.x + out.x * 5, y: at.y + out.y * 5 }, out];
      }),
    );
    const colour = selected ? palette.accent : lit ? palette.ink : palette.muted;
    typesetter.beside([[link.label, { size, colour, halo: palette.panel }]], anchors, selected);
  }
}
