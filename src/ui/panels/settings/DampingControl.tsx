import { useId, type ReactNode } from "react";
import { formatPercent } from "../../../picture/numbers";
import { parseSetting } from "../../../rank/resolve";
import { useDoc } from "../../../state/document/document";
import { changeSettings, setDamping } from "../../../state/document/settings";
import { Slider } from "../../kit/Slider";
import { TypedField } from "../../kit/TypedField";
import { Label } from "./Label";
import styles from "./Settings.module.css";

interface Props {
  readonly explained?: boolean;
  /** On one line, to stand beside the transport. */
  readonly inline?: boolean;
}

export function DampingControl({ explained, inline }: Props): ReactNode {
  const id = useId();
  const d = useDoc(({ settings }) => settings.d);
  return (
    <div className={styles.damping} data-inline={inline}>
      <Label name="d" htmlFor={id} />
      <Slider id={id} value={d} max={1} step={0.01} onChange={setDamping} />
      <TypedField
        aria-label="Exact value of d"
        inputMode="decimal"
        value={String(d)}
        onCommit={(text) => changeSettings({ d: parseSetting("d", text) })}
      />
      {explained && (
        <p className="note">
          {formatPercent(d)} of each page’s rank follows its links, and {formatPercent(1 - d)} jumps.
        </p>
      )}
    </div>
  );
}
