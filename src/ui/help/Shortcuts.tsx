import type { ReactNode } from "react";
import { CLICKER_COMMANDS } from "../classroom/commands";
import { COMMANDS, type Command } from "../commands";
import { describeKey } from "../keys";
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
