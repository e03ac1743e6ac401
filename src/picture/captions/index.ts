// A sentence or two on what is happening at the playhead, with the run's own numbers.
import { counted, formatCount, listed } from "../../graph/words";
import type { Model } from "../../rank/model";
import { sharesLead } from "../../rank/order";
import { MOVES, type Step } from "../../rank/run";
import { explainRank } from "../../study/explain/explain";
import type { Sinks } from "../../study/groups/sinks";
import { leadersAt } from "../../study/history/leaders";
import { isSpoiltAt, lastStepOf, stepOf, type Run } from "../../study/history/run";
import { wholeOf } from "../../study/history/summed";
import { formatAmount } from "../amount";
import { flowsBetweenCoCited } from "../figure";
import { shownFactor } from "../runView";
import { ledgerBetween, stepsAround } from "../step/amounts";
import type { Occasion } from "../step/occasion";
import { mannerOf, phasesOf } from "../step/phases";
import { groupCaption, whatMatters } from "./groups";
import { Narrator, say, sentences, type Words } from "./narrator";
import { phaseCaption, tellingNode } from "./phases";

export { plainText, type Words } from "./narrator";

const DRAINED = 1e-4;

export interface Audience {
  /** The node to speak of. Without it, a telling one. */
  readonly node?: number;
  /** Nothing of the step after may be worked out. */
  readonly hidden?: boolean;
  /** With these, a run at its end says what shapes its ranks. */
  readonly sinks?: Sinks;
  /** The words pass too quickly for more than a group's standing. */
  readonly hurried?: boolean;
}

/** Empty where the run has nothing to show yet. */
export function captionOf(
  run: Run,
  occasion: Occasion,
  { node, hidden, sinks, hurried }: Audience = {},
): Words {
  const { step, moving, phase, turn, extraStep } = occasion;
  const { before: now, after: next } = stepsAround(run, { position: step + (moving ? 0.5 : 0), extraStep });
  if (!run.model || !now) return [];
  if (isSpoiltAt(run, step)) return say`Rank grows without limit, so there is no ranking.`;
  const narrator = new Narrator(run, run.model, shownFactor(run, now), hidden && next !== undefined);
  const subject = node ?? leadersAt(now.ranks, 1)[0];

  if (run.settings.solver === "surfer")
    return next ? moves(narrator, wholeOf(next)) : visits(narrator, now, subject);
  if (next && turn !== undefined) {
    const sum = sumByKind(narrator, now, next, turn);
    return say`No flow here, so the total drifts: each page in turn is refilled from the newest ranks. ${narrator.name(turn)} = ${sum}.`;
  }
  if (!next || !phase || !phasesOf(run).includes(phase))
    return standing(narrator, now, { node, sinks, hurried });
  const ledger = ledgerBetween(run.model, now, next, run.groups);
  const words = phaseCaption(narrator, phase, ledger, now.ranks, node ?? tellingNode(ledger, now.ranks));
  if (phase !== "add") return words;
  return sentences(
    words,
    extraStep && ledger.factor === 1
      ? say`That is what it had${handsOnWhatItHas(run.model) ? ": as much arrives as leaves" : ""}.`
      : say`Each slice has the colour of where it came from.`,
  );
}

/** Under any other split a page's shares may total above 1, so that more leaves it than arrives. */
const handsOnWhatItHas = ({ settings }: Model): boolean => settings.split === "proportional";

