import { InputError } from "../../graph/errors";
import { parseNumber } from "../../graph/notation";
import { shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import { closingQuote, countLineEnds, namingLine } from "../text/lines";
import { noteLooseNames, type ArrowItem } from "./looseNames";

/** A name, and what follows it: an arrow, or the end of its item. */
interface ArrowPart {
  readonly name: string;
  readonly quoted: boolean;
  readonly weight?: number;
  readonly after: string;
}

const ONE_WAY = new Set([">", "->", "→"]);
const BOTH_WAYS = new Set(["<>", "<->", "↔"]);
const DIGITS = /^(\d+)[ \t]*(?:[,;\r\n]|$)/;
const isArrow = (mark: string): boolean => ONE_WAY.has(mark) || BOTH_WAYS.has(mark);

const SLIPS = {
  "odd arrow": "the arrows are >, -> and <>",
  "text before DOT": "if the text is DOT, nothing but comments may come before its graph",
  "weight without colon": "a weight follows a colon, and in a table a name with an arrow needs quotes",
  "weight without link": "the weight after it has no link to go to",
  port: "the number after it is a weight, so quote a URL with a port",
  comment: "arrow text has no comments or columns",
  "odd weight": "a weight after a colon must be a number",
  "decimal comma": "a weight takes a decimal point, not a comma",
};

type ArrowSlip = keyof typeof SLIPS;

const misnamed = (line: number, name: string, advice: string): string =>
  `On line ${line}, "${shortened(name)}" was read as a node's name; ${advice}.`;

class ArrowParts {
  at = 0;
  line = 1;
  private readonly mark = /<->|<>|->|\r\n|[>→↔,;\r\n]|$/g;
  private readonly opening = /[^\S\r\n]*"/y;

  constructor(private readonly text: string) {}

  next(): ArrowPart {
    const inQuotes = this.quotedName();
    this.mark.lastIndex = this.at;
    const { 0: after, index } = this.mark.exec(this.text) as RegExpExecArray;
    const written = this.text.slice(this.at, index).trim();
    this.at = index + after.length;

    const colon = isArrow(after) ? -1 : written.lastIndexOf(":");
    const weight = colon < 0 ? undefined : parseNumber(written.slice(colon + 1));
    const bare = weight === undefined ? written : written.slice(0, colon).trim();
    if (inQuotes !== undefined && bare !== "")
      throw new InputError(
        `"${shortened(bare)}" follows a quoted name, where an arrow or a :weight was expected.`,
      );
    return { name: inQuotes ?? bare, quoted: inQuotes !== undefined, weight, after };
  }

  private quotedName(): string | undefined {
    this.opening.lastIndex = this.at;
    if (!this.opening.test(this.text)) return undefined;
    const start = this.opening.lastIndex;
    const close = closingQuote(this.text, start - 1);
    if (close < 0) throw new InputError("A quote is opened and never closed.");
    this.line += countLineEnds(this.text, start, close);
    this.at = close + 1;
    return this.text.slice(start, close).replaceAll('""', '"');
  }
}

export function readArrows(text: string, draft: Draft): void {
  const parts = new ArrowParts(text);
  const items: ArrowItem[] = [];
  const read = (): void => {
    while (parts.at < text.length) {
      const { line } = parts;
      const item = readItem(parts, draft);
      const { weight, after } = item;
      if (draft.sampling && item.name !== "") items.push({ ...item, line });
      const decimals =
        after === "," && Number.isInteger(weight) && DIGITS.exec(text.slice(parts.at, parts.at + 40));
      if (decimals) draft.notice(misnamed(parts.line, decimals[1], SLIPS["decimal comma"]), "decimal comma");
      if (after !== "," && after !== ";") parts.line++;
      draft.progress(parts.at / text.length);
    }
  };
  try {
    namingLine(() => parts.line, read);
  } finally {
    noteLooseNames(items, text, draft);
  }
}

/** Reads a name or a chain, and returns its last part. */
function readItem(parts: ArrowParts, draft: Draft): ArrowPart & Omit<ArrowItem, "line"> {
  const nodes: number[] = [];
  const arrows: string[] = [];
  let part: ArrowPart;
  do {
    part = parts.next();
    if (part.name === "" && !part.quoted) {
      if (nodes.length > 0) throw new InputError("An arrow has no name after it.");
      if (isArrow(part.after)) throw new InputError("An arrow has no name before it.");
      if (part.weight === undefined) return { ...part, nodes };
    }
    const slip = !part.quoted && findSlip(part, nodes.length > 0, draft);
    if (slip) draft.notice(misnamed(parts.line, part.name, SLIPS[slip]), slip);
    draft.expectLinks(arrows.length);
    nodes.push(part.quoted ? draft.quotedNode(part.name) : draft.node(part.name));
    arrows.push(part.after);
  } while (isArrow(part.after));

  for (let at = 1; at < nodes.length; at++)
    draft.connect(nodes[at - 1], nodes[at], part.weight ?? 1, BOTH_WAYS.has(arrows[at - 1]));
  return { ...part, nodes, arrow: arrows[0] };
}

/** Advice, where a name looks like something else that was meant. */
function findSlip({ name, weight, after }: ArrowPart, linked: boolean, draft: Draft): ArrowSlip | undefined {
  if (name.includes("<-") || name.includes("←") || (isArrow(after) && "-=".includes(name[name.length - 1])))
    return "odd arrow";
  if (isArrow(after)) return undefined;
  if (/^(?:di)?graph\b.*\{$|^\}$/.test(name)) return "text before DOT";
  if (weight !== undefined) {
    if (!linked && /^\d+\.\d+$/.test(name)) return "weight without colon";
    if (!linked) return "weight without link";
    return /^\w+:\/\/[^/]*$/.test(name) ? "port" : undefined;
  }
  if (!linked) return /^(?:#|%|\/\/) |\t/.test(name) ? "comment" : undefined;
  const afterColon = name.includes(":") && !draft.has(name) ? name.slice(name.lastIndexOf(":")) : undefined;
  return afterColon && !afterColon.includes("/") ? "odd weight" : undefined;
}
