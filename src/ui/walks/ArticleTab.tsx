import type { ReactNode } from "react";

export function ArticleTab(): ReactNode {
  return null;
}
