import clsx from "clsx";
import { useLayoutEffect, useMemo, useState, type HTMLAttributes, type ReactNode } from "react";
import { useRuns } from "../../../state/runs/runs";
import { WaiterContext } from "../../kit/waiting";
import styles from "./Awaited.module.css";
import { useRankedScene } from "./useRankedScene";

/** It sets `aria-busy` itself, since a render would make React start the awaited chart again. */
function busyMark(): { attach: (element: HTMLElement | null) => void; wait: () => () => void } {
  let panel: HTMLElement | null = null;
  let waits = 0;
  function count(more: number): void {
    waits += more;
    panel?.setAttribute("aria-busy", String(waits > 0));
  }
  return {
    attach(element) {
      panel = element;
      count(0);
    },
    wait() {
      count(1);
      return () => count(-1);
    },
  };
}

interface Props extends HTMLAttributes<HTMLElement> {
  readonly as?: "div" | "section";
}

/** A panel whose contents belong to the scene on screen, or else are seen to be waiting for it. */
export function Awaited({ as: Panel = "div", className, children, ...rest }: Props): ReactNode {
  const { scene, outdated } = useRankedScene();
  const stale = useRuns((runs) => runs.stale);
  const [{ attach, wait }] = useState(busyMark);
  const waiter = useMemo(() => ({ scene, wait }), [scene, wait]);
  useLayoutEffect(() => (stale ? wait() : undefined), [stale, wait]);
  return (
    <Panel ref={attach} className={clsx(styles.awaited, className)} data-outdated={outdated} {...rest}>
      <WaiterContext value={waiter}>{children}</WaiterContext>
    </Panel>
  );
}
