// "What would lift this page?": the new links and the removals that raise a node's final rank most.
import { InputError } from "../../graph/errors";
import { eachLink, labelOf, linkCount, type Graph } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { sitesOf } from "../../graph/sites";
import { formatCount, shortened } from "../../graph/words";
import { buildModel, type Model } from "../../rank/model";
import { areLevel, leaders, LIMIT_ERROR } from "../../rank/order";
import { shownRanks } from "../../rank/resolve";
import { solve } from "../../rank/run";
import type { Settings } from "../../rank/settings";
import { withChange } from "../linkChange";
import { progressOver, type OnProgress } from "../progress";
import { gainEstimator } from "./estimate";

export interface Standing {
  /** At the scale of the settings. */
  readonly rank: number;
  /** From 1. Nodes that tie share the better place. */
  readonly place: number;
}

interface Ends {
  readonly source: number;
  readonly target: number;
}

export interface Lift extends Ends, Standing {}

export interface Advice extends Standing {
  /** Best first. */
  readonly add: readonly Lift[];
  readonly remove: readonly Lift[];
  /** Whether every link was tried, and not a shortlist. */
  readonly isInFull: boolean;
  /** What the reader should know of the node, or of how the links were chosen. */
  readonly notes: readonly string[];
}

const MOST_LISTED = 3;
const MOST_NODES_IN_FULL = 300;
/** In links and nodes, over all runs: for trying every link, and for trying a shortlist. */
const WORK = { inFull: 3e7, shortlist: 1.2e6 };
const SHORTLIST = { least: 4, most: 40 };

/** `ownSite` keeps to what the owner of the node's site can change: links within it, and the removal of those out of it. */
export function advise(
  graph: Graph,
  given: Settings,
  node: number,
  onProgress?: OnProgress,
  ownSite = false,
): Advice {
  // The surfers' luck would drown the differences.
  const settings: Settings = given.solver === "surfer" ? { ...given, solver: "algebraic" } : given;
  const model = buildModel(graph, settings);
  const run = solve(model);
  if (run.status === "diverged")
    throw new InputError("This run diverges, so there is no final rank to lift.");
  const now = standingIn(settings, run.ranks, node);

  const [count, size] = [graph.ids.length, linkCount(graph) + graph.ids.length];
  const isInFull = count <= MOST_NODES_IN_FULL && (count + size) * size <= WORK.inFull;
  const choices = choicesFor(graph, node, ownSite);
  const { into, outOf, removals } = isInFull ? choices : shortlisted(choices, model, run.ranks, node, size);
  const report = progressOver(into.length + outOf.length + removals.length, onProgress);

  const standingOn = (edited: Graph, how: Settings): Standing | undefined => {
    const { status, ranks } = unlessRefused(() => solve(buildModel(edited, how))) ?? {};
    return ranks && status !== "diverged" ? standingIn(how, ranks, node) : undefined;
  };
  // Two runs that stop at different steps differ a little even where their limits do not.
  const noise =
    run.status === "converged" && !run.direct ? 100 * settings.tol * (now.rank / run.ranks[node] || 1) : 0;
  const finely: Settings = {
    ...settings,
    tol: Math.min(settings.tol, 1e-13),
    "max-steps": 5 * settings["max-steps"],
  };
  let limit: Standing | undefined;
  const gainsInTheLimit = (edited: Graph): boolean =>
    isAbove(standingOn(edited, finely), (limit ??= standingOn(graph, finely)), LIMIT_ERROR);

  let tried = 0;
  function best(links: readonly Ends[], change: "add" | "remove"): Lift[] {
    const edit = (link: Ends): Graph => withChange(graph, { ...link, change });
    const lifts = links.flatMap(({ source, target }) => {
      const standing = standingOn(edit({ source, target }), settings);
      report(++tried);
      return standing && isAbove(standing, now) ? { source, target, ...standing } : [];
    });
    const listed: Lift[] = [];
    for (const lift of lifts.sort((a, b) => (areLevel(a.rank, b.rank) ? 0 : b.rank - a.rank))) {
      if (listed.length < MOST_LISTED && (lift.rank - now.rank > noise || gainsInTheLimit(edit(lift))))
        listed.push(lift);
    }
    return listed;
  }

  const notes = [
    !graph.targets.some((target, link) => target === node && !isLinkOf(graph, node, link)) &&
      `No page links to ${shortened(labelOf(graph, node), 30)}.`,
    !isInFull && "On a graph of this size, only the links that a first-order estimate favours were run.",
    run.status === "stopped" &&
      settings.tol > 0 &&
      `The run stops at step ${formatCount(run.steps)} without settling, so these ranks are not limits.`,
    settings !== given && "These are the ranks that the surfers' visits approach.",
  ];
  return {
    ...now,
    add: best([...into, ...outOf], "add"),
    remove: best(removals, "remove"),
    isInFull,
    notes: notes.filter((note) => note !== false),
  };
}

const isLinkOf = ({ starts }: Graph, node: number, link: number): boolean =>
  link >= starts[node] && link < starts[node + 1];

const isAbove = (a?: Standing, b?: Standing, slack = 0): boolean =>
  a !== undefined && b !== undefined && a.rank > b.rank && !areLevel(a.rank, b.rank, slack);

function standingIn(settings: Settings, ranks: Float64Array, node: number): Standing {
  const ahead = ranks.reduce(
    (count, rank) => count + Number(rank > ranks[node] && !areLevel(rank, ranks[node])),
    0,
  );
  return { rank: shownRanks(settings, ranks)[node], place: ahead + 1 };
}

type CandidateLinks = Record<"into" | "outOf" | "removals", (Ends & { readonly weight: number })[]>;

/** Any link may be removed, but none is added from a page to itself. */
function choicesFor(graph: Graph, node: number, ownSite: boolean): CandidateLinks {
  const hosts = ownSite ? sitesOf(graph).hosts : [];
  const mayChange = graph.ids.map((_, other) => hosts[other] === hosts[node]);
  const removals = [...eachLink(graph)].filter(({ source }) => mayChange[source]);
  const linkedFrom = new Set(removals.filter(({ target }) => target === node).map(({ source }) => source));
  const linkedTo = new Set(graph.targets.subarray(graph.starts[node], graph.starts[node + 1]));
  const others = [...graph.ids.keys()].filter((other) => other !== node && mayChange[other]);
  return {
    into: others
      .filter((other) => !linkedFrom.has(other))
      .map((source) => ({ source, target: node, weight: 1 })),
    outOf: others
      .filter((other) => !linkedTo.has(other))
      .map((target) => ({ source: node, target, weight: 1 })),
    removals,
  };
}

function shortlisted(
  choices: CandidateLinks,
  model: Model,
  ranks: Float64Array,
  node: number,
  size: number,
): CandidateLinks {
  const most = Math.max(SHORTLIST.least, Math.min(SHORTLIST.most, Math.floor(WORK.shortlist / (3 * size))));
  const gainOf = gainEstimator(model, ranks, node);
  const top = (links: CandidateLinks["into"], sign: 1 | -1): CandidateLinks["into"] =>
    leaders(
      Float64Array.from(links, (link) => gainOf(link, sign) || 0),
      most,
    ).map((at) => links[at]);
  return { into: top(choices.into, 1), outOf: top(choices.outOf, 1), removals: top(choices.removals, -1) };
}
