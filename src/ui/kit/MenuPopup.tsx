import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { useRef, type FocusEvent, type ReactNode } from "react";
import styles from "./Menu.module.css";

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly shortcut?: string;
  readonly run: () => void;
}

export type Opener = "pointer" | "keyboard";

interface Props {
  readonly openedBy: Opener;
  readonly groups: readonly (readonly MenuItem[])[];
  /** The button that opens it. */
  readonly children: ReactNode;
}

/** It begins open. */
export function MenuPopup({ openedBy, groups, children }: Props): ReactNode {
  const trigger = useRef<HTMLButtonElement>(null);
  const chosen = useRef<{ run: () => void; byPointer: boolean }>(undefined);

  const awaitsFocus = useRef(openedBy === "keyboard");

  /** The library was not yet there to see the key that first opened it. */
  function focusFirstItem({ currentTarget }: FocusEvent<HTMLElement>): void {
    if (!awaitsFocus.current) return;
    awaitsFocus.current = false;
    currentTarget.querySelector<HTMLElement>("[role=menuitem]")?.focus();
  }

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
        onFocus={focusFirstItem}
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
