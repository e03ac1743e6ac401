// A node and its targets on each line: `A: B, C`, or a list in YAML. Unlike typed lists, no word divides the names.
import type { Draft } from "../draft/draft";
import { visitLines } from "../text/lines";
import { isNumeric } from "../text/numbers";
import type { SourceText } from "./source";

const SPACED_KEY = /^("[^"]*"|[^",;|{\t]{1,10000}?) ?:(\s[^]*|)$/;
const TIGHT_KEY = /^("[^"]*"|[^:",;|{\s]+):(?!\/\/|\\)([^]*)$/;
/** `B:2` or `B(2)`. */
const WEIGHED = /^(.+?)(?::([^:]{1,30})|\(([^()]{1,30})\))$/;
/** The line, its node and its list of targets. */
const splitAtColon = (line: string): string[] => SPACED_KEY.exec(line) ?? TIGHT_KEY.exec(line) ?? [];

function nodeOf(written: string, draft: Draft): number {
  const [, , inQuotes] = /^(["'])([^]*)\1$/.exec(written.trim()) ?? [];
  return inQuotes === undefined ? draft.node(written) : draft.quotedNode(inQuotes.replaceAll('""', '"'));
}

/** Whether the lines are `node: targets`, rather than rows of a table whose names hold colons. */
export function hasColonLists(source: SourceText): boolean {
  const lines = source.lines.filter((line) => !/^- |^---$/.test(line));
  const keyed = lines.map(splitAtColon).filter(([whole]) => whole);
  const isOther = (line: string): boolean =>
    /[>→↔]/.test(line) || (!splitAtColon(line)[0] && /[\s,;|]/.test(line));
  if (keyed.length * 2 <= lines.length || keyed[0][0] !== lines[0] || lines.some(isOther)) return false;
  const spaced = keyed.every(([, , targets]) => /^\s|^$/.test(targets));
  if (keyed.some(([, , targets]) => (spaced ? /: +[^\s\d.]/ : /:/).test(targets))) return false;
  const distinct = new Set(keyed.map(([, key]) => key)).size === keyed.length;
  return distinct || keyed.every(([, , targets]) => !/[\s,;|]/.test(targets.trim()));
}

export function readColonLists({ text, lines }: SourceText, draft: Draft): void {
  // Spaces separate targets only where nothing else does, and no node has one in its name.
  const hasSpace = (line: string): boolean => /^[^"]*\s/.test(splitAtColon(line)[1]?.trim() ?? "");
  const spaced = !/[,;]/.test(text.replace(/^[#%].*/gm, "")) && !lines.some(hasSpace);
  const target = spaced ? /"[^"]*"\S*|\S+/g : /(?:"[^"]*"|[^,;\s])[^,;]*/g;
  let from = 0;
  visitLines(text, draft, /^[#%]|^---$/, (content) => {
    // YAML has a target to a line.
    if (content.startsWith("- ") && draft.ids.length > 0)
      return addTarget(from, content.slice(2).trim(), draft);
    const [, key = content, written = ""] = splitAtColon(content);
    const list = written.trim().replace(/^[[{(]([^]*)[\]})],?$|^-$/, "$1");
    from = nodeOf(key, draft);
    for (const item of list.match(target) ?? []) addTarget(from, item.trim(), draft);
  });
}

function addTarget(from: number, item: string, draft: Draft): void {
  if (draft.isBlank(item)) return;
  const [, name, afterColon, weight = afterColon] = WEIGHED.exec(item) ?? [];
  if (!isNumeric(weight ?? "")) return draft.connect(from, nodeOf(item, draft));
  draft.notice("A number after a target, as in B:2 or B(2), was taken as its weight.");
  draft.connect(from, nodeOf(name, draft), weight);
}
