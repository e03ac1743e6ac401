// Notations of textbooks and of other languages, put into arrows and plain rows. Each line stays a line.

const NAME = String.raw`([^\s()[\]]{1,99})`;
const OF_NODE = String.raw`[([]${NAME}[)\]]\s*[:=]\s*`;
const CYPHER_LINK = /\)\s?<?-\[[^\]]*\]->?\s?\(/;

/** At the start of a line, or after the set of the node before. */
const ANEW = String.raw`(?<=^|[}∅][,;] ?)`;

const REWRITES: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [new RegExp(String.raw`${ANEW}(?:N|Γ|L|F|O|adj|succ\w*|out\w*|links)[+⁺]?${OF_NODE}`, "gi"), "$1 -> "],
  [new RegExp(String.raw`${ANEW}(?:(?:N|Γ)[-⁻]|B|I|pred\w*|in\w*|backlinks)${OF_NODE}`, "gi"), "$1 <- "],
  [/\b\w\s*=\s*\(V, ?E\)/, "graph"],
  [/、/g, ","],
  [/^(?:\w+ ?= ?)?Graph\[\{([^{}]*)\}(?:,[^{}]*)?\];?$/, "$1"],
  [/(?<=[>→:,]\s?(?:\p{L}\/){0,30}\p{L})\/(?=\p{L}(?:[/,]|$))/gu, ", "],
  [/(?<=[>→:,]\s?(?:\w [/+] ){0,30}\w) [/+] (?=\p{L}(?: [/+] |,|$))/gu, ", "],
];

/** A node of Cypher, with the name that it is given, if any. */
const CYPHER_NODE =
  /\(((?:[^(){}:]|:\/\/){0,99}?)(?::\w+)*(?:\s?\{\s*\w+:\s*(?:["']([^"']*)["']|(\d+))[^{}]*\})?\)/g;

function withoutCypher(lines: readonly string[]): string[] {
  const names = new Map<string, string>();
  return lines.map((line) =>
    line
      .replace(/\b(?:CREATE|MERGE)\b|[,;]$|^RETURN\b.*/gi, "")
      .replace(/-\[\w*(?::\w+)?\]-/g, "-")
      .replace(CYPHER_NODE, (_, variable: string, text?: string, number?: string) => {
        if (text ?? number) names.set(variable, `"${text ?? number}"`);
        return names.get(variable) ?? variable;
      })
      .trim(),
  );
}

const rewritten = (line: string): string =>
  REWRITES.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), line);

export function inPlainNotation(written: readonly string[]): string[] {
  if (written.some((line) => CYPHER_LINK.test(line))) return withoutCypher(written);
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
