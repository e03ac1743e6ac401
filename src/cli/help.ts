import { FORMAT_NAMES } from "../formats/read";
import { listed } from "../graph/words";
import { describeRange } from "../rank/resolve";
import { SETTING_KEYS, SETTINGS, type Setting } from "../rank/settings";
import { USUAL_PORT } from "./serve";

const WIDTH = 80;
const INDENT = 21;

function entry(flag: string, ...paragraphs: string[]): string {
  const line = new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?=\\s|$)`, "g");
  const lines = paragraphs.flatMap((text) => text.match(line) ?? []);
  return `  ${flag}`.padEnd(INDENT) + lines.join(`\n${" ".repeat(INDENT)}`);
}

function settingEntry(key: string, setting: Setting): string {
  if (setting.kind === "nodes") return entry(`--${key} NODES`, setting.help);
  const [placeholder, values] =
    setting.kind === "number"
      ? ["N", describeRange(setting)]
      : ["NAME", listed(Object.keys(setting.choices), "or")];
  return entry(`--${key} ${placeholder}`, setting.help, `Takes ${values}; default ${setting.fallback}.`);
}

export function helpText(): string {
  return [
    "PageRank Explorer: watch PageRank flow and converge, or rank a graph file.",
    "",
    "  pagerank-explorer [--port N] [--host H] [--no-open]",
    "  pagerank-explorer rank FILE [--KEY VALUE]... [--json]",
    "  pagerank-explorer match FILE NUMBERS [--KEY VALUE]... [--json]",
    "  pagerank-explorer advise FILE --node ID [--KEY VALUE]... [--json]",
    "  pagerank-explorer check LESSON.md",
    "",
    "Serving the page",
    entry("--port N", `Default ${USUAL_PORT}, or the next one that is free.`),
    entry("--host H", "Default 127.0.0.1. With 0.0.0.0, others on your network can open the page too."),
    entry("--no-open", "Do not open a browser."),
    "",
    "Ranking a file",
    entry(
      "FILE",
      "A graph file, a folder of HTML or Markdown pages, or - for standard input. A saved document brings its own settings, and flags override them.",
    ),
    entry("--json", "Print JSON, with every digit, instead of a table."),
    entry("--format NAME", `Instead of detecting it: ${listed(FORMAT_NAMES, "or")}.`),
    entry("--node-table FILE", "A table of ids, labels and other columns to go with a table of links."),
    entry(
      "--where COL=A,B",
      "Keep the rows of a table of links that have A or B in that column. Repeatable.",
    ),
    entry("--within-site", "Keep the rows with both ends on the commonest source host."),
    entry("--group BY", "Also sum the ranks over groups: structure, folder, clusters or column:NAME."),
    ...SETTING_KEYS.map((key) => settingEntry(key, SETTINGS[key])),
    "",
    "Why are my numbers different? What would lift this page?",
    entry(
      "NUMBERS",
      "For match: a file of ranks as a book or a program printed them, or - for standard input. It finds the settings that give them, and tries any given as flags first.",
    ),
    entry(
      "--node ID",
      "For advise: it lists the new links and the removals that raise this node's rank most.",
    ),
    "",
    "Checking a lesson",
    entry("LESSON.md", "Lists each slip, such as a false claim or broken maths, with its stop and line."),
    "",
    "Other flags",
    entry("-h, --help", "Print this text."),
    entry("-v, --version", "Print the version."),
    "",
    "Examples",
    "  pagerank-explorer rank links.csv --variant popularity --d 0.7",
    '  echo "A>B, B>C, C>A, C>D" | pagerank-explorer rank - --json',
    "",
    "Exit status: 0 done, 1 diverged, no match or slips, 2 bad input or usage.",
  ].join("\n");
}
