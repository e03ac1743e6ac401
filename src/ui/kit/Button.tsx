import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

export interface ButtonProps extends ComponentProps<"button"> {
  readonly icon?: LucideIcon;
  /** The name and tooltip of a button that shows only its icon. */
  readonly label?: string;
  readonly kind?: "primary" | "quiet";
  readonly small?: boolean;
}

export function Button({
  icon: Icon,
  label,
  kind,
  small,
  className,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      className={clsx("button", kind, { small, bare: !children }, className)}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
