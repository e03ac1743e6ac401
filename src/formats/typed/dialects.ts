// Notations of textbooks and of other languages, put into arrows and plain rows. Each line stays a line.

const NAME = String.raw`([^\s()[\]]{1,99})`;
const OF_NODE = String.raw`[([]${NAME}[)\]]\s*[:=]\s*`;
const CYPHER_LINK = /\)\s?<?-\[[^\]]*\]->?\s?\(/;

const REWRITES: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [new RegExp(String.raw`^(?:N|Γ|L|F|O|adj|succ\w*|out\w*|links)[+⁺]?${OF_NODE}`, "i"), "$1 -> "],
  [new RegExp(String.raw`^(?:(?:N|Γ)[-⁻]|B|I|pred\w*|in\w*|backlinks)${OF_NODE}`, "i"), "$1 <- "],
  // Prolog, TikZ and Mathematica.
  [/\b(?:link|edge|arc)(\([^()]{3,200}\))\.?/g, "$1"],
  [
    new RegExp(String.raw`^\\(?:draw|path)\s?\[[^\]]*->[^\]]*\]\s?\(${NAME}\)[^()]+\(${NAME}\);?$`),
    "$1 -> $2",
  ],
  [/^Graph\[\{(.*)\}\]$/, "$1"],
  [/(?<=^|[,;]\s|\sand\s)from (\S+) to (?=\S)/gi, "$1 -> "],
  [/(?<=[>→:,]\s?(?:\p{L}\/){0,30}\p{L})\/(?=\p{L}(?:[/,]|$))/gu, ", "],
  [/(?<=[>→:,]\s?(?:\w [/+] ){0,30}\w) [/+] (?=\p{L}(?: [/+] |,|$))/gu, ", "],
];

const withoutCypher = (line: string): string =>
  line
    .replace(/^(?:CREATE|MERGE)\s+|;$/gi, "")
    .replace(/-\[[^\]]*\]-/g, "-")
    .replace(/\((\w+)(?::\w+)*(?:\s?\{[^{}]*\})?\)/g, "$1");

const rewritten = (line: string): string =>
  CYPHER_LINK.test(line)
    ? withoutCypher(line)
    : REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), line);

export function inPlainNotation(written: readonly string[]): string[] {
  const lines = written.map(rewritten);
  const filled = lines.filter(Boolean);
  if (filled.length > 2 && filled.every((line) => line.length === filled.length && /^[01]+$/.test(line)))
    return lines.map((line) => [...line].join(" "));
  // A row of sources over a row of targets.
  const [sources = [], targets = []] = filled.slice(0, 2).map((line) => line.split(/[\s,]+/));
  const areEnds =
    filled.length === 2 &&
    sources.length > 3 &&
    sources.length === targets.length &&
    [...sources, ...targets].every((cell) => /^\d+$/.test(cell));
  return areEnds ? [sources.map((source, at) => `(${source}, ${targets[at]})`).join(" ")] : lines;
}
