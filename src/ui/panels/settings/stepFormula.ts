// The step that the settings describe, as a formula.
import type { Settings } from "../../../rank/settings";

export interface StepFormula {
  /** A line may break between these. */
  readonly terms: readonly string[];
  /** What the symbols stand for. */
  readonly legend: readonly (readonly [symbol: string, meaning: string])[];
}

export function formulaOf({ d, dangling, teleport, scale, solver }: Settings): StepFormula {
  const even = teleport === "";
  const totalN = scale === "n";
  const jump = `(1 − d)${even ? (totalN ? "" : "/N") : totalN ? " Nv" : " v"}`;
  const treated = ["teleport", "uniform", "keep"].includes(dangling);
  const matrix = treated ? "S" : "H";
  const left = solver === "algebraic" ? "x" : "x′";
  const terms = [
    ...(d === 1 ? [`${left} = ${matrix}x`] : [`${left} = d ${matrix}x`, `+ ${jump}`]),
    ...(dangling === "rescale" && (d < 1 || scale !== "max") ? ["then ÷ total"] : []),
    // With a jump, the next step starts from the ranks as they were before they were scaled to be shown.
    ...(scale === "max" ? [`${d === 1 ? "then" : "shown"} ÷ largest`] : []),
  ];
  const meanings: StepFormula["legend"] = [
    ["x", "ranks"],
    ["N", "pages"],
    ["H", dangling === "delete" ? "shares, with dead ends deleted first" : "shares"],
    ["S", "shares, with dead ends treated"],
    ["v", "where jumps land"],
  ];
  return { terms, legend: meanings.filter(([symbol]) => terms.join().includes(symbol)) };
}
