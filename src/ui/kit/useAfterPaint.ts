import { startTransition, useEffect, useState } from "react";
import { useNewScene, useWaiting } from "./waiting";

/** Follows `value` a frame behind, so that a slow chart never holds up the frame that shows the new ranks. */
export function useAfterPaint<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useNewScene(() => setShown(value));
  useWaiting(shown !== value);
  useEffect(() => {
    let timer: number | undefined;
    const frame = requestAnimationFrame(() => {
      timer = window.setTimeout(() => startTransition(() => setShown(value)));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [value]);
  return shown;
}
