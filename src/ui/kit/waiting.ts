// How whatever lags behind, such as a job or a slow chart, tells the panel that it is in.
import { createContext, useContext, useLayoutEffect, useState } from "react";

export interface Waiter {
  /** Differs for each document and stop. What was worked out for one is never shown for another. */
  readonly scene?: unknown;
  /** The panel is busy until what this returns is called. */
  readonly wait?: () => () => void;
}

export const WaiterContext = createContext<Waiter>({});

export function useWaiting(isWaiting: boolean): void {
  const { wait } = useContext(WaiterContext);
  useLayoutEffect(() => (isWaiting ? wait?.() : undefined), [isWaiting, wait]);
}

/** Calls `forget` while rendering, so the state that it sets is in place before anything is painted. */
export function useNewScene(forget: () => void): void {
  const { scene } = useContext(WaiterContext);
  const [seen, setSeen] = useState(scene);
  if (seen === scene) return;
  setSeen(scene);
  forget();
}
