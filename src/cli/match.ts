import { decode } from "../formats/text/decode";
import { readPasted } from "../formats/ranks/pasted";
import { inQuotes, listed, printable } from "../graph/words";
import { settingsBeyond } from "../rank/resolve";
import type { Settings } from "../rank/settings";
import { matchNumbers, withDoubt, type Match } from "../study/match";
import type { MatchRequest } from "./arguments";
import { readInput } from "./input";
import { openGraph } from "./open";
import { endsById } from "./report";
import { EXIT, type Surroundings } from "./surroundings";

export async function match(request: MatchRequest, surroundings: Surroundings): Promise<number> {
  const { graph, settings, saved, notices, doubt } = await openGraph(request, surroundings);
  const { text } = decode(await readInput(request.numbers, surroundings));
  const { verdict, summary, found, unknown, tried } = withDoubt(
    matchNumbers(graph, readPasted(text, graph), settings),
    doubt,
  );

  const leftOut = `Not in this graph, so left out: ${listed(inQuotes(unknown), "and", 5)}.`;
  for (const notice of [...notices, ...(unknown.length > 0 ? [leftOut] : [])])
    surroundings.warn(printable(notice));
  const says = tried ? `${summary} ${tried}` : summary;
  const isNearest = tried !== undefined;
  const answers = found.map((each) => ({
    settings: flagsFor(each, saved),
    factor: each.factor,
    slips: each.slip ? [graph.ids[each.slip.node]] : [],
    mistake: each.mistake,
    link: each.link && { change: each.link.change, ...endsById(graph, each.link) },
    says: `${isNearest ? "The nearest:" : summary} ${each.says}`,
  }));
  const reading = [
    ...asWords({ format: request.format, "node-table": request.nodeTable }),
    ...request.where.flatMap(({ column, values }) => ["--where", `${column}=${values.join()}`]),
    ...(request.withinSite ? ["--within-site"] : []),
  ];
  const lines = found.flatMap((each, place) => [
    "",
    `${isNearest ? "The nearest: " : place > 0 ? "Or: " : ""}${each.says}`,
    ...(each.mistake ? ["Without the mistake:"] : each.link ? ["Once the link is changed:"] : []),
    ...(each.isCustom ? ["Without the convention:"] : []),
    `  pagerank-explorer rank ${[request.file, ...reading, ...asWords(answers[place].settings)].map(forShell).join(" ")}`,
  ]);
  surroundings.print(
    request.json
      ? JSON.stringify({ verdict, says, found: answers })
      : [says, ...lines].map(printable).join("\n"),
  );
  return verdict === "none" ? EXIT.noMatch : EXIT.done;
}

/** `saved` is what `rank` would use without any flag. */
const flagsFor = ({ settings, step }: Match, saved: Settings): Partial<Settings> =>
  settingsBeyond(step === "end" ? settings : { ...settings, "max-steps": step, tol: 0 }, saved);

const asWords = (flags: Record<string, string | number | undefined>): string[] =>
  Object.entries(flags).flatMap(([key, value]) => (value === undefined ? [] : [`--${key}`, String(value)]));

const forShell = (word: string): string =>
  /^[\w.,:/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
