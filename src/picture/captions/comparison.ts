import { leaders, sharesLead } from "../../rank/order";
import { isSpoiltAt, nearestStep, type Run } from "../../study/history/run";
import { formatAmount, formatPart } from "../amount";
import { totalsDiffer } from "../contrast";
import { shownFactor } from "../runView";
import { Narrator, say, sentences, type Words } from "./narrator";

interface NamedRun {
  readonly name: string;
  readonly run: Run;
}

const quoted = ({ name }: NamedRun): Words => say`“${{ name }}”`;

function soleLeader(ranks: Float64Array): number | undefined {
  const [best, next] = leaders(ranks, 2);
  return sharesLead(ranks[next] ?? 0, ranks[best]) ? undefined : best;
}

/** Who gains and who loses from the first run to the second, or how `node` fares. Undefined at the start, or if either has no ranks. */
export function comparisonCaption(
  first: NamedRun,
  second: NamedRun,
  step: number,
  node?: number,
): Words | undefined {
  const [from, to] = [first, second].map(({ run }) =>
    isSpoiltAt(run, step) ? undefined : nearestStep(run, step),
  );
  const isStart = step === 0 && !second.run.ending?.direct && !first.run.ending?.direct;
  if (isStart || !from || !to || !second.run.model) return undefined;
  if (from.total === 0 || to.total === 0)
    return say`${quoted(to.total === 0 ? second : first)} has no rank left to compare.`;
  const { name, known, unit } = new Narrator(second.run, second.run.model, 1);
  const asParts =
    totalsDiffer([from.total, to.total]) || first.run.settings.scale !== second.run.settings.scale;
  const [was, is] = [from, to].map((each) => {
    const factor = shownFactor(second.run, each, asParts);
    return each.ranks.map((rank) => rank * factor);
  });
  const [before, after] = [from, to].map((each, place) =>
    formatAmount(each.total * shownFactor([first, second][place].run, each)),
  );
  const totals = asParts && say`The totals are ${before} and ${after}.`;
  if (is.every((rank, each) => Math.abs(rank - was[each]) <= 1e-4 * rank))
    return sentences(
      totals,
      say`${quoted(first)} and ${quoted(second)} give ${asParts ? `each ${unit} the same share` : "the same ranks"}.`,
    );

  const gains = is.map((rank, each) => rank - was[each]);
  const [[winner], [loser]] = [
    leaders(gains, 1),
    leaders(
      gains.map((gain) => -gain),
      1,
    ),
  ];
  const move = (each: number): Words =>
    asParts
      ? say`${name(each)}'s share goes from ${formatPart(was[each])} to ${formatPart(is[each])}`
      : say`${name(each)} ${gains[each] < 0 ? "loses" : "gains"} ${known(Math.abs(gains[each]))}`;
  const moves =
    node !== undefined
      ? move(node)
      : gains[winner] <= 0 || gains[loser] >= 0
        ? move(gains[winner] > 0 ? winner : loser)
        : say`${move(winner)} and ${move(loser)}`;
  const [led, leads] = [was, is].map(soleLeader);
  const overtaken = led !== undefined && leads !== undefined && led !== leads;
  const { graph, settings } = second.run;
  const told = node ?? loser;
  const isShunned =
    unit === "page" &&
    settings.weights === "popularity" &&
    first.run.settings.weights !== "popularity" &&
    settings.direction === "forward" &&
    gains[told] < 0 &&
    graph.starts[told] === graph.starts[told + 1];
  return sentences(
    totals,
    say`From ${quoted(first)} to ${quoted(second)}, ${moves}.`,
    overtaken && say`${name(leads)} takes first place from ${name(led)}.`,
    isShunned && say`Popularity counts a page's links out, and ${name(told)} has none.`,
  );
}
