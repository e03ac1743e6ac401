import { MenuIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Command } from "../../../state/commands/command";
import { COMMANDS, type CommandName } from "../../../state/commands/commands";
import { describeKey } from "../common/commands/keys";
import { Button } from "../../kit/Button";
import { Menu, type MenuItem } from "../../kit/Menu";
import { ICONS } from "../common/commands/icons";
import styles from "./Header.module.css";

const GROUPS: readonly (readonly CommandName[])[] = [
  ["blank", "open", "folder", "recent", "text"],
  ["export", "share", "present"],
  ["pin", "match"],
  ["lesson", "help", "theme"],
];

function itemOf(name: CommandName): MenuItem {
  const { label, keys, run }: Command = COMMANDS[name];
  return { label, icon: ICONS[name], shortcut: keys && describeKey(keys[0]), run };
}

export function MainMenu(): ReactNode {
  return (
    <Menu groups={GROUPS.map((names) => names.map(itemOf))}>
      <Button icon={MenuIcon} label="Menu" kind="quiet" className={styles.worded}>
        <span>Menu</span>
      </Button>
    </Menu>
  );
}
