import type { ReactNode } from "react";

export function HelpDialog(): ReactNode {
  return null;
}
