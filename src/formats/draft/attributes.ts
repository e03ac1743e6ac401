// Which of a node's attributes are columns: those that say something of the node, and not of how it was drawn.
import type { GraphBuilder } from "../../graph/builder";
import { LIMITS } from "../../graph/limits";

/** Where a node has all of `signs`, a program drew it, and wrote the `rest` too. A size on its own may be data. */
const DRAWING = [
  { signs: ["x", "y"], rest: ["z", "vx", "vy", "fx", "fy", "px", "py"] },
  { signs: ["vx", "vy"], rest: ["index"] },
  { signs: ["r", "g", "b"], rest: ["a", "size"] },
  { signs: ["suid", "selected"], rest: [] },
];

/** `used` names, in small letters, the attributes that the reader took for something else. */
export function keepAttributes(
  builder: GraphBuilder,
  node: number,
  attributes: readonly (readonly [name: string, text: string, ...unknown[]])[],
  used: readonly (string | undefined)[] = [],
): void {
  const keys = attributes.map(([name]) => name.toLowerCase());
  const drawing = DRAWING.flatMap(({ signs, rest }) =>
    signs.every((sign) => keys.includes(sign)) ? [...signs, ...rest] : [],
  );
  attributes.forEach(([name, text], at) => {
    if (!used.includes(keys[at]) && !drawing.includes(keys[at]))
      builder.describe(node, name, withinLimit(text));
  });
}

/** A page's whole text among its attributes is no reason to refuse a graph. */
const withinLimit = (text: string): string =>
  text.length > LIMITS.nameLength ? `${text.slice(0, LIMITS.nameLength - 1)}…` : text;
