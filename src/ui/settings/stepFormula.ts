// The step that the settings describe, in TeX and in words. No user's text goes into either.
import type { Settings } from "../../rank/settings";

const tex = String.raw;

export interface StepFormula {
  readonly tex: string;
  /** What the symbols stand for. */
  readonly legend: string;
}

export function formulaOf({ d, dangling, teleport, scale, solver }: Settings): StepFormula {
  const even = teleport === "";
  const totalN = scale === "n";
  const jump = even ? (totalN ? "{(1-d)}" : "{(1-d)/N}") : tex`{(1-d)\,${totalN ? "N" : ""}t}`;
  const handedOn = { teleport: even ? "D/N" : tex`D\,t`, uniform: "D/N", keep: "k", leak: "", rescale: "" }[
    dangling
  ];
  const followed = handedOn ? `{(Mx+${handedOn})}` : "Mx";
  const left = solver === "algebraic" ? "x" : "x'";
  const legend = [
    "x: ranks",
    "M: shares",
    handedOn.includes("D") && "D: rank in dead ends",
    handedOn === "k" && "k: what dead ends keep",
    !even && "t: where jumps land",
    dangling === "rescale" && "∝: then rescaled",
  ];
  return {
    tex: `${left} ${dangling === "rescale" ? tex`\propto` : "="} ${d === 1 ? followed : tex`d\,${followed} + ${jump}`}`,
    legend: legend.filter(Boolean).join(" · "),
  };
}
