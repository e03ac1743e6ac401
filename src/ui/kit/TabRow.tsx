import { Tabs } from "radix-ui";
import type { MouseEvent, ReactNode } from "react";
import styles from "./TabRow.module.css";

interface Props {
  readonly label: string;
  readonly tabs: readonly (readonly [id: string, label: string])[];
}

/** After a click, Space and the arrows should go on playing. The keyboard's own way through the tabs is untouched. */
const leaveIfClicked = ({ detail, currentTarget }: MouseEvent<HTMLElement>): void => {
  if (detail > 0) currentTarget.blur();
};

/** The tabs of the `Tabs.Root` around it. */
export function TabRow({ label, tabs }: Props): ReactNode {
  return (
    <Tabs.List className={styles.tabs} aria-label={label}>
      {tabs.map(([id, name]) => (
        <Tabs.Trigger key={id} value={id} onClick={leaveIfClicked}>
          {name}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}
