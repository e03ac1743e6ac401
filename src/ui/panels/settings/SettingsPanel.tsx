import clsx from "clsx";
import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { applies, DEFAULTS, SETTING_KEYS, type SettingKey } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { DampingControl } from "./DampingControl";
import { MotifPicker } from "./MotifPicker";
import { SettingControl } from "./SettingControl";
import styles from "./Settings.module.css";
import { VariantControl } from "./VariantControl";

const FIRST: readonly SettingKey[] = ["variant", "d", "weights", "motif", "alpha", "mix"];
const MORE = [
  ...new Set<SettingKey>(["dangling", "teleport", "solver", "surfers", "seed", ...SETTING_KEYS]),
].filter((key) => !FIRST.includes(key));

interface Props {
  readonly className?: string;
  /** The settings whose controls the view has put elsewhere. */
  readonly without?: readonly ("d" | "weights")[];
}

export function SettingsPanel({ className, without = [] }: Props): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const [open, setOpen] = useState(false);
  // A control that has just been set back stays, so that it is not taken from under the reader's hand.
  const [inUse, setInUse] = useState<SettingKey>();
  const offered = MORE.filter((key) => applies(key, settings));
  const shown = offered.filter((key) => open || key === inUse || settings[key] !== DEFAULTS[key]);
  return (
    <section className={clsx("panel", styles.panel, className)} aria-label="Settings">
      <VariantControl />
      {!without.includes("d") && <DampingControl explained />}
      {!without.includes("weights") && <SettingControl name="weights" />}
      {applies("motif", settings) && (
        <>
          <MotifPicker />
          <SettingControl name="alpha" />
          <SettingControl name="mix" />
        </>
      )}
      {shown.map((key) => (
        <div key={key} onFocus={() => setInUse(key)}>
          <SettingControl name={key} />
        </div>
      ))}
      <button
        type="button"
        className={styles.more}
        aria-expanded={open}
        onClick={() => {
          setOpen(!open);
          setInUse(undefined);
        }}
      >
        <ChevronRight aria-hidden /> {open ? "Fewer settings" : "More settings"}
      </button>
    </section>
  );
}
