// The verdict, in words that claim no more than was shown.
import { labelOf, linkCount, type Graph } from "../../graph/graph";
import { shortened } from "../../graph/words";
import { toDigits } from "../../rank/formatShare";
import type { LinkChange } from "../linkChange";
import { MOST_LINKS_FOR_DERIVED } from "./conventions";
import { isCustom } from "./customs";
import type { Fit } from "./judge";
import type { Match } from "./present";
import type { Blur } from "./verdict";

const BLURS: Record<Blur, string> = {
  stopping: "a program that stops at a change of 0.001",
  sampling: "a sample of 10,000 moves",
  rounding: "rounding along the way",
};

export function summarise(
  { verdict, kind, error, blur, mistake, isOddDamping, scaling }: Fit,
  { slip }: Match,
): string {
  if (slip) {
    const digits = Math.max(3, String(slip.pasted).replace(/^[-0.]+|\./g, "").length);
    return `All values but one agree. ${shortened(slip.name)} is likely a slip: it works out as ${toDigits(slip.computed, Math.min(digits, 8))}, not ${Number(slip.pasted.toPrecision(8))}.`;
  }
  if (blur)
    return `These settings come within ${toDigits(error, 2)} of every value, a gap that ${BLURS[blur]} could leave.`;
  if (isOddDamping)
    return "These values fit only a d that is not round. That is a sign that the formula differs, and does not show which d was used.";
  const subject = isCustom(mistake?.id)
    ? "A convention that has no setting here gives"
    : mistake
      ? "A known mistake in the formula gives"
      : "These settings give";
  if (verdict === "doubtful")
    return `${subject} every value, but with so few digits that may be a coincidence. Paste more nodes or more digits to be sure.`;
  const digits = kind === "near" ? "about six digits" : "the digits pasted";
  return `${subject} every value, to ${digits}${scaling.isArbitrary ? ", but only with a factor that no setting explains" : ""}.`;
}

export function summariseChange(graph: Graph, { change, source, target }: LinkChange): string {
  const link = [source, target].map((node) => shortened(labelOf(graph, node), 30)).join(" → ");
  const changed = {
    add: `with a link ${link} added`,
    remove: `without the link ${link}`,
    reverse: `with the link ${link} reversed`,
  }[change];
  return `No settings that were tried give these values on this graph, but ${changed} they all agree.`;
}

export function whatWasTried(graph: Graph): string {
  const variants =
    linkCount(graph) > MOST_LINKS_FOR_DERIVED
      ? "the variants but HITS, in-out and motif weights, which are too slow on a graph of this size"
      : "every variant";
  return `The search covered ${variants}; any d and overall factor; jumps on a set or in small whole ratios; the rules for dead ends, direction and self-links; early steps; the usual mistakes in the formula; one slip; and one wrong link. It took the likeliest combinations of these, not all.`;
}
