import type { ReactNode } from "react";

export function StepsTab(): ReactNode {
  return null;
}
