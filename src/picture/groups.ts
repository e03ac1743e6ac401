// What is drawn of groups that is not drawn of nodes: their places, colours and links.
import type { Point, Positions } from "../graph/graph";
import type { Model } from "../rank/model";
import { DOWNSTREAM, type Groups } from "../study/groups/groups";
import type { RunStep } from "../study/history/run";
import { wholeOf } from "../study/history/summed";
import { formatWholePart } from "./amount";
import type { FigureLink } from "./figureLink";
import { handedBetween } from "./step/bands";

/** Round an ellipse, clockwise from the left, so that no link passes through a disc. */
export function placeGroups({ asNodes: { ids } }: Groups): Positions {
  const [across, down] = [125 + 25 * ids.length, 60 + 15 * ids.length];
  // Equal angles would crowd the ellipse's ends, which matters once there are many.
  const spread = ids.length > 6 ? 0.11 : 0;
  // With one at the top there would be no room for its self-link.
  const turn = ids.length === 4 ? 0.4 : 0;
  return new Map(
    ids.map((id, place): [string, Point] => {
      const even = Math.PI * (1 + (2 * (place + turn)) / ids.length);
      const angle = even + spread * Math.sin(2 * even);
      return [id, { x: across * Math.cos(angle), y: down * Math.sin(angle) }];
    }),
  );
}

/** A place in the palette. The structure's groups have the same ones in every graph. */
export const colourOfGroup = ({ by, names }: Groups, group: number): number =>
  by === "structure" ? DOWNSTREAM.indexOf(names[group]) : group;

export const coloursOfGroups = (groups: Groups): Map<string, number> =>
  new Map(groups.asNodes.ids.map((id, group) => [id, colourOfGroup(groups, group)]));

/** By target and then source: share × rank, summed over the links from one group to another. */
export const handedOn = (model: Model, groups: Groups, step: RunStep): Float64Array =>
  handedBetween(groups, model.shares, wholeOf(step).ranks);

/** A group's shares are its nodes', weighed by their ranks, so they change from step to step. */
export function linksBetween(model: Model, groups: Groups, step: RunStep): FigureLink[] {
  const { ids } = groups.asNodes;
  const sums = handedOn(model, groups, step);
  return Array.from(sums).flatMap((sum, cell) => {
    const [source, target] = [cell % ids.length, Math.floor(cell / ids.length)];
    if (!(sum > 0)) return [];
    const share = sum / step.ranks[source];
    const label = formatWholePart(share) + (source === target ? " stays" : "");
    return { source, target, ids: [ids[source], ids[target]], weight: 1, share, twoWay: false, label };
  });
}
