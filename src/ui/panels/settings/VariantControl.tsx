import { type ReactNode } from "react";
import { listed } from "../../../graph/words";
import { formatPercent } from "../../../picture/numbers";
import { departures, parseSetting } from "../../../rank/resolve";
import { SETTINGS, type Settings } from "../../../rank/settings";
import { VARIANTS } from "../../../rank/variants";
import { useDoc } from "../../../state/document/document";
import { changeSettings, startPicking } from "../../../state/document/settings";
import { Formula, FormulaLegend } from "./Formula";
import styles from "./Settings.module.css";

/** Not a bundle of its own: it is the standard variant with jumps that land on chosen pages. */
const PERSONALISED = {
  label: "Personalised",
  help: "Jumps land only on the pages you pick, so rank measures closeness to them.",
};

const isPersonalised = ({ variant, teleport }: Settings): boolean =>
  variant === "standard" && teleport !== "";

const helpFor = (settings: Settings): string =>
  (isPersonalised(settings) ? PERSONALISED : VARIANTS[settings.variant]).help;

export function VariantControl(): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const personalised = isPersonalised(settings);

  function choose(value: string): void {
    if (value === "personalised") startPicking("teleport", { variant: "standard" });
    else
      changeSettings({
        variant: parseSetting("variant", value),
        ...((personalised || value === "standard") && { teleport: "" }),
      });
  }

  return (
    <select
      className={styles.variant}
      aria-label={SETTINGS.variant.label}
      title={helpFor(settings)}
      value={personalised ? "personalised" : settings.variant}
      onChange={({ target }) => choose(target.value)}
    >
      {Object.entries({ ...VARIANTS, personalised: PERSONALISED }).map(([value, { label, help }]) => (
        <option key={value} value={value} title={help}>
          {label}
        </option>
      ))}
    </select>
  );
}

interface AboutProps {
  readonly className: string;
  /** With what each symbol of the formula means. */
  readonly whole: boolean;
  readonly withFormula: boolean;
}

/** The variant's sentence. */
export function AboutVariant({ className, whole, withFormula }: AboutProps): ReactNode {
  const settings = useDoc((doc) => doc.settings);
  const changed = departures(settings).map((key) => SETTINGS[key].label.toLowerCase());
  const { d } = settings;
  return (
    <div className={`note ${className}`} data-whole={whole}>
      {withFormula && <Formula />}
      <p>
        {helpFor(settings)}
        {changed.length > 0 && <em> Changed here: {listed(changed)}.</em>}
      </p>
      {whole && (
        <FormulaLegend
          withFormula={!withFormula}
          damping={`${formatPercent(d)} of each page’s rank follows its links, and ${formatPercent(1 - d)} jumps`}
        />
      )}
    </div>
  );
}
