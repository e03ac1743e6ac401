import type { ReactNode } from "react";
import type { Command } from "../../../state/commands/command";
import { COMMANDS } from "../../../state/commands/commands";
import { describeKey } from "../../panels/common/commands/keys";
import { CLICKER_COMMANDS } from "../../../state/commands/presenting";
import styles from "./Help.module.css";

export function Shortcuts(): ReactNode {
  const commands = Object.values<Command>({ ...COMMANDS, ...CLICKER_COMMANDS }).filter(({ keys }) => keys);
  const groups = [...new Set(commands.map(({ group }) => group))];
  return (
    <div className={styles.shortcuts}>
      {groups.map((name) => (
        <div key={name}>
          <h4 className="heading">{name}</h4>
          <dl>
            {commands
              .filter(({ group }) => group === name)
              .map(({ label, keys = [] }) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{describeKey(key)}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
          </dl>
        </div>
      ))}
    </div>
  );
}
