import type { ReactNode } from "react";

export function MatchDialog(): ReactNode {
  return null;
}
