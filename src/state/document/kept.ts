// The runs that are kept for comparison.
import { MOST_KEPT_RUNS } from "../../document/document";
import { sameSettings } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { pairOf, type RunSet } from "../../study/lineup/runSets";
import { setView } from "../view/view";
import { changeDoc, currentDoc } from "./document";

/** The user's own settings, by those of the set that took their place. */
const displaced = new WeakMap<Settings, Settings>();

const ownSettings = (): Settings => displaced.get(currentDoc().settings) ?? currentDoc().settings;

export function keepRun(): void {
  const { kept, settings } = currentDoc();
  if (kept.length >= MOST_KEPT_RUNS || kept.some((run) => sameSettings(run.settings, settings))) return;
  setView({ editedRun: undefined, sideBySide: true });
  changeDoc({ kept: [...kept, { settings }] });
}

/** Puts these runs in place of those kept. Clearing them brings the user's own settings back. */
function lineUp(kept: readonly Settings[], settings: Settings): void {
  const own = ownSettings();
  setView({ editedRun: undefined, sideBySide: true });
  changeDoc({ kept: kept.slice(0, MOST_KEPT_RUNS).map((run) => ({ settings: run })), settings });
  if (!sameSettings(settings, own)) displaced.set(settings, own);
  else displaced.delete(settings);
}

/** Keeps the user's own run, and changes the settings to one that differs from it. */
export function compareTwo(set: RunSet): void {
  const [own, other] = pairOf(set, ownSettings(), currentDoc().graph);
  lineUp([own], other);
}

/** The current settings become one of the set, so that no further run is shown. */
export function compareAll({ runs, key }: RunSet): void {
  const own = ownSettings();
  const all = runs(own);
  lineUp(all, all.find((run) => run[key] === own[key]) ?? all[0]);
}

export function clearRuns(): void {
  setView({ editedRun: undefined });
  changeDoc({ kept: [], settings: ownSettings() });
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