/** At a whole step. */
function standing(narrator: Narrator, now: Step, { node, sinks, hurried }: Audience): Words {
  const { run, model, name, known } = narrator;
  const { ranks } = now;
  const { solver, start } = run.settings;
  if (now.index === 0 && solver !== "algebraic") {
    if (run.groups)
      return start === "" && !model.deletion
        ? say`A disc's area is its pages' rank. Every page starts with the same, so each group starts with its part of the pages.`
        : say`A disc's area is its pages' rank.`;
    if (start === "" && !model.deletion)
      return say`A disc's area is its rank. Every page starts with ${known(ranks[0])}.`;
    const holders = [...model.start.keys()].filter((each) => model.start[each] > 0);
    if (holders.length === 0) return say`Every page starts with nothing.`;
    return say`All the rank, ${known(1)}, starts on ${narrator.names(holders)}.`;
  }
  const best = leadersAt(ranks, 4);
  if (now.total < DRAINED && node === undefined) return say`The rank has drained away, so no page leads.`;
  if (run.groups)
    return now.total > 0 ? groupCaption(narrator, run.groups, now, node, hurried) : say`No rank is left.`;
  const level = best.filter((each) => sharesLead(ranks[each], ranks[best[0]]));
  const subject = node ?? best[0];
  const before = solver === "algebraic" ? now : stepOf(run, now.index - 1);
  const lead =
    level.length === 4 || (level.length === ranks.length && level.length > 1)
      ? say`No page leads: the best have ${known(ranks[subject])} each.`
      : say`${narrator.names(level)} ${level.length > 1 ? "lead" : "leads"} with ${known(ranks[subject])}${level.length > 1 ? " each" : ""}.`;
  // Where the phases were not played, the sum is all that says where the rank came from.
  const sums = before && (node !== undefined || mannerOf(run) === "ease");
  const settled = now.index === lastStepOf(run) && run.ending?.status === "converged";
  const balance =
    run.settings.dangling === "rescale"
      ? "one more step, rescaled, gives the same again"
      : model.deletion || !handsOnWhatItHas(model)
        ? "another step changes nothing"
        : "as much arrives at each page as leaves it";
  const shaping =
    sinks && node === undefined && run.ending && now.index === lastStepOf(run) && whatMatters(sinks, now);
  if (shaping) return sentences([shaping], lead);
  return sentences(
    settled ? say`The ranks have settled: ${balance}.` : say`A disc's area is its rank.`,
    sums ? say`${name(subject)} = ${sumByKind(narrator, before, now, subject)}.` : node === undefined && lead,
  );
}

function sumByKind(narrator: Narrator, before: Step, after: Step, node: number): string {
  const { model } = narrator;
  const { links, deadEnds, jump, rescale } = explainRank(model, before.ranks, after.ranks, node);
  const terms = [
    [
      links.reduce((sum, { value }) => sum + value, 0),
      flowsBetweenCoCited(model.settings) ? "by dashed links" : "by links",
    ],
    [deadEnds?.value ?? 0, model.settings.dangling === "keep" ? "kept" : "from dead ends"],
    [jump.value, "by jumps"],
  ] as const;
  const sum = narrator.sum(terms.filter(([value]) => value > 0));
  if (!rescale || rescale.divisor === 0) return sum;
  return `${sum}, divided by ${formatAmount(rescale.divisor)} to rescale: ${narrator.amount(after.ranks[node])}`;
}

function moves({ model, hidden }: Narrator, { walk }: Step): Words {
  if (!walk || hidden) return say`Every surfer makes one move.`;
  const count = (move: number): string => formatCount(walk.moves.filter((each) => each === move).length);
  const { settings, deadEnds } = model;
  const ways = [`${count(MOVES.link)} along a link`, `${count(MOVES.jump)} by a jump`];
  if (deadEnds.length > 0)
    ways.push(`${count(MOVES.deadEnd)} ${settings.dangling === "keep" ? "staying at" : "out of"} a dead end`);
  const which = walk.moves.length < settings.surfers ? "the first " : "";
  return say`The moves of ${which}${counted(walk.moves.length, "surfer")}: ${listed(ways)}.`;
}

function visits({ model, name, known }: Narrator, step: Step, node: number): Words {
  const all = model.settings.surfers * (step.index + 1);
  const own = formatCount(Math.round(step.ranks[node] * all));
  const part = all === 1 && own === "1" ? "the only visit" : `${own} of the ${counted(all, "visit")}`;
  return say`${name(node)} has had ${part} so far, so its rank is ${known(step.ranks[node])}.`;
}
