// Where a real graph's rank gathers, and why.
import { counted, formatCount, listed } from "../../graph/words";
import { sumAt } from "../../rank/vectors";
import { columnOf } from "../../study/groups/groupBy";
import { NONE } from "../../study/groups/grouping";
import { OTHER, type Groups } from "../../study/groups/groups";
import type { Sinks } from "../../study/groups/sinks";
import { STRUCTURE } from "../../study/groups/structure";
import type { RunStep } from "../../study/history/run";
import { formatWholePart } from "../amount";
import { handedOn } from "../groups";
import { say, sentences, type Narrator, type Words } from "./narrator";

/** What makes a page one of them. */
const MEANINGS: Readonly<Record<string, string>> = {
  [STRUCTURE.deadEnds]: "pages with no link out",
  [STRUCTURE.core]: "the largest set of pages that all reach each other",
  [STRUCTURE.traps]: "pages that link only among themselves",
  [STRUCTURE.into]: "pages that reach the core, but not the other way",
  [STRUCTURE.outOf]: "pages that the core reaches, with no way back",
  [STRUCTURE.elsewhere]: "pages with no path to the core or from it",
};

function meaningOf({ by, names, unfolded }: Groups, group: number): string | undefined {
  const name = names[group];
  if (by === "structure") return MEANINGS[name];
  if (unfolded && name === OTHER)
    return `${formatCount(unfolded.names.length - names.length + 1)} groups together`;
  // A cluster has its leader's name, and would be taken for that page.
  if (by === "clusters") return "with its cluster";
  const column = columnOf(by);
  return column !== undefined && name === NONE ? `pages with no ${column}` : undefined;
}

/** How a group's rank stands to its size, and what links do to it. Without `chosen`, the group that is furthest above its size. */
export function groupCaption(
  narrator: Narrator,
  groups: Groups,
  step: RunStep,
  chosen?: number,
  hurried = false,
): Words {
  const { model, name, amount } = narrator;
  const { sizes, groupOf } = groups;
  const surpluses = sizes.map((size, group) => step.ranks[group] / step.total - size / groupOf.length);
  const group = chosen ?? surpluses.indexOf(Math.max(...surpluses));
  const [pages, rank] = [sizes[group] / groupOf.length, step.ranks[group] / step.total].map(formatWholePart);
  const meaning = meaningOf(groups, group);
  const standing = say`${name(group)}${meaning ? ` (${meaning})` : ""}: ${pages} of the pages, ${rank} of the rank.`;
  if (hurried || sizes.length === 1) return standing;

  const handed = handedOn(model, groups, step);
  const flow = (from: number, to: number): number =>
    from === to ? 0 : model.settings.d * handed[to * sizes.length + from];
  const incoming = sizes.map((_, other) => flow(other, group));
  const brought = incoming.reduce((all, each) => all + each);
  const taken = sizes.reduce((all, _, other) => all + flow(group, other), 0);
  const most = Math.max(...incoming);
  const giver = name(incoming.indexOf(most));
  const whence =
    most === brought ? say` from ${giver}` : most > brought / 2 ? say`, mostly from ${giver},` : [];
  const [ins, outs] = [brought, taken].map((each) => (each > 0 ? amount(each) : "nothing"));
  return sentences(
    standing,
    say`In a step, links bring in ${ins}${brought > 0 ? whence : []} and take out ${outs}.`,
  );
}

/** From these parts of the rank, each is worth a word. Most graphs have a core, so its part is what it holds beyond its size. */
const TELLING = { otherSites: 0.05, traps: 0.02, deadEnds: 0.1, core: 0.1 };

/** What shapes these ranks. Undefined where nothing does. */
export function whatMatters(sinks: Sinks, { ranks, total }: RunStep): string | undefined {
  const clauses: string[] = [];
  function tell(kind: keyof Sinks, one: string, many = `${one}s`): boolean {
    const count = sinks[kind].length;
    const [size, part] = [count / ranks.length, sumAt(ranks, sinks[kind]) / total];
    if (!(part - (kind === "core" ? size : 0) >= TELLING[kind])) return false;
    const [rank, pages] = clauses.length > 0 ? ["", ""] : [" of the rank", " of the pages"];
    // Without their size, pages that hold less than their share would seem to gather rank.
    clauses.push(
      `${counted(count, `${one} holds`, `${many} hold`)} ${formatWholePart(part)}${rank} (on ${formatWholePart(size)}${pages})`,
    );
    return true;
  }
  const away = tell("otherSites", "page on another site", "pages on other sites");
  tell("traps", "page in a trap", "pages in traps");
  tell("core", "page", "pages that all reach each other");
  // A crawl stops at other sites, so those are its dead ends.
  if (!away) tell("deadEnds", "dead end");
  // A caption has room for two.
  return clauses.length > 0 ? `${listed(clauses.slice(0, 2))}.` : undefined;
}
