// The workings behind a run, written out for a reader: matrices, exact steps and a source's printed numbers.
import { generateGraph, type GeneratorName, type GraphSize } from "../../graph/generators";
import type { Graph } from "../../graph/graph";
import { exactMatrix } from "../../study/exact/exactMatrices";
import { exactSteps, type ExactSteps } from "../../study/exact/exactSteps";
import type { Solution } from "../../study/exact/solution";
import { solveLimit } from "../../study/exact/solveLimit";
import { matrixChain, type MatrixChain, type NamedMatrix } from "../../study/matrices/matrices";
import { spectrum, type Spectrum } from "../../study/matrices/spectrum";
import { checkPrinted, type CheckedMatrix, type CheckedRanks } from "../../study/printed/printed";
import type { Printed } from "../../study/printed/printedTypes";
import { modelOf, type GraphAndSettings } from "../models";

export const generate = ({ name, size }: { name: GeneratorName; size: GraphSize }): Graph =>
  generateGraph(name, size);

export const writeMatrices = ({ graph, settings }: GraphAndSettings): MatrixChain =>
  matrixChain(modelOf(graph, settings));

export const writeExactMatrix = ({
  graph,
  settings,
  symbol,
}: GraphAndSettings & Pick<NamedMatrix, "symbol">): string[][] =>
  exactMatrix(modelOf(graph, settings), symbol);

export const findSpectrum = (scene: GraphAndSettings): Spectrum => spectrum(writeMatrices(scene));

export const workExactly = ({
  graph,
  settings,
  lastStep,
}: GraphAndSettings & { lastStep: number }): ExactSteps => exactSteps(modelOf(graph, settings), lastStep);

export const solveExactly = ({ graph, settings }: GraphAndSettings): Solution =>
  solveLimit(graph, modelOf(graph, settings));

export function checkPrintedTables({
  graph,
  settings,
  tables,
  ids,
}: GraphAndSettings & { tables: readonly Printed[]; ids: readonly string[] }): (
  CheckedRanks | CheckedMatrix
)[] {
  return tables.map((table) => checkPrinted(graph, settings, table, ids));
}
