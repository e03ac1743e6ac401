// What a lesson may claim of its scene, and how a link writes it: `rank:end:News`, `steps`, `order:end:A>B=C`.
import { InputError } from "../../graph/errors";
import { nodeOf, type Graph } from "../../graph/graph";
import { cleanName } from "../../graph/notation";
import { formatCount, listed, shortened } from "../../graph/words";
import type { Settings } from "../../rank/settings";
import type { When } from "../marking/question";

/** What follows each kind of claim, between colons. */
const FORMS = {
  rank: ["STEP", "NODE"],
  total: ["STEP"],
  leader: ["STEP"],
  place: ["STEP", "NODE"],
  steps: [],
  sum: ["STEP", "NODES"],
  order: ["STEP", "ORDER"],
  rises: ["NODES"],
  falls: ["NODES"],
  ends: ["STATUS"],
  period: [],
  entry: ["MATRIX", "LINK"],
  carries: ["STEP", "LINK"],
  eigenvalue: ["K"],
  in: ["NODE"],
  out: ["NODE"],
} as const;

export type ClaimKind = keyof typeof FORMS;

const CHOICES = { STATUS: ["converged", "stopped", "diverged"], MATRIX: ["A", "C", "W", "H", "S", "G"] };
const SEPARATORS = { NODE: undefined, NODES: ",", LINK: ">", ORDER: /[>=]/ };
const LAST_STEP = 10_000;

export interface Claim {
  readonly kind: ClaimKind;
  /** "end" where the kind names none. */
  readonly step: When;
  readonly nodes: readonly number[];
  /** A status, a matrix's symbol, an eigenvalue's number, or the signs between the nodes of an order. */
  readonly detail: string;
}

export interface ClaimScene {
  readonly graph: Graph;
  readonly settings: Settings;
}

/** A claim where it stands in a lesson. It is plain data, so that the worker can check it. */
export interface Claimed extends ClaimScene {
  readonly claim: Claim;
  readonly words: string;
  /** The stop's own scene, against which a rank rises or falls. */
  readonly before: ClaimScene;
}

const isKind = (text: string): text is ClaimKind => Object.hasOwn(FORMS, text);

export function readClaim(text: string, graph: Graph): Claim {
  const [kind, ...parts] = text.trim().split(":");
  if (!isKind(kind))
    throw new InputError(`it must start with ${listed(Object.keys(FORMS), "or")}, not "${shortened(kind)}".`);
  const form = FORMS[kind];
  const refusal = new InputError(`it must be ${[kind, ...form].join(":")}, not "${shortened(text)}".`);
  let claim: Claim = { kind, step: "end", nodes: [], detail: "" };
  for (const field of form) {
    if (parts.length === 0) throw refusal;
    if (field === "STEP" || field === "K") {
      const part = parts.shift() ?? "";
      if (!(field === "K" ? /^[1-9]\d*$/ : /^(\d+|end)$/).test(part)) throw refusal;
      if (Number(part) > LAST_STEP)
        throw new InputError(`its number may be ${formatCount(LAST_STEP)} at most.`);
      claim = field === "K" ? { ...claim, detail: part } : { ...claim, step: part === "end" ? part : +part };
    } else if (field === "STATUS" || field === "MATRIX") {
      const detail = parts.shift() ?? "";
      if (!CHOICES[field].includes(detail))
        throw new InputError(`its ${field} must be ${listed(CHOICES[field], "or")}.`);
      claim = { ...claim, detail };
    } else {
      // Nodes come last, as a name may hold a colon.
      const names = parts.splice(0).join(":");
      const separator = SEPARATORS[field];
      const nodes = (separator ? names.split(separator) : [names]).map((name) => namedNode(graph, name));
      if ((field === "LINK" && nodes.length !== 2) || (field === "ORDER" && nodes.length < 2)) throw refusal;
      claim = { ...claim, nodes, ...(field === "ORDER" && { detail: names.replace(/[^>=]/g, "") }) };
    }
  }
  if (parts.length > 0) throw refusal;
  return claim;
}

function namedNode(graph: Graph, name: string): number {
  const node = nodeOf(graph, cleanName(name));
  if (node < 0) throw new InputError(`it speaks of "${shortened(name)}", which is not in the graph.`);
  return node;
}
