// The equations that the final ranks satisfy, as a student would write them down.
import { deadEndLanding, type Model } from "../../rank/model";
import { shareOf } from "../../rank/shares";

/** The node's rank is `jump`, plus each node's rank times its factor. */
export interface Equation {
  readonly jump: number;
  readonly factors: readonly number[];
}

const MOST_EQUATIONS = 6;

/** One for each node. None where there would be too many to solve by hand, or a step is not linear. */
export function equationsOf(model: Model): Equation[] {
  const { nodeCount, shares, teleport, deadEnds, deletion, settings } = model;
  const { d, dangling, scale, solver } = settings;
  const isLinear = dangling !== "rescale" && !deletion && scale !== "max" && solver !== "surfer";
  if (nodeCount > MOST_EQUATIONS || !isLinear) return [];
  const landing = deadEndLanding(model);
  const share = (source: number, target: number): number =>
    deadEnds.includes(source)
      ? (landing?.[target] ?? Number(dangling === "keep" && source === target))
      : shareOf(shares, source, target);
  const nodes = [...teleport.keys()];
  return nodes.map((target) => ({
    jump: (1 - d) * teleport[target] * (scale === "n" ? nodeCount : 1),
    factors: nodes.map((source) => d * share(source, target)),
  }));
}
