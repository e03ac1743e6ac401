import { Tabs } from "radix-ui";
import type { MouseEvent, ReactNode } from "react";
import styles from "./TabRow.module.css";

interface Props {
  readonly label: string;
  /** `also` is what else a tab holds just now. It is seen, but the tab keeps its name. */
  readonly tabs: readonly (readonly [id: string, label: string, also?: string])[];
}

/** After a click, Space and the arrows should go on playing. The keyboard's own way through the tabs is untouched. */
const leaveIfClicked = ({ detail, currentTarget }: MouseEvent<HTMLElement>): void => {
  if (detail > 0) currentTarget.blur();
};

/** The tabs of the `Tabs.Root` around it. */
export function TabRow({ label, tabs }: Props): ReactNode {
  return (
    <Tabs.List className={styles.tabs} aria-label={label}>
      {tabs.map(([id, name, also]) => (
        <Tabs.Trigger key={id} value={id} onClick={leaveIfClicked}>
          {name}
          {also && <span aria-hidden>{` ${also}`}</span>}
        </Tabs.Trigger>
      ))}
    </Tabs.List>
  );
}
