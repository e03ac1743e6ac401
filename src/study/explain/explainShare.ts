import { findLink, labelOf, type Graph } from "../../graph/graph";
import { shortened } from "../../graph/words";
import { formatAlike } from "../../rank/formatShare";
import type { Model } from "../../rank/model";
import { shareOf } from "../../rank/shares";
import { SPLITS } from "../../rank/splits";
import { WEIGHTINGS } from "../../rank/weights";
import type { ShareLine, ShareQuestion } from "../../rank/working";

export interface ShareExplanation {
  /** w(source→target); under a split along paths, the entry of W·A or WᵀW. */
  readonly weight: number;
  readonly share: number;
  /** Whether rank flows here along no link of the graph. */
  readonly derived: boolean;
  /** First the weight, then the share, which is the last line's value. */
  readonly lines: ShareLine[];
  /** Writes a value as the lines write theirs. */
  readonly write: ShareQuestion["write"];
}

/** How the share of `source`'s rank that `target` receives came about. */
export function explainShare(graph: Graph, model: Model, source: number, target: number): ShareExplanation {
  const { links, weighted, settings } = model;
  const nameOf = (node: number): string => shortened(labelOf(graph, node), 30);
  const split = SPLITS[settings.split];
  const share = shareOf(model.shares, source, target);
  function workOut(write: ShareQuestion["write"]): { weight: number; lines: ShareLine[] } {
    const question = amongTheRest(model, { source, target, links, weighted, settings, nameOf, write });
    const { weight, lines } = (split.explainWeight ?? explainLinkWeight)(question);
    return { weight, lines: [...lines, ...split.explain(question, weight, share)] };
  }
  // A first working collects the numbers, which decide how all are written.
  const numbers: number[] = [];
  const { lines } = workOut((value) => String(numbers.push(value)));
  const write = formatAlike([...numbers, ...lines.map(({ value }) => value)]);
  return { ...workOut(write), share, derived: share > 0 && findLink(links, source, target) < 0, write };
}

/** Between two nodes that dangling=delete leaves, the share is that of the graph which is left. */
function amongTheRest({ deletion }: Model, question: ShareQuestion): ShareQuestion {
  if (!deletion) return question;
  const { kept, rest } = deletion;
  const [source, target] = [kept.indexOf(question.source), kept.indexOf(question.target)];
  if (source < 0 || target < 0) return question;
  return { ...question, ...rest, source, target, nameOf: (place) => question.nameOf(kept[place]) };
}

function explainLinkWeight(question: ShareQuestion): { weight: number; lines: ShareLine[] } {
  const { weighted, source, target, settings, nameOf } = question;
  const link = findLink(weighted, source, target);
  if (link < 0) {
    const working = `no link leads from ${nameOf(source)} to ${nameOf(target)}`;
    return { weight: 0, lines: [{ label: "Weight", working, value: 0 }] };
  }
  const weight = weighted.weights[link];
  return { weight, lines: WEIGHTINGS[settings.weights].explain(question, weight) };
}
