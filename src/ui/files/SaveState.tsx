import type { ReactNode } from "react";

export function SaveState(): ReactNode {
  return null;
}
