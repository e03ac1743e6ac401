// A list of names as people type it: `B, C and D`, `{2, 3}`, `['B', 'C']`, `B (3), C (1)`.
import { InputError } from "../../graph/errors";
import { NO_TARGET } from "../draft/clues";
import type { Draft } from "../draft/draft";

export interface TypedItem {
  readonly name: string;
  readonly quoted: boolean;
  readonly weight?: string;
}

const NUMBER = String.raw`[-+]?(?:\d+(?:[./]\d+)?(?:e[-+]?\d+)?%?|\.\d+|[¼-¾⅐-⅞])`;
const CALLED = String.raw`(?:with\s+)?(?:weight|(?:wt?|p)(?!\d)|cost|label)\s*[:=]?\s*`;
const WEIGHT = new RegExp(
  String.raw`(?<=[^\s,;([{])(?:\s{0,9}[([]\s*(?:${CALLED}|(?!\d{4}\b))(${NUMBER})\s*[)\]]|(?<!\?\S{1,99})\s{0,9}[:=]\s*(${NUMBER})|,?\s{1,9}${CALLED}(${NUMBER}))(?![^\s,;)\]}])`,
  "gi",
);
const WEIGHTED_PAIR = new RegExp(String.raw`\(([^(),\d][^(),]*),\s*(${NUMBER})\)`, "g");
const QUOTED =
  /(?<![\p{L}\p{N}])(?:"((?:[^"]|""){1,9999})"|'([^']{1,9999})'|[“‘]([^”’]{1,9999})[”’])(?![\p{L}\p{N}])/gu;

/** Unicode's noncharacters stand for what no pattern may touch. */
const [QUOTE_OPEN, QUOTE_CLOSE, WEIGHED] = ["\ufdd0", "\ufdd1", "\ufdd2"];
const HIDDEN = /\ufdd0([\da-f]*)\ufdd1/g;

/** Puts each quoted name in a form that holds no marks, and that `itemOf` turns back. */
export const hideQuoted = (text: string): string =>
  text.replace(QUOTED, (_, double?: string, single?: string, curly?: string) => {
    const name = double?.replaceAll('""', '"') ?? single ?? curly ?? "";
    return (
      QUOTE_OPEN +
      name.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0")) +
      QUOTE_CLOSE
    );
  });

export const showQuoted = (text: string): string =>
  text.replace(HIDDEN, (_, codes: string) =>
    codes.replace(/.{4}/g, (code) => String.fromCharCode(parseInt(code, 16))),
  );

export function itemOf(written: string): TypedItem {
  const [name, weight] = written.trim().split(WEIGHED);
  return { name: showQuoted(name), quoted: name.startsWith(QUOTE_OPEN), weight };
}

/** The inside of a pair of brackets round the whole list, if there is one. */
export const insideBrackets = (list: string): string | undefined =>
  /^(?:\{([^{}]*)\}|\[([^[\]]*)\]|\(([^()]*)\))$/.exec(list.trim())?.slice(1).join("");

/** With `spaces`, one space separates names; without, it takes two. */
export function listIn(written: string, spaces: boolean): TypedItem[] {
  const hidden = hideQuoted(written)
    .replace(/^[\s,;]+/, "")
    .trimEnd();
  if (NO_TARGET.test(hidden)) return [itemOf(hidden)];
  return (insideBrackets(hidden) ?? hidden)
    .replace(WEIGHTED_PAIR, `$1${WEIGHED}$2`)
    .replace(WEIGHT, `${WEIGHED}$1$2$3`)
    .split(spaces ? /[\s,;|{}]+/ : /[,;|\t{}]|\s{2,}|(?<=^|\s)(?:and|&)(?=\s)/)
    .filter((item) => !/^\s*(?:and|&)?\s*$/.test(item))
    .map(itemOf);
}

export const nodeOf = ({ name, quoted }: TypedItem, draft: Draft): number =>
  quoted ? draft.quotedNode(name) : draft.node(name);

export function linkTo(source: number, target: TypedItem, draft: Draft, undirected = false): void {
  if (target.quoted || !draft.isBlank(target.name))
    draft.connect(source, nodeOf(target, draft), target.weight, undirected);
}

/** A text that is cut off must not pass for a smaller graph. */
export function checkBrackets(text: string): void {
  if ((text.match(/[([{]/g)?.length ?? 0) > (text.match(/[)\]}]/g)?.length ?? 0))
    throw new InputError("A bracket is opened and never closed; the text may be cut off.");
}

/** For `replace`: a range, whose ends are its two groups, as "2,3,4". */
export const countedOut = (range: string, from: string, to: string): string =>
  Array.from({ length: Number(to) - Number(from) + 1 }, (_, at) => Number(from) + at).join() || range;
