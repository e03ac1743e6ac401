// Changes to the settings.
import { parseNodeMix, writeNodeMix, ZERO_START, type NodeMix } from "../../rank/nodeMix";
import { resolveSettings, sameSettings } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { groupNamedBy } from "../../study/groups/groups";
import { selectNode, setView, useView } from "../view/view";
import { changeDoc, currentDoc } from "./document";

/** A variant among the changes brings its bundle. A kept run that is being edited changes along. */
export function changeSettings(changes: Partial<Settings>, gesture?: string): void {
  const doc = currentDoc();
  const settings = resolveSettings(changes, doc.settings);
  if (sameSettings(settings, doc.settings)) return;
  const { editedRun } = useView.getState();
  const kept = doc.kept.map((run, index) =>
    index === editedRun && sameSettings(run.settings, doc.settings) ? { ...run, settings } : run,
  );
  changeDoc({ settings, kept }, gesture);
}

export const setDamping = (d: number): void => changeSettings({ d }, "damping");

export type MixKey = "teleport" | "start";

export const mixOf = (settings: Settings, key: MixKey): NodeMix =>
  key === "start" && settings.start === ZERO_START ? [] : parseNodeMix(settings[key]);

export function setMix(key: MixKey, mix: NodeMix): void {
  changeSettings({ [key]: mix.some(([, weight]) => weight > 0) ? writeNodeMix(mix) : "" });
}

export function togglePicked(key: MixKey, id: string): void {
  const mix = mixOf(currentDoc().settings, key);
  const others = mix.filter(([name]) => name !== id);
  setMix(key, others.length < mix.length ? others : [...mix, [id, 1]]);
}

/** Begins with the selected nodes, or else the first, so that the choice shows at once. */
export function startPicking(key: MixKey, changes: Partial<Settings> = {}): void {
  const { graph, settings } = currentDoc();
  const { nodes } = useView.getState().selection;
  const first = (nodes.length > 0 ? nodes : graph.ids.slice(0, 1)).map((id) => [id, 1] as const);
  changeSettings({
    ...changes,
    [key]: mixOf(settings, key).length > 0 ? settings[key] : writeNodeMix(first),
  });
  setView({ picking: key, tool: "move", draw: undefined, selectedGroup: undefined });
}

/** A click on a node, anywhere on the page: it picks the node while nodes are being picked, and else selects it. */
export function chooseNode(id: string, extend = false): void {
  const { picking } = useView.getState();
  if (picking && groupNamedBy(id) === undefined) togglePicked(picking, id);
  else selectNode(id, extend);
}
