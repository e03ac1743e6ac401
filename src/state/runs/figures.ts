import { figureOf, type Figure } from "../../picture/figure";
import type { Run } from "../../study/history/run";
import { useDrawn } from "./drawn";
import { currentRun } from "./runs";

const made = new WeakMap<Run, { drawn: readonly number[]; figure: Figure }>();

const NO_NODES: readonly number[] = [];

/** The run's figure for the nodes now drawn. It stays the same object until either changes. */
export function figureNow(run: Run = currentRun()): Figure {
  const { graph, nodes } = useDrawn.getState();
  const drawn = graph === run.graph ? nodes : NO_NODES;
  let entry = made.get(run);
  if (entry?.drawn !== drawn) made.set(run, (entry = { drawn, figure: figureOf(run, drawn) }));
  return entry.figure;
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
