// A share goes beside its link where no other link is near; in a tangle it goes on the link, so that it is clear whose it is.
import type { Box } from "../../graph/geometry";
import { formatAmount } from "../amount";
import { endsOf } from "../contrast";
import type { Disc } from "../paths";
import type { Scene, DrawnLink } from "../scene";
import { FEW_GROUPS, isCramped } from "./nodeLabels";
import { boxOf, boxAt, type Anchor, type LabelLine, type Typesetter } from "./typesetter";

const PLACES_ALONG = [0.5, 0.38, 0.62, 0.26, 0.74];
const MOST_LABELLED = 30;
const FEW_LINKS = 12;
/** Between groups there is nearly always a trickle. */
const LEAST_OF_GROUPS = 0.01;
/** Round a hub, more than these would pile up. */
const MOST_IN_FOCUS = 6;

/** Small boxes all along a link. */
function traceOf({ path }: DrawnLink, clearance: number): Box[] {
  const count = Math.min(40, Math.ceil(path.length / 9));
  return Array.from({ length: count }, (_, index) =>
    boxAt(path.at((index + 0.5) / count), clearance, clearance),
  );
}

/** Under Gauss–Seidel, a link into the node being refilled says what it brings. */
function textOf({ moment, ranksHidden }: Scene, { link }: DrawnLink): string {
  const brought = link.target === moment.turn && moment.refill?.find(({ facing }) => facing === link.source);
  return brought && !ranksHidden ? formatAmount(brought.amount * moment.scale) : link.label;
}

export function labelShares(typesetter: Typesetter, scene: Scene, parcels: readonly Disc[]): void {
  const { links, discs, palette, textScale, contrast, moment } = scene;
  const differs = ({ link }: DrawnLink): boolean => contrast?.links.has(endsOf(link)) ?? false;
  const giverOf = ({ link }: DrawnLink): number => link.source;
  const differing = links.filter(differs);
  // A page's other shares go with those that differ, or they would seem not to total 1.
  const fellows =
    links.length > FEW_LINKS ? [] : links.filter((each) => differing.map(giverOf).includes(giverOf(each)));
  const { run, nodes } = scene.figure;
  const telling = run.groups ? links.filter(({ link }) => link.share >= LEAST_OF_GROUPS) : links;
  const isTangled =
    links.length > FEW_LINKS && (isCramped(scene) || (run.groups && nodes.length > FEW_GROUPS));
  const usual =
    moment.turn !== undefined || isTangled
      ? []
      : contrast
        ? [...new Set([...differing, ...fellows])]
        : telling;
  const inFocus = links
    .filter(({ lit, selected }) => lit || selected)
    .sort((a, b) => Number(b.selected) - Number(a.selected) || b.link.share - a.link.share)
    .slice(0, MOST_IN_FOCUS);
  const labelled = [...new Set([...inFocus, ...(usual.length > MOST_LABELLED ? [] : usual)])].slice(
    0,
    MOST_LABELLED,
  );
  const traced = links.length > MOST_LABELLED ? labelled : links;
  const traces = traced.map((link) => traceOf(link, 9));
  const discBoxes = [...discs, ...parcels].flatMap((disc) => (disc ? boxOf(disc) : []));

  for (const each of labelled) {
    const { link, path, lit, selected } = each;
    const size = (differs(each) ? 13 : 12) * textScale;
    const text = textOf(scene, each);
    if (text === "" || path.length < (inFocus.includes(each) ? 1.6 : 2.2) * size) continue;
    const colour = selected ? palette.accent : lit || differs(each) ? palette.ink : palette.muted;
    const lines: LabelLine[] = [[[text, { size, bold: differs(each), colour, halo: palette.panel }]]];
    const sides = link.twoWay || link.source === link.target ? [1] : [1, -1];
    const beside = PLACES_ALONG.flatMap((part) =>
      sides.map((side): Anchor => {
        const [at, normal] = [path.at(part), path.outward(part)];
        const out = { x: normal.x * side, y: normal.y * side };
        return [{ x: at.x + out.x * 3, y: at.y + out.y * 3 }, out];
      }),
    );
    const onIt = PLACES_ALONG.map((part): Anchor => [path.at(part)]);
    const obstacles = [...discBoxes, ...traces.filter((_, other) => traced[other] !== each).flat()];
    const isSet = typesetter.tryAt(lines, [...beside, ...onIt], obstacles);
    if (!isSet && (!scene.crowded || selected || inFocus.length === 1))
      typesetter.tryAt(lines, onIt, discBoxes);
  }
}
