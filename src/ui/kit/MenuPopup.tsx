import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useRef, type ReactNode } from "react";
import styles from "./Menu.module.css";

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly run: () => void;
}

interface Props {
  readonly groups: readonly (readonly MenuItem[])[];
  /** The button that opens it. */
  readonly children: ReactNode;
}

/** It begins open. */
export function MenuPopup({ groups, children }: Props): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = useRef<{ run: () => void; byPointer: boolean }>(undefined);

  /** Once the menu has gone, so that a dialog finds the focus where it should leave it. A click leaves Space free to play. */
  function runChosen(event: Event): void {
    if (!chosen.current) return;
    const { run, byPointer } = chosen.current;
    chosen.current = undefined;
    event.preventDefault();
    if (!byPointer) trigger.current?.focus();
    run();
  }

  return (
    <DropdownMenu.Root modal={false} defaultOpen>
      <DropdownMenu.Trigger ref={trigger} asChild>
        {children}
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        className={styles.menu}
        align="end"
        sideOffset={4}
        collisionPadding={8}
        onCloseAutoFocus={runChosen}
      >
        {groups.map((items, place) => (
          <DropdownMenu.Group key={place}>
            {items.map(({ label, icon: Icon, shortcut, run }) => (
              <DropdownMenu.Item
                key={label}
                className={styles.item}
                onClick={({ detail }) => (chosen.current = { run, byPointer: detail > 0 })}
              >
                {Icon && <Icon aria-hidden />}
                <div>{label}</div>
                {shortcut && <span aria-hidden>{shortcut}</span>}
              </DropdownMenu.Item>
            ))}
          </DropdownMenu.Group>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
