import { useId, type ReactNode } from "react";
import { formatScientific } from "../../../picture/numbers";
import { parseSetting } from "../../../rank/resolve";
import { SETTINGS, type Setting, type SettingKey } from "../../../rank/settings";
import { useDoc } from "../../../state/document/document";
import { changeSettings, type MixKey } from "../../../state/document/settings";
import { TypedField } from "../../kit/TypedField";
import { Label } from "./Label";
import { MixControl } from "./MixControl";
import styles from "./Settings.module.css";

interface Props {
  readonly name: SettingKey;
  /** A shorter label. */
  readonly short?: string;
}

/** The control that a setting's entry in the table calls for. */
export function SettingControl({ name, short }: Props): ReactNode {
  const id = useId();
  const value = useDoc(({ settings }) => settings[name]);
  const setting: Setting = SETTINGS[name];
  const set = (text: string): void => changeSettings({ [name]: parseSetting(name, text) });

  if (setting.kind === "nodes") return <MixControl name={name as MixKey} />;
  if (setting.kind === "number") {
    const tiny = Number(value) > 0 && Number(value) < 1e-3;
    return (
      <div className={styles.field}>
        <Label name={name} htmlFor={id} />
        <TypedField
          id={id}
          value={tiny ? formatScientific(Number(value), 6).replace(/0+e/, "e") : String(value)}
          onCommit={set}
        />
      </div>
    );
  }
  return (
    <div className={styles.field}>
      <Label name={name} htmlFor={id} short={short} />
      <select
        id={id}
        value={value}
        title={setting.choices[value].help}
        onChange={({ target }) => set(target.value)}
      >
        {Object.entries(setting.choices).map(([choice, { label, help }]) => (
          <option key={choice} value={choice} title={help}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
