import type { Point, Positions } from "../../graph/graph";
import { figureOf, type Figure } from "../../picture/figure";
import { placeGroups } from "../../picture/groups";
import type { Run } from "../../study/history/run";
import { currentDoc } from "../document/document";
import { asDrawn, useDrawn } from "./drawn";
import { currentRun } from "./runs";

const made = new WeakMap<Run, { drawn: readonly number[]; figure: Figure }>();

const NO_NODES: readonly number[] = [];

function figureFor(run: Run, drawn: readonly number[]): Figure {
  let entry = made.get(run);
  if (!entry || (entry.drawn !== drawn && !run.groups))
    made.set(run, (entry = { drawn, figure: figureOf(run, drawn) }));
  return entry.figure;
}

/** The run's figure for the nodes that are drawn, or would be but for their groups. */
export function figureOfNodes(run: Run): Figure {
  const { graph, nodes } = useDrawn.getState();
  return figureFor(run, graph === run.graph ? nodes : NO_NODES);
}

/** The run's figure for the nodes or groups now drawn. It stays the same object until either changes. */
export function figureNow(run: Run = currentRun()): Figure {
  const drawn = asDrawn(run);
  return drawn.groups ? figureFor(drawn, [...drawn.graph.ids.keys()]) : figureOfNodes(run);
}

export const positionsFor = ({ groups }: Run): Positions =>
  groups ? placeGroups(groups) : currentDoc().positions;

export function placesOf({ run, nodes }: Figure): (Point | undefined)[] {
  const positions = positionsFor(run);
  return nodes.map(({ id }) => positions.get(id));
}

const compared = new WeakMap<readonly Run[], { own: Figure[]; figures: Figure[] }>();

/** The runs' figures on one scale, so that equal discs hold equal rank. */
export function comparableFigures(runs: readonly Run[]): Figure[] {
  const own = runs.map((run) => figureNow(run));
  let entry = compared.get(runs);
  if (!entry?.own.every((figure, place) => figure === own[place])) {
    const areaPerRank = Math.min(...own.map((figure) => figure.areaPerRank || Infinity), Number.MAX_VALUE);
    compared.set(runs, (entry = { own, figures: own.map((figure) => ({ ...figure, areaPerRank })) }));
  }
  return entry.figures;
}
