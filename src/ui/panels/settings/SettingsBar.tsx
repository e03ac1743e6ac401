import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useState, type ReactNode } from "react";
import { applies, DEFAULTS, SETTING_KEYS, type SettingKey } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { lazyPart } from "../../kit/lazily";
import { CompareButtons, KeptRuns } from "../common/runs/KeptRuns";
import { DampingControl } from "./DampingControl";
import { Formula } from "./Formula";
import { SettingControl } from "./SettingControl";
import styles from "./SettingsBar.module.css";
import { formulaOf } from "./stepFormula";
import { AboutVariant, VariantControl } from "./VariantControl";

const MotifPicker = lazyPart(() => import("./MotifPicker"), "MotifPicker");

const FIRST: readonly SettingKey[] = ["variant", "d", "weights", "motif", "alpha", "mix"];

const MORE = [
  ...new Set<SettingKey>(["dangling", "teleport", "solver", "surfers", "seed", ...SETTING_KEYS]),
].filter((key) => !FIRST.includes(key));

interface Props {
  readonly className?: string;
  /** The controls that the view has put elsewhere. */
  readonly without?: readonly ("d" | "weights" | "compare")[];
}

/** One line at first. What has been changed, or asked for, comes in a second. */
export function SettingsBar({ className, without = [] }: Props): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const [open, setOpen] = useState(false);
  // A control that has just been set back stays, so that it is not taken from under the reader's hand.
  const [inUse, setInUse] = useState<SettingKey>();
  const offered = MORE.filter((key) => applies(key, settings));
  const shown = offered.filter((key) => open || key === inUse || settings[key] !== DEFAULTS[key]);
  // Any other variant needs its sentence, and a longer formula more room than the first line has.
  const isPlain = settings.variant === DEFAULTS.variant && formulaOf(settings).terms.length <= 2;
  return (
    <section className={clsx("panel", styles.bar, className)} aria-label="Settings">
      <div className={styles.first} data-plain={isPlain}>
        <VariantControl />
        {isPlain && <Formula className={styles.formula} />}
        {!without.includes("d") && <DampingControl inline />}
        {!without.includes("weights") && <SettingControl name="weights" short="Weights" />}
        <button
          type="button"
          className={styles.more}
          aria-expanded={open}
          onClick={() => {
            setOpen(!open);
            setInUse(undefined);
          }}
        >
          <span>
            {open ? "Fewer" : "More"} <span className={styles.noun}>settings</span>
          </span>
          <ChevronDown aria-hidden />
        </button>
        {!without.includes("compare") && <CompareButtons className={styles.compare} />}
      </div>
      <div className={styles.second}>
        {(open || !isPlain) && <AboutVariant className={styles.about} whole={open} withFormula={!isPlain} />}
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
        <KeptRuns />
      </div>
    </section>
  );
}
