import type { ReactNode } from "react";
import type { Command } from "../../../../state/commands/command";
import { COMMANDS, type CommandName } from "../../../../state/commands/commands";
import { describeKey } from "./keys";
import { Button, type ButtonProps } from "../../../kit/Button";
import { ICONS } from "./icons";

/** Without children it shows the command's icon alone. */
export function CommandButton({
  command,
  label,
  ...rest
}: ButtonProps & { readonly command: CommandName }): ReactNode {
  const { keys, run, label: usualLabel }: Command = COMMANDS[command];
  const name = label ?? usualLabel;
  return (
    <Button
      icon={ICONS[command]}
      label={name}
      title={keys ? `${name} (${describeKey(keys[0])})` : name}
      onClick={() => run()}
      {...rest}
    />
  );
}
