import { useId, type ReactNode } from "react";
import { listed } from "../../../graph/words";
import { departures, parseSetting } from "../../../rank/resolve";
import { SETTINGS } from "../../../rank/settings";
import { VARIANTS } from "../../../rank/variants";
import { useDoc } from "../../../state/document/document";
import { changeSettings, startPicking } from "../../../state/document/settings";
import { Formula } from "./Formula";
import { Label } from "./Label";
import styles from "./Settings.module.css";

/** Not a bundle of its own: it is the standard variant with jumps that land on chosen pages. */
const PERSONALISED = {
  label: "Personalised",
  help: "Jumps land only on the pages you pick, so rank measures closeness to them.",
};

export function VariantControl(): ReactNode {
  const id = useId();
  const settings = useDoc((doc) => doc.settings);
  const personalised = settings.variant === "standard" && settings.teleport !== "";
  const changed = departures(settings).map((key) => SETTINGS[key].label.toLowerCase());

  function choose(value: string): void {
    if (value === "personalised") startPicking("teleport", { variant: "standard" });
    else
      changeSettings({
        variant: parseSetting("variant", value),
        ...((personalised || value === "standard") && { teleport: "" }),
      });
  }

  return (
    <div className={styles.field}>
      <Label name="variant" htmlFor={id} />
      <select
        id={id}
        value={personalised ? "personalised" : settings.variant}
        onChange={({ target }) => choose(target.value)}
      >
        {Object.entries({ ...VARIANTS, personalised: PERSONALISED }).map(([value, { label, help }]) => (
          <option key={value} value={value} title={help}>
            {label}
          </option>
        ))}
      </select>
      <p className="note">
        {(personalised ? PERSONALISED : VARIANTS[settings.variant]).help}
        {changed.length > 0 && <em> Changed here: {listed(changed)}.</em>}
      </p>
      <Formula />
    </div>
  );
}
