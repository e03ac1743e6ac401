// What an exercise's input has besides its graph: a damping factor, and a mark for the end.

const FACTOR = String.raw`0?\.\d+`;
const NAMED_FACTOR = new RegExp(
  String.raw`^(?:d|α|β|alpha|beta|damping(?: factor)?)\s*=\s*${FACTOR}$|^damping(?: factor)?:?\s+${FACTOR}$`,
  "i",
);
const FACTOR_AT_END = new RegExp(String.raw`^(\d+[\s,]+)?(\d+[\s,]+)?(${FACTOR})$`);
const END_MARK = /^(?:(0|-1)(?:[\s,]+\1){1,2}|-1|END|EOF)$/;

export function withoutExtras(written: readonly string[]): { lines: string[]; skipped: string[] } {
  const lines = [...written];
  const filled = [...lines.keys()].filter((at) => lines[at] !== "");
  const skipped: string[] = [];
  const others = (at: number): string => lines.toSpliced(at, 1).join("\n");
  function cut(at: number, extra: string): void {
    lines[at] = lines[at].slice(0, -extra.length).replace(/[\s,]+$/, "");
    skipped.push(extra);
  }

  const counts = (nodes: number, links: number): boolean =>
    links === filled.length - 1 && new Set(others(filled[0]).match(/\d+/g)).size <= nodes;
  for (const at of new Set([...filled.slice(0, 2), ...filled.slice(-2)])) {
    const [, nodes, links, bare] = FACTOR_AT_END.exec(lines[at]) ?? [];
    // `4 5 0.85` is a weighted link, unless five links among four nodes follow.
    const isAlone = !nodes || (at === filled[0] && (!links || counts(parseInt(nodes), parseInt(links))));
    if (NAMED_FACTOR.test(lines[at].replace(/\.$/, ""))) cut(at, lines[at]);
    else if (bare && isAlone && filled.length > 2 && isUnweighted(others(at))) cut(at, bare);
  }
  const last = filled.at(-1) ?? 0;
  const [mark = "", name = mark] = END_MARK.exec(lines[last]) ?? [];
  const words = others(last).split(/[\s,]+/);
  if (mark && filled.length > 2 && !words.includes(name) && words.every((word) => /^[\d.]*$/.test(word)))
    cut(last, mark);
  return { lines, skipped };
}

const isUnweighted = (text: string): boolean => !/\d\.\d|^[ \t]*\d+(?:[ \t,]+\d+){2}[ \t]*$/m.test(text);
