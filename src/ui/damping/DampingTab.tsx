import type { ReactNode } from "react";

export function DampingTab(): ReactNode {
  return null;
}
