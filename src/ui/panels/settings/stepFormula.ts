// The step that the settings describe, as a formula.
import type { Settings } from "../../../rank/settings";

export interface StepFormula {
  /** A line may break between these. */
  readonly terms: readonly string[];
  /** What the symbols stand for. */
  readonly legend: string;
}

export function formulaOf({ d, dangling, teleport, scale, solver }: Settings): StepFormula {
  const even = teleport === "";
  const totalN = scale === "n";
  const jump = `(1 − d)${even ? (totalN ? "" : "/N") : totalN ? " Nt" : " t"}`;
  const handedOn = {
    teleport: even ? "D/N" : "Dt",
    uniform: "D/N",
    keep: "k",
    leak: "",
    rescale: "",
    delete: "",
  }[dangling];
  const followed = handedOn ? `(Mx + ${handedOn})` : "Mx";
  const left = `${solver === "algebraic" ? "x" : "x′"} ${dangling === "rescale" ? "∝" : "="}`;
  const legend = [
    "x: ranks",
    "M: shares",
    handedOn.includes("D") && "D: rank in dead ends",
    handedOn === "k" && "k: what dead ends keep",
    !even && "t: where jumps land",
    dangling === "rescale" && "∝: then rescaled",
  ];
  return {
    terms: d === 1 ? [`${left} ${followed}`] : [`${left} d ${followed}`, `+ ${jump}`],
    legend: legend.filter(Boolean).join(" · "),
  };
}
