import { useId, type ReactNode } from "react";
import { formatPercent } from "../../../picture/numbers";
import { parseSetting } from "../../../rank/resolve";
import { useDoc } from "../../../state/document/document";
import { changeSettings, setDamping } from "../../../state/document/settings";
import { useView } from "../../../state/view/view";
import { Slider } from "../../kit/Slider";
import { TypedField } from "../../kit/TypedField";
import { Label } from "./Label";
import styles from "./Settings.module.css";

/** After a moment: to leave the field at once would commit what Escape has just dropped. */
function giveKeysToClicker(): void {
  const field = document.activeElement;
  if (useView.getState().mode === "present" && field instanceof HTMLInputElement)
    setTimeout(() => field.blur());
}

export function DampingControl({ explained }: { readonly explained?: boolean }): ReactNode {
  const id = useId();
  const d = useDoc(({ settings }) => settings.d);
  return (
    <div>
      <div className={styles.inline}>
        <Label name="d" htmlFor={id} />
        <TypedField
          aria-label="Exact value of d"
          inputMode="decimal"
          onDone={giveKeysToClicker}
          value={String(d)}
          onCommit={(text) => changeSettings({ d: parseSetting("d", text) })}
        />
      </div>
      <Slider id={id} value={d} max={1} step={0.01} onChange={setDamping} />
      {explained && (
        <p className="note">
          The surfer follows a link {formatPercent(d)} of the time and jumps {formatPercent(1 - d)} of the
          time.
        </p>
      )}
    </div>
  );
}
