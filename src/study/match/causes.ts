// Settings that give the values may have been meant, or may be what a known mistake amounts to.
import { hasSelfLinks, type Graph } from "../../graph/graph";
import { weighsAllAs } from "../../rank/links";
import type { Settings } from "../../rank/settings";
import { MISTAKE_IDS, type MistakeId } from "../mistakes/mistakes";
import { dampingCost, opposite } from "./conventions";
import type { Fit } from "./judge";

/** The mistakes that would turn a run with the `current` settings into this one. */
export function causesOf(graph: Graph, { model, step, scaling }: Fit, current: Settings): MistakeId[] {
  const { d, direction, solver, dangling, loops, split, weights, teleport } = model.settings;
  if (split !== "proportional" && split !== "raw") return [];
  const hasLoops = hasSelfLinks(graph);
  const isUsualSwapped = d < 0.5 && dampingCost(opposite(d)) <= 4 && !scaling.isFitted;
  const shows: Partial<Record<MistakeId, boolean>> = {
    transposed: direction !== current.direction && direction !== "both" && current.direction !== "both",
    swapped: d !== current.d && d < 1 && (d === opposite(current.d) || isUsualSwapped),
    "too-early": solver === "gauss-seidel" && current.solver !== solver && (step !== undefined || d === 1),
    "dead-ends":
      ["leak", "rescale"].includes(dangling) &&
      current.dangling !== dangling &&
      model.deadEnds.length > 0 &&
      split === "proportional" &&
      weights !== "popularity",
    "no-self-links": loops === "ignore" && current.loops !== loops && hasLoops,
    "no-weights": weights === "equal" && current.weights === "given" && !weighsAllAs(1, graph),
    "no-jump": d === 1 && current.d < 1,
    undivided: split === "raw" && current.split !== split && (weights === "given" || weights === "equal"),
    "whole-jump":
      scaling.scale === "n" && current.scale !== "n" && d < 1 && teleport === "" && step === undefined,
    "damped-jump": scaling.why === "damped",
    "unit-length": scaling.why === "length",
  };
  return MISTAKE_IDS.filter((id) => shows[id]);
}
