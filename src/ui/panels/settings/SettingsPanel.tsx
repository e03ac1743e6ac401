import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { resolveSettings } from "../../../rank/resolve";
import { applies, type SettingKey } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { shortSetting } from "../../../study/lineup/runNames";
import { KeptRuns } from "../runs/KeptRuns";
import { DampingControl } from "./DampingControl";
import { MotifPicker } from "./MotifPicker";
import { SettingControl } from "./SettingControl";
import styles from "./Settings.module.css";
import { VariantControl } from "./VariantControl";

const MORE: readonly SettingKey[] = [
  "solver",
  "surfers",
  "seed",
  "split",
  "direction",
  "loops",
  "scale",
  "start",
  "norm",
  "tol",
  "max-steps",
];

export function SettingsPanel(): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const usual = resolveSettings({ variant: settings.variant });
  // What is folded away should not change the result unseen.
  const changed = MORE.filter((key) => applies(key, settings) && settings[key] !== usual[key]).map((key) =>
    shortSetting(key, settings),
  );
  const controls = (keys: readonly SettingKey[]): ReactNode =>
    keys.filter((key) => applies(key, settings)).map((key) => <SettingControl key={key} name={key} />);
  return (
    <section className={`panel ${styles.panel}`} aria-label="Settings">
      <VariantControl />
      <DampingControl explained />
      {controls(["weights"])}
      {applies("motif", settings) && <MotifPicker />}
      {controls(["alpha", "mix", "dangling", "teleport"])}
      <details className={styles.more}>
        <summary>
          <ChevronRight aria-hidden /> More settings
          {changed.length > 0 && (
            <span className="note clipped" title={changed.join(", ")}>
              {changed.length > 1 || changed[0].length > 14 ? `${changed.length} changed` : changed[0]}
            </span>
          )}
        </summary>
        <div>{controls(MORE)}</div>
      </details>
      <KeptRuns />
    </section>
  );
}
