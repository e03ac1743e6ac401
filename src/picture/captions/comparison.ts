import { areLevel, leaders } from "../../rank/order";
import { shownRanks } from "../../rank/resolve";
import { isSpoiltAt, nearestStep, type Run } from "../../study/history/run";
import { Narrator, say, sentences, UNSEEN, type Words } from "./narrator";

interface NamedRun {
  readonly name: string;
  readonly run: Run;
}

function soleLeader(ranks: Float64Array): number | undefined {
  const [best, next] = leaders(ranks, 2);
  return areLevel(ranks[best], ranks[next] ?? 0, UNSEEN * ranks[best]) ? undefined : best;
}

/** Who gains and who loses from the first run to the second, or how `node` fares. Undefined at the start, or if either has no ranks. */
export function comparisonCaption(
  first: NamedRun,
  second: NamedRun,
  step: number,
  node?: number,
): Words | undefined {
  const [was, is] = [first, second].map(({ run }) => {
    const ranks = isSpoiltAt(run, step) ? undefined : nearestStep(run, step)?.ranks;
    return ranks && shownRanks(second.run.settings, ranks);
  });
  const isStart = step === 0 && !second.run.ending?.direct && !first.run.ending?.direct;
  if (isStart || !was || !is || !second.run.model) return undefined;
  const { name, known } = new Narrator(second.run, second.run.model, 1);
  if (is.every((rank, each) => Math.abs(rank - was[each]) <= 1e-4 * rank))
    return say`“${first.name}” and “${second.name}” give the same ranks.`;

  const gains = is.map((rank, each) => rank - was[each]);
  const [[winner], [loser]] = [
    leaders(gains, 1),
    leaders(
      gains.map((gain) => -gain),
      1,
    ),
  ];
  const move = (each: number): Words =>
    say`${name(each)} ${gains[each] < 0 ? "loses" : "gains"} ${known(Math.abs(gains[each]))}`;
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
    settings.weights === "popularity" &&
    first.run.settings.weights !== "popularity" &&
    settings.direction === "forward" &&
    gains[told] < 0 &&
    graph.starts[told] === graph.starts[told + 1];
  return sentences(
    say`From “${first.name}” to “${second.name}”, ${moves}.`,
    overtaken && say`${name(leads)} takes first place from ${name(led)}.`,
    isShunned && say`Popularity counts a page's links out, and ${name(told)} has none.`,
  );
}
