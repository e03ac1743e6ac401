import type { ReactNode, RefObject } from "react";

export function SaveChart(props: {
  readonly title: string;
  readonly drawing: RefObject<HTMLElement | null>;
}): ReactNode {
  return props.title && null;
}
