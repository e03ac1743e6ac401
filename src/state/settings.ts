// Changes to the settings, and to the runs that are kept for comparison.
import { MOST_KEPT_RUNS } from "../formats/document";
import { parseNodeMix, writeNodeMix, ZERO_START, type NodeMix } from "../rank/nodeMix";
import { resolveSettings, sameSettings } from "../rank/resolve";
import type { Settings } from "../rank/settings";
import { changeDoc, currentDoc } from "./document";
import { selectNode, setView, useView } from "./view";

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
  setView({ picking: key, tool: "move" });
}

/** A click on a node, anywhere on the page: it picks the node while nodes are being picked, and else selects it. */
export function chooseNode(id: string, extend = false): void {
  const { picking } = useView.getState();
  if (picking) togglePicked(picking, id);
  else selectNode(id, extend);
}

export function keepRun(): void {
  const { kept, settings } = currentDoc();
  if (kept.length >= MOST_KEPT_RUNS || kept.some((run) => sameSettings(run.settings, settings))) return;
  setView({ editedRun: undefined, sideBySide: true });
  changeDoc({ kept: [...kept, { settings }] });
}

/** Replaces the kept runs. The current settings become one of them, so that no further run is shown. */
export function keepRuns(runs: readonly Settings[]): void {
  const { settings } = currentDoc();
  const kept = runs.slice(0, MOST_KEPT_RUNS);
  setView({ editedRun: undefined, sideBySide: true });
  changeDoc({
    kept: kept.map((each) => ({ settings: each })),
    settings: kept.find((each) => sameSettings(each, settings)) ?? kept[0] ?? settings,
  });
}

/** From now on the settings show and change this kept run; undefined ends that. */
export function editRun(index?: number): void {
  setView({ editedRun: index });
  const { kept } = currentDoc();
  if (index !== undefined) changeDoc({ settings: { ...kept[index].settings } });
}

export function renameRun(index: number, name: string): void {
  const { kept } = currentDoc();
  changeDoc({ kept: kept.with(index, { ...kept[index], name: name.trim() || undefined }) });
}

export function removeRun(index: number): void {
  const doc = currentDoc();
  const kept = doc.kept.toSpliced(index, 1);
  // Were the current settings to stay those of the removed run, it would still be on screen.
  const wasCurrent = sameSettings(doc.kept[index].settings, doc.settings);
  setView({ editedRun: undefined });
  changeDoc({ kept, settings: wasCurrent ? (kept.at(-1)?.settings ?? doc.settings) : doc.settings });
}
