// Rank on the move. A parcel's area is the rank that it carries, at a smaller scale than the discs.
import { boxAround, clamp, distance, middleOf } from "../graph/geometry";
import type { Point } from "../graph/graph";
import { angleOf, curveBetween, toward, type Disc } from "./paths";
import type { Pen } from "./pen";
import { eased } from "./phases";
import type { Scene } from "./scene";

const PARCEL_SCALE = 0.36;
const MOST_PARCELS = 500;
/** With more routes than this from dead ends, their rank rises and falls instead of taking each. */
const MOST_ROUTES = 80;
const DROP = 60;

type Send = (
  rank: number,
  part: number,
  at: (part: number) => Point,
  colour: string,
  hollow?: boolean,
) => void;

export function paintParcels(pen: Pen, scene: Scene): void {
  const { moment, palette, crowded } = scene;
  if (!moment.after || moment.parcelAlpha === 0) return;

  const send: Send = (rank, part, at, colour, hollow) => {
    if (part <= 0 || part >= 1 || rank <= 0) return;
    const presence = clamp(Math.min(part, 1 - part) * 9, 0, 1);
    const radius = Math.max(crowded ? 1.3 : 2, PARCEL_SCALE * scene.radiusOf(rank));
    const alpha = presence * moment.parcelAlpha;
    const edge = hollow ? colour : crowded ? undefined : palette.panel;
    pen.disc(at(eased(part)), radius, {
      fill: hollow ? palette.panel : colour,
      stroke: edge,
      width: 1.5,
      alpha,
    });
  };
  alongLinks(scene, send);
  fromUndrawnNodes(scene, send);
  fromDeadEnds(scene, send);
  scene.discs.forEach((disc, place) => {
    const rank = (1 - scene.figure.run.settings.d) * scene.figure.nodes[place].jumpPart;
    if (disc) send(rank, moment.progress(place).jumps, fallingOn(disc, scene), palette.muted);
  });
}

const dropHeight = ({ zoom }: Scene): number => DROP * clamp(zoom, 0.35, 1.3);

const fallingOn =
  (disc: Disc, scene: Scene) =>
  (part: number): Point =>
    toward(disc, -Math.PI / 2, disc.radius + dropHeight(scene) * (1 - part));

function alongLinks({ links, figure, moment, colourOf }: Scene, send: Send): void {
  const { nodes, backwards, run } = figure;
  const parcels = links.flatMap(({ link, path }) => {
    const [from, to] = backwards ? [link.target, link.source] : [link.source, link.target];
    const part = moment.progress(to).links;
    if (part <= 0 || part >= 1) return [];
    return {
      from,
      part,
      path,
      rank: run.settings.d * link.share * moment.rankUsed(nodes[from].node, nodes[to].node),
    };
  });
  const largest =
    parcels.length > MOST_PARCELS ? parcels.sort((a, b) => b.rank - a.rank).slice(0, MOST_PARCELS) : parcels;
  for (const { from, part, path, rank } of largest) {
    send(rank, part, (along) => path.at(backwards ? 1 - along : along), colourOf(from));
  }
}

const undrawnInflows = new WeakMap<object, { step: number; ranks: number[] }>();

/** What the rest of a big graph sends to each drawn node comes in from outside, as one hollow parcel. */
function fromUndrawnNodes(scene: Scene, send: Send): void {
  const { figure, moment, discs, palette } = scene;
  const { model, graph, settings } = figure.run;
  if (!model || !moment.before || figure.nodes.length === graph.ids.length) return;
  let inflow = undrawnInflows.get(figure);
  if (inflow?.step !== moment.before.index) {
    const { starts, sources, values } = model.shares;
    const ranks = figure.nodes.map(({ node }) => {
      let sum = 0;
      for (let entry = starts[node]; entry < starts[node + 1]; entry++) {
        if (!figure.placeOf.has(sources[entry])) sum += values[entry] * moment.rankUsed(sources[entry], node);
      }
      return settings.d * sum;
    });
    undrawnInflows.set(figure, (inflow = { step: moment.before.index, ranks }));
  }
  const middle = middleOf(boxAround(discs.filter((disc) => disc !== undefined)));
  for (const [place, disc] of discs.entries()) {
    if (!disc) continue;
    const at = (part: number): Point =>
      toward(disc, angleOf(middle, disc), disc.radius + 2 * dropHeight(scene) * (1 - part));
    send(inflow.ranks[place], moment.progress(place).links, at, palette.muted, true);
  }
}

function fromDeadEnds(scene: Scene, send: Send): void {
  const { figure, moment, discs, palette, colourOf } = scene;
  const { d, dangling } = figure.run.settings;
  const drawn = figure.nodes.flatMap((node, place) =>
    discs[place] ? { ...node, place, disc: discs[place] } : [],
  );
  const deadEnds = drawn.filter(({ deadEnd }) => deadEnd);
  const receivers = drawn.filter(({ landingPart }) => landingPart > 0);
  const routed =
    deadEnds.length * receivers.length <= MOST_ROUTES && drawn.length === figure.run.graph.ids.length;
  const hop =
    (disc: Disc) =>
    (part: number): Point =>
      fallingOn(disc, scene)(1 - 0.6 * Math.sin(Math.PI * part));

  for (const { node, place, disc } of deadEnds) {
    const [held, part] = [d * moment.rankUsed(node, node), moment.progress(place).deadEnds];
    if (dangling === "keep") send(held, part, hop(disc), colourOf(place));
    else if (dangling === "leak" || dangling === "rescale") {
      send(
        held,
        part,
        (along) => toward(disc, Math.PI / 2, disc.radius + 1.5 * dropHeight(scene) * along),
        colourOf(place),
      );
    } else if (!routed) send(held, 2 * part, (along) => fallingOn(disc, scene)(1 - along), colourOf(place));
    else {
      for (const to of receivers) {
        const route =
          to.place === place ? hop(disc) : curveBetween(disc, to.disc, distance(disc, to.disc) / 4).at;
        send(
          d * moment.rankUsed(node, to.node) * to.landingPart,
          moment.progress(to.place).deadEnds,
          route,
          colourOf(place),
        );
      }
    }
  }
  if (routed || receivers.length === 0) return;
  const held = figure.run.model?.deadEnds.reduce((sum, node) => sum + moment.rankUsed(node, node), 0) ?? 0;
  for (const { place, disc, landingPart } of receivers) {
    send(
      d * held * landingPart,
      2 * moment.progress(place).deadEnds - 1,
      fallingOn(disc, scene),
      palette.line,
    );
  }
}
