import { InputError } from "../../graph/errors";
import { checkDepth } from "../text/lines";
import { Scanner } from "../text/scanner";

const GAP = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
const BARE = /-?(?:[\w.$\u0080-\uffff]|(?<=\d[eE])[-+](?=\d)){1,20000}/y;

export interface DotId {
  readonly text: string;
  readonly kind: "bare" | "quoted" | "html";
}

/** DOT's tokens. An id is text, so that `007` and `7` are two nodes, as they are to Graphviz. */
export class DotScanner extends Scanner {
  constructor(text: string) {
    super(text, GAP);
  }

  id(): DotId | undefined {
    if (this.skip("<")) return { text: this.html(), kind: "html" };
    if (this.peek() !== '"') {
      const text = this.take(BARE);
      return text === undefined ? undefined : { text, kind: "bare" };
    }
    let text = "";
    do {
      this.expect('"');
      text += this.until('"', true).replace(/\\(\r\n|[^])/g, (pair, next) =>
        next === '"' ? next : /[\r\n]/.test(next) ? "" : pair,
      );
    } while (this.skip("+"));
    return { text, kind: "quoted" };
  }

  requiredId(wanted: string): DotId {
    const id = this.id();
    if (!id) throw this.unexpected(wanted);
    return id;
  }

  /** Any number of `[key=value, …]`, by lower-case key. */
  attributes(): Map<string, DotId> {
    const attributes = new Map<string, DotId>();
    while (this.skip("[")) {
      while (!this.skip("]")) {
        const key = this.requiredId("an attribute or a closing ]").text.toLowerCase();
        if (this.skip("=")) attributes.set(key, this.requiredId("a value"));
        this.take(/[,;]/y);
      }
    }
    return attributes;
  }

  private html(): string {
    const start = this.at;
    for (let depth = 1; depth > 0; this.at++) {
      if (this.at === this.text.length) throw new InputError("The closing > of an HTML string is missing.");
      if (this.text[this.at] === "<") checkDepth(++depth);
      if (this.text[this.at] === ">") depth--;
    }
    return this.text.slice(start, this.at - 1);
  }
}
