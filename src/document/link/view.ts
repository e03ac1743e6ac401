// What a link says about how to show its document.
import { InputError } from "../../graph/errors";
import { nodeOf, type Graph } from "../../graph/graph";
import { listed, shortened } from "../../graph/words";
import { parseGroupBy, type GroupBy } from "../../study/groups/groupBy";
import { readQuestion, writeQuestion, type Question } from "../../study/marking/question";
import type { LinkKeys } from "./keys";
import type { Pairs } from "./pairs";
import { PHASE_NAMES, type PhaseName } from "./phases";

export const TAB_IDS = ["convergence", "flow", "damping", "compare", "matrix", "steps", "article"] as const;

export const PARTS = [
  "ranks",
  "why",
  "damping",
  "weights",
  "dead-ends",
  "jumps",
  "formula",
  "draw",
  "chart",
  "A",
  "H",
  "S",
  "G",
  "eigenvalues",
  "motifs",
] as const;

/** What can stand beside the graph and the transport in a lesson or an embedded figure. */
export type ShownPart = (typeof PARTS)[number];

export interface LinkView {
  /** The step shown, paused. Without it the run plays. */
  readonly at?: number | "end";
  /** Paused halfway through this phase of the step after `at`. */
  readonly phase?: PhaseName;
  readonly tab?: string;
  /** A node or, where groups are drawn, a group. */
  readonly select?: string;
  readonly group?: GroupBy;
  readonly draw?: "groups";
  readonly embed?: boolean;
  readonly show?: readonly ShownPart[];
  readonly ask?: Question;
}

export const viewPairs = ({ at, phase, tab, select, group, draw, show, ask, embed }: LinkView): Pairs => [
  ["at", at?.toString()],
  ["phase", phase],
  ["tab", tab],
  ["group", group],
  ["draw", draw],
  ["select", select],
  ["show", show?.join()],
  ["ask", ask && writeQuestion(ask)],
  ["embed", embed ? "1" : undefined],
];

export const readView = (keys: LinkKeys, graph: Graph): LinkView => ({
  at: keys.read("at", readStep),
  phase: keys.read("phase", (text) => oneOf(PHASE_NAMES, text)),
  tab: keys.read("tab", String),
  select: keys.read("select", String),
  ...readGroups(keys, graph),
  embed: keys.read("embed", readSwitch),
  show: keys.read("show", (text) => [...new Set(text.match(/[^\s,]+/g))].map((part) => oneOf(PARTS, part))),
  ask: keys.read("ask", (text) => readQuestion(text, graph)),
});

/** `draw=groups` alone draws the structure. */
function readGroups(keys: LinkKeys, graph: Graph): Pick<LinkView, "group" | "draw"> {
  const drawn = keys.read("draw", (text) => oneOf(["nodes", "groups"], text)) === "groups";
  const group =
    drawn && !keys.has("group") ? "structure" : keys.read("group", (text) => parseGroupBy(text, graph));
  return { group, draw: group && drawn ? "groups" : undefined };
}

/** What is wrong with the names that a view gives, among these charts and nodes. */
export function viewProblems(
  { tab, select, draw }: LinkView,
  graph: Graph,
  tabs: readonly string[],
): string[] {
  const problems: string[] = [];
  if (tab !== undefined && !tabs.includes(tab))
    problems.push(`The link's "tab" must be ${listed(tabs, "or")}, not "${shortened(tab)}".`);
  if (select !== undefined && !draw && nodeOf(graph, select) < 0)
    problems.push(`The link's "select" names no node of this graph: "${shortened(select)}".`);
  return problems;
}

export function oneOf<Name extends string>(names: readonly Name[], text: string): Name {
  const name = names.find((known) => known.toLowerCase() === text.trim().toLowerCase());
  if (!name) throw new InputError(`it must be ${listed(names, "or")}, not "${shortened(text)}".`);
  return name;
}

function readStep(text: string): number | "end" {
  if (text === "end") return text;
  if (!/^\d+$/.test(text)) throw new InputError(`at must be a step number or end, not "${shortened(text)}".`);
  return Number(text);
}

function readSwitch(text: string): boolean {
  if (text !== "0" && text !== "1") throw new InputError(`it must be 1 or 0, not "${shortened(text)}".`);
  return text === "1";
}
