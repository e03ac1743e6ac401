// JSON, and the same data as Python or JavaScript prints it. Unlike JSON.parse, this keeps keys in order and
// every digit of a long id, holds the limits as it goes, and knows the line of each value.
import { overLimit } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { checkDepth } from "./lines";
import { Scanner } from "./scanner";

/** A number stays as it is written. A bare word, such as NaN, is text. */
export type Value = string | Numeral | boolean | null | Value[] | Dict;

export class Numeral {
  constructor(readonly text: string) {}
}

export class Dict {
  constructor(
    /** Keys and values, by turns. */
    private readonly items: readonly Value[],
    readonly offset: number,
  ) {}

  *entries(): Generator<[Value, Value]> {
    for (let at = 0; at < this.items.length; at += 2) yield [this.items[at], this.items[at + 1]];
  }

  /** The value of the first of these lower-case keys that it has and that is not null; failing that, in any letter case. */
  get(...keys: string[]): Exclude<Value, null> | undefined {
    const { items } = this;
    for (const anyCase of [false, true])
      for (const key of keys)
        for (let at = 0; at < items.length; at += 2) {
          const own = items[at];
          const value = items[at + 1];
          const same = anyCase
            ? typeof own === "string" && own.length === key.length && own.toLowerCase() === key
            : own === key;
          if (same && value !== null) return value;
        }
    return undefined;
  }
}

const GAP = /\s+|(?:#|\/\/).*/y;
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?(?:\/\d+)?(?![\w.])/iy;
const WORD = /[^\s,:;=()[\]{}'"]+/y;
const WORDS = new Map<string, Value>(
  Object.entries({ true: true, True: true, false: false, False: false, null: null, None: null }),
);
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const MOST_VALUES = 4 * LIMITS.links;

/** `graph = `, `const data = ` or `M <- ` before a value. */
export const ASSIGNMENT = /^(?:(?:const|let|var) )?[\w.]{1,40}\s{0,9}(?:=|<-)\s*/;

export class LiteralScanner extends Scanner {
  private values = 0;

  constructor(text: string) {
    super(text, GAP);
  }

  /** The whole text. Several values, as in JSON Lines, make a list. */
  whole(): Value {
    this.peek();
    this.at += ASSIGNMENT.exec(this.text.slice(this.at, this.at + 100))?.[0].length ?? 0;
    const values = [this.value(1)];
    while (/[[{(]/.test(this.peek())) values.push(this.value(1));
    this.skip(";");
    if (this.peek()) throw this.unexpected("the end of the file");
    return values.length > 1 ? values : values[0];
  }

  private value(depth: number): Value {
    if (++this.values > MOST_VALUES)
      throw overLimit("The file holds more values than a graph within the limits could.");
    const first = this.peek();
    if (first === '"' || first === "'") {
      this.skip(first);
      const text = this.until(first, true);
      return text.includes("\\") ? unescape(text) : text;
    }
    if (first === "[" || first === "(") return this.list(first, first === "[" ? "]" : ")", depth);
    if (first === "{") return this.dict(depth);
    const number = this.take(NUMBER);
    if (number) return new Numeral(number);
    const word = this.need(WORD, "a value");
    if (word === "u" && this.text[this.at] === "'") return this.value(depth);
    // np.float64(0.5), set(), defaultdict(…): the call stands for what it holds.
    if (this.text[this.at] === "(") {
      const inside = this.list("(", ")", depth);
      if (word === "Fraction") return new Numeral(inside.map(textOf).join("/"));
      return inside.length > 0 ? inside[0] : [];
    }
    return WORDS.has(word) ? (WORDS.get(word) as Value) : word;
  }

  private list(open: string, close: string, depth: number): Value[] {
    checkDepth(depth);
    this.expect(open);
    return this.restOfList([], close, depth);
  }

  private restOfList(items: Value[], close: string, depth: number): Value[] {
    while (!this.skip(close)) {
      // NumPy prints no commas.
      if (items.length > 0 && !this.skip(",") && !/^[\d.[']$/.test(this.peek()))
        throw this.unexpected(`a comma or ${close}`);
      if (this.skip(close)) break;
      items.push(this.value(depth + 1));
    }
    return items.slice();
  }

  private dict(depth: number): Value {
    checkDepth(depth);
    const { at } = this;
    const items: Value[] = [];
    this.expect("{");
    while (!this.skip("}")) {
      items.push(this.value(depth + 1));
      if (items.length === 1 && /[,}]/.test(this.peek())) return this.restOfList(items, "}", depth); // A Python set.
      this.expect(":");
      items.push(this.value(depth + 1));
      if (!this.skip(",") && this.peek() !== "}") throw this.unexpected("a comma or }");
    }
    // A copy has no spare room, which counts in a million small dictionaries.
    return new Dict(items.slice(), at);
  }
}

function unescape(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|x[\da-fA-F]{2}|[^])/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? code),
  );
}

/** A value as the text of a name or a number. A tuple is written as Python writes it. */
export function textOf(value: Value): string {
  if (value instanceof Numeral) return value.text;
  if (Array.isArray(value)) return `(${value.map(textOf).join(", ")})`;
  return value instanceof Dict ? "{…}" : String(value);
}
