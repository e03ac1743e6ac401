import type { ReactNode } from "react";

export function RecentDialog(): ReactNode {
  return null;
}
