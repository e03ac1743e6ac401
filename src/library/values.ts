// A caller's values, which no type has vouched for.
import { InputError } from "../graph/errors";
import { shortened } from "../graph/words";

export function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${shortened(value)}"`;
  if (Array.isArray(value)) return `a list of ${value.length}`;
  return Object(value) === value ? "an object" : String(value);
}

export const isName = (value: unknown): value is string | number =>
  typeof value === "string" || Number.isFinite(value);

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export const notA = (subject: string, wanted: string, value: unknown): InputError =>
  new InputError(`${subject} must be ${wanted}, not ${describeValue(value)}.`);
