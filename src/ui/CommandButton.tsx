import type { ReactNode } from "react";
import { COMMANDS, type Command, type CommandName } from "./commands";
import { describeKey } from "./keys";
import { Button, type ButtonProps } from "./kit/Button";

/** Without children it shows the command's icon alone. */
export function CommandButton({
  command,
  label,
  ...rest
}: ButtonProps & { readonly command: CommandName }): ReactNode {
  const { icon, keys, run, label: usualLabel }: Command = COMMANDS[command];
  const name = label ?? usualLabel;
  return (
    <Button
      icon={icon}
      label={name}
      title={keys ? `${name} (${describeKey(keys[0])})` : name}
      onClick={() => run()}
      {...rest}
    />
  );
}
