import { useMemo } from "react";

/** The same object for as long as `value`, which is small plain data, says the same. */
export function useSteady<Value>(value: Value): Value {
  const text = JSON.stringify(value);
  return useMemo(() => JSON.parse(text) as Value, [text]);
}
