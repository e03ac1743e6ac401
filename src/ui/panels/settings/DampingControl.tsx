import { useId, type ReactNode } from "react";
import { parseSetting } from "../../../rank/resolve";
import { useDoc } from "../../../state/document/document";
import { changeSettings, setDamping } from "../../../state/document/settings";
import { Slider } from "../../kit/Slider";
import { TypedField } from "../../kit/TypedField";
import { Label } from "./Label";
import styles from "./Settings.module.css";

/** `inline` shortens its label, to share a line with other controls. */
export function DampingControl({ inline }: { readonly inline?: boolean }): ReactNode {
  const id = useId();
  const d = useDoc(({ settings }) => settings.d);
  return (
    <div className={styles.damping}>
      <Label name="d" htmlFor={id} short={inline ? "Damping" : undefined} />
      <Slider id={id} value={d} max={1} step={0.01} onChange={setDamping} />
      <TypedField
        aria-label="Exact value of d"
        inputMode="decimal"
        value={String(d)}
        onCommit={(text) => changeSettings({ d: parseSetting("d", text) })}
      />
    </div>
  );
}
