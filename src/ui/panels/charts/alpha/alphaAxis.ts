// What the charts against α share.
import type { Graph } from "../../../../graph/graph";
import { DEFAULTS, type Settings } from "../../../../rank/settings";
import { useDoc } from "../../../../state/document/document";
import { changeSettings } from "../../../../state/document/settings";
import { seek } from "../../../../state/playhead/playhead";
import { useCurrentRun } from "../../../../state/runs/runs";
import { useSteady } from "../../../kit/useSteady";
import type { OverlayProps } from "../frame/PlotOverlay";

export const ALPHA_AXIS = { xLabel: "α, the part of the plain links", xMax: 1 };

export const describeAlpha = (alpha: number): string => `α = ${alpha.toFixed(2)}`;

/** The charts are of final ranks, so the graph shows those too. */
function turnTo(alpha: number): void {
  seek("end");
  changeSettings({ alpha: Math.round(alpha * 50) / 50 }, "alpha");
}

export function useAlphaCursor(): OverlayProps {
  return { cursor: useDoc((doc) => doc.settings.alpha), onPick: turnTo, describeX: describeAlpha };
}

/** The current run less its α and whatever else is `fixed`, so that changing those starts no sweep again. */
export function useSweptScene(fixed?: Partial<Settings>): { graph: Graph; settings: Settings } {
  const { graph, settings } = useCurrentRun();
  return { graph, settings: useSteady({ ...settings, alpha: DEFAULTS.alpha, ...fixed }) };
}
