// A node and its targets on each line: `A: B, C`, or a list in YAML.
import type { Draft } from "../draft/draft";
import { firstLines, visitLines } from "../text/lines";
import { isNumeric } from "../text/numbers";
import type { SourceText } from "./source";

const SPACED_KEY = /^("[^"]*"|[^",;|{\t]{1,10000}?) ?:(\s[^]*|)$/;
const TIGHT_KEY = /^("[^"]*"|[^:",;|{\s]+):(?!\/\/|\\)([^]*)$/;
/** The line, its node and its list of targets. */
const splitAtColon = (line: string): RegExpExecArray | null => SPACED_KEY.exec(line) ?? TIGHT_KEY.exec(line);
const isComment = (line: string): boolean => /^[#%]|^---$/.test(line);
const unquoted = (name: string): string =>
  name
    .trim()
    .replace(/^"([^]*)"$|^'([^]*)'$/, "$1$2")
    .replaceAll('""', '"');

const nodeOf = (written: string, draft: Draft): number =>
  /^\s*["']/.test(written) ? draft.quotedNode(unquoted(written)) : draft.node(written);

function sampleLines(head: string): string[] {
  return firstLines(head, 200)
    .map((line) => line.content)
    .filter((line) => !isComment(line));
}

/** Whether the lines are `node: targets`, rather than rows of a table whose names hold colons. */
export function hasColonLists(head: string): boolean {
  const lines = sampleLines(head).filter((line) => !line.startsWith("- "));
  if (!splitAtColon(lines[0] ?? "") || lines.some((line) => /[>→↔]/.test(line))) return false;
  const keyed = lines.map((line) => splitAtColon(line)).filter((match) => match !== null);
  if (keyed.length * 2 <= lines.length || lines.some((line) => !splitAtColon(line) && /[\s,;|]/.test(line)))
    return false;
  const spaced = keyed.every(([, , targets]) => /^\s|^$/.test(targets));
  if (keyed.some(([, , targets]) => (spaced ? /: +[^\s\d.]/ : /:/).test(targets))) return false;
  const distinct = new Set(keyed.map(([, key]) => key)).size === keyed.length;
  return distinct || keyed.every(([, , targets]) => !/[\s,;|]/.test(targets.trim()));
}

export function readColonLists({ text, head }: SourceText, draft: Draft): void {
  // Spaces separate targets only where nothing else does, and no node has one in its name.
  const hasSpace = (line: string): boolean => /^[^"]*\s/.test(splitAtColon(line)?.[1].trim() ?? "");
  const spaced = !/[,;]/.test(text.replace(/^[#%].*/gm, "")) && !sampleLines(head).some(hasSpace);
  const target = spaced ? /"[^"]*"\S*|\S+/g : /(?:"[^"]*"|[^,;\s])[^,;]*/g;
  let from = 0;
  visitLines(text, ({ content, offset }) => {
    if (isComment(content)) return;
    draft.progress(offset / text.length);
    // YAML has a target to a line.
    if (content.startsWith("- ") && draft.ids.length > 0) return addTarget(from, content.slice(2), draft);
    const [, key = content, list = ""] = splitAtColon(content) ?? [];
    from = nodeOf(key, draft);
    for (const [item] of list
      .trim()
      .replace(/^[[{(]([^]*)[\]})],?$|^-$/, "$1")
      .matchAll(target))
      addTarget(from, item, draft);
  });
}

/** `B`, or with a weight `B:2` or `B(2)`. */
function addTarget(from: number, item: string, draft: Draft): void {
  if (draft.isBlank(item.trim())) return;
  const [, name, afterColon, inBrackets] =
    /^(.+?)(?::([^:]{1,30})|\(([^()]{1,30})\))$/.exec(item.trim()) ?? [];
  const weight = afterColon ?? inBrackets;
  if (weight === undefined || !isNumeric(weight)) return draft.connect(from, nodeOf(item, draft));
  draft.notice(
    "weight after target",
    "A number after a target, as in B:2 or B(2), was taken as the link's weight.",
  );
  draft.connect(from, nodeOf(name, draft), weight);
}
