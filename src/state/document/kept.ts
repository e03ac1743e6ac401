// The runs that are kept for comparison.
import { MOST_KEPT_RUNS } from "../../document/document";
import { sameSettings } from "../../rank/resolve";
import type { Settings } from "../../rank/settings";
import { showNotice } from "../view/messages";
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

/** Replaces the kept runs. The current settings become one of them, so that no further run is shown. */
export function keepRuns(runsFrom: (settings: Settings) => readonly Settings[]): void {
  const own = ownSettings();
  const runs = runsFrom(own).slice(0, MOST_KEPT_RUNS);
  const settings = runs.find((run) => sameSettings(run, own)) ?? runs[0];
  setView({ editedRun: undefined, sideBySide: true });
  changeDoc({ kept: runs.map((run) => ({ settings: run })), settings });
  if (sameSettings(settings, own)) return;
  displaced.set(settings, own);
  showNotice({ text: "No run of this set has your settings. Clear brings them back.", brief: true });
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
