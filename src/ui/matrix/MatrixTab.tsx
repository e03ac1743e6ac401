import type { ReactNode } from "react";

export function MatrixTab(): ReactNode {
  return null;
}
