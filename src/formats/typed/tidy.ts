// Takes off what a slide, a PDF or a notebook puts round a graph: list marks, captions, LaTeX and full stops.
import { CAPTION_WORD } from "../draft/clues";
import { inPlainNotation } from "./dialects";
import { withoutExtras } from "./extras";
import { countedOut, listIn, type TypedItem } from "./items";
import { ARROW } from "./joints";

export interface Tidied {
  /** On the same lines as before. */
  readonly text: string;
  /** The nodes of `V = {…}` or "Nodes: …". */
  readonly nodes: readonly TypedItem[];
  readonly skipped: readonly string[];
}

const BULLET = /^(?:[-*+–—]\s+(?![>\s])|[•·◦▪▫‣●○■□\uf0b7\uf0a7]\s*|\\item\s+|o\t)/;
const NUMBERING =
  /^(?:\(?(?:\d{1,3}|[a-z]|[ivx]{2,4})\)\s*|(?:\d{1,3}|[a-z]|[ivx]{2,4})\.(?:\s+|(?=\p{Lu})))(?![\s,→]|$|<?-*[>[]\S*\s?\()/u;
const NODES =
  /(?:\b[VN](?:\(G\))?\s*=|\b(?:[Nn]odes|[Vv]ertices|[Pp]ages)(?:\s+are:?|\s*[:=]))\s*(\{[^{}]*\}|\[[^[\]]*\]|[^{[].*?(?=[.;,]?\s*(?:\b(?:[Ee]dges|[Ll]inks|E\s*=)|$)))/;
const NODES_IN_PROSE =
  /\b(?:pages|nodes|vertices)[,:]?\s+(?:(?:named|called|labell?ed)\s+)?((?:\w{1,3},\s*)+(?:and\s+)?\w{1,3}(?:\s+and\s+\w{1,3})?)(?!\w)/;
const EDGES = /^.{0,200}?(?:\b[EL](?:\(G\))?|\b(?:edges|links|arcs))\s*=\s*(?=[{[(]|$)/i;
const REMARK = /(?<=[>→:].*\S) \((?!with |weight )\p{Ll}[\p{Ll}-]*(?: [\p{Ll}-]+)+\)(?=\.?$)/u;
const TASK = /page\s?rank|\b(?:compute|calculate|damping|iterations?)\b|\?$/i;
const FULL_STOP = /(?<!\.\p{L}|\b(?:Inc|Ltd|Co|Jr))\.$/u;
const TUPLE = /[(<⟨][^()]+,[^()]+[)>⟩]/;

const withoutMarkup = (line: string): string =>
  line
    .replace(/\\(?:begin|end)\{[^{}]*\}|\\[()[\]]|\\\\\s*$|\\(?:left|right)(?![a-z])|\*\*|`|&(?=\s*\\)/g, "")
    .replace(/\\(?:text|mathrm|mathit|texttt)\{([^{}]*)\}/g, "$1")
    .replace(/\$+([^$]*)\$+|^\s*\$\$\s*$/g, "$1")
    .replace(/\\q?quad|\\[,;: ]|[\u00a0\u2000-\u200a\u202f]/g, " ")
    .replace(/\\([{}])/g, "$1")
    .replace(/\\[lc]?dots/g, "…")
    .replace(/[\u{1d400}-\u{1d7ff}，；：（）！？０-９Ａ-Ｚ]/gu, (letter) => letter.normalize("NFKC"))
    .replace(/\u200b|^\s*(?:#|%|\/\/)\s.*|\s(?:#|\/\/)\s.*/g, "")
    .trim();

/** `{1, 2, …, 5}` is written out. */
const nodesIn = (list: string): TypedItem[] =>
  listIn(list.replace(/(\d{1,4})[,\s]*(?:\.{2,3}|…)[,\s]*(\d{1,4})/, countedOut), !list.includes(","));

/** The lines without markup and list marks. */
export function plainLines(written: string): string[] {
  const lines = written.split(/\r\n?|\n/).map((line) => withoutMarkup(line).replace(BULLET, ""));
  const numbered = lines.filter((line) => NUMBERING.test(line));
  // A line that is wrapped before "4. Page 3 links…" starts like an item too.
  const isList =
    numbered.length * 2 >= Math.max(lines.filter(Boolean).length - 2, 3) &&
    /^\(?[1ai][.)]/.test(numbered[0]) &&
    /^\(?(?:2|b|ii)[.)]/.test(numbered[1]);
  return isList ? lines.map((line) => line.replace(NUMBERING, "")) : lines;
}

const isLink = (line: string): boolean =>
  !line.endsWith(":") && (ARROW.pattern.test(line) || TUPLE.test(line));

export function tidy(written: string): Tidied {
  const nodes: TypedItem[] = [];
  const { lines: kept, skipped } = withoutExtras(plainLines(written));
  const lines = inPlainNotation(kept).map((whole) => {
    const line = whole.replace(REMARK, (remark) => (skipped.push(remark.trim()), ""));
    const declared = NODES.exec(line);
    if (!declared || isLink(declared[1])) return line;
    nodes.push(...nodesIn(declared[1]));
    return line.slice(declared.index + declared[0].length).replace(/^[\s,;.]*(?:and\b)?/, "");
  });

  const hasLinks = lines.some(isLink);
  const first = lines.findIndex((line) => line !== "");
  const uncaptioned = lines.map((whole, at) => {
    const line = whole.replace(EDGES, "");
    const [, caption = "", rest = ""] = /^([^:]{1,300}):(?:\s+|$|(?=[(\p{L}]))(.*)$/u.exec(line) ?? [];
    const words = line.split(/\s+/).length;
    const headed =
      caption !== "" &&
      (!isLink(caption) || /\b(?:follow|are)s?$/.test(caption)) &&
      !/^links (?:from|of) \S+$|^\S+ links to$/i.test(caption) &&
      (CAPTION_WORD.test(caption) || (at === first && isLink(rest)) || (rest === "" && words > 2));
    const prose =
      !isLink(line) &&
      hasLinks &&
      (CAPTION_WORD.test(line) ||
        (words > 3 && TASK.test(line)) ||
        (at === first && words > 2 && !line.includes(",")));
    const heading = /^(?:source|from)\W+(?:target|to|destination)$/i.test(line) && hasLinks && at === first;
    if (!headed && !prose && !heading) return line;
    const listed = NODES_IN_PROSE.exec(headed ? caption : line)?.[1];
    nodes.push(...nodesIn(listed ?? ""));
    skipped.push((headed ? caption : line).replace(listed ?? "", ""));
    return headed ? rest : "";
  });

  const text = uncaptioned.map((line) => line.replace(FULL_STOP, "")).join("\n");
  return { text: text.replace(/^(\s*)\{([^{}]*)\}\s*$/, "$1$2"), nodes, skipped };
}
