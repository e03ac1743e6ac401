import { counted, shortened } from "../../graph/words";
import { resolveSettings } from "../../rank/resolve";
import {
  applies,
  SETTING_KEYS,
  SETTINGS,
  type Setting,
  type SettingKey,
  type Settings,
} from "../../rank/settings";
import { VARIANTS } from "../../rank/variants";

/** A name for each run, which says briefly how it differs from the others: "d = 0.5", "Classic, 0.85". */
export function nameRuns(runs: readonly Settings[]): string[] {
  const varying = SETTING_KEYS.filter(
    (key) => new Set(runs.filter((run) => applies(key, run)).map((run) => run[key])).size > 1,
  );
  // Where several settings vary, naming each one's usual value would bury the one that tells a run apart.
  const shared = varying.filter((key) => key !== "d" && runs.every((run) => applies(key, run)));
  const quiet = varying.includes("variant") ? varying : shared.length > 1 ? shared : [];
  const names = runs.map((run) => nameRun(run, varying, quiet));
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier === 0 ? name : `${name} (${earlier + 1})`;
  });
}

/** The `quiet` settings are named only where the run's variant does not already imply them. */
function nameRun(run: Settings, varying: readonly SettingKey[], quiet: readonly SettingKey[]): string {
  if (varying.length === 0) return `${VARIANTS[run.variant].short}, ${run.d}`;
  const implied = resolveSettings({ variant: run.variant });
  const parts = varying
    .filter((key) => key !== "d" && applies(key, run))
    .filter((key) => key === "variant" || !quiet.includes(key) || run[key] !== implied[key])
    .map((key) => shortSetting(key, run));
  if (varying.includes("d")) parts.push(parts.length > 0 ? String(run.d) : `d = ${run.d}`);
  return parts.join(", ") || shortSetting("variant", run);
}

/** One setting's value in a few words. */
export function shortSetting(key: SettingKey, settings: Settings): string {
  const setting: Setting = SETTINGS[key];
  const value = String(settings[key]);
  if (setting.kind === "choice") return setting.choices[value].short;
  if (key === "teleport") return value ? `Jumps to ${shortened(value, 24)}` : "Even jumps";
  if (key === "start") return value ? `From ${shortened(value, 24)}` : "Even start";
  if (key === "surfers") return counted(settings.surfers, "surfer");
  if (key === "max-steps") return `At most ${counted(settings[key], "step")}`;
  return `${key === "alpha" ? "α" : key} = ${value}`;
}
