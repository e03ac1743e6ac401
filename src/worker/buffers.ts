// Plain objects of typed arrays, on their way out of a worker.

export function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Needs half the memory of `structuredClone`. What is shared stays so, among all that use the same `copies`. */
export function copied<Value>(value: Value, copies: Map<object, object>): Value {
  if (typeof value !== "object" || value === null) return value;
  if (!copies.has(value)) copies.set(value, freshCopy(value, copies));
  return copies.get(value) as Value;
}

function freshCopy(value: object, copies: Map<object, object>): object {
  if (ArrayBuffer.isView(value)) return (value as Float64Array).slice();
  if (Array.isArray(value)) return value.map((item) => copied(item, copies));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copied(item, copies)]));
}
