// One sentence on what is happening at the playhead, with the run's own numbers.
import { counted, formatCount, listed } from "../graph/words";
import { formatShare } from "../rank/formatShare";
import type { Model } from "../rank/model";
import { leaders } from "../rank/order";
import { scaleFactor } from "../rank/resolve";
import { MOVES, type Step } from "../rank/run";
import { explainRank } from "../study/explain/explain";
import { lastStepOf, stepOf, type Run } from "../study/history/run";
import { nameOf } from "./names";
import { formatScientific } from "./numbers";
import type { PhaseName } from "./phases";

export interface Occasion {
  /** The last whole step that the playhead has reached. */
  readonly step: number;
  /** The phase of the step after it; absent at the whole step. */
  readonly phase?: PhaseName;
  /** Under Gauss–Seidel, the node being updated. */
  readonly turn?: number;
  /** The node to speak of, where there is a choice. */
  readonly node?: number;
  /** Nothing of the step after may be worked out. */
  readonly hidden?: boolean;
}

export const threeDigits = (value: number): string =>
  value === 0 || (value >= 1e-4 && value < 1e5)
    ? String(Number(value.toPrecision(3)))
    : formatScientific(value, 3);

/** Empty where the run has nothing to show yet. */
export function captionOf(run: Run, occasion: Occasion): string {
  const now = stepOf(run, occasion.step);
  if (!run.model || !now) return "";
  const { solver } = run.settings;
  const say = new Narrator(run, run.model, occasion);
  const ended = now.index === lastStepOf(run);
  if (ended && run.ending?.status === "diverged") return "Rank grows without limit, so there is no ranking.";
  if (solver === "algebraic") return say.limit(now);

  const next = occasion.phase && !ended ? stepOf(run, now.index + 1) : undefined;
  if (solver === "surfer") return next ? say.moves(next) : say.visits(now);
  if (!next || !occasion.phase) {
    const before = now.index > 0 ? stepOf(run, now.index - 1) : undefined;
    return now.index === 0 ? say.start(now) : before ? say.addedUp(before, now) : "";
  }
  if (occasion.turn !== undefined) return say.turn(now, next, occasion.turn);
  if (occasion.phase !== "settle") return say[occasion.phase](now).replace(/\?\.$/, "?");
  return occasion.hidden ? "Each page adds up what has reached it." : say.addedUp(now, next);
}

class Narrator {
  private readonly scale: number;

  constructor(
    private readonly run: Run,
    private readonly model: Model,
    private readonly occasion: Occasion,
  ) {
    this.scale = scaleFactor(run.settings, model.nodeCount);
  }

  start({ ranks }: Step): string {
    if (this.model.settings.start === "") return `Every page starts with ${this.amount(ranks[0])}.`;
    const holders = [...ranks.keys()].filter((node) => ranks[node] > 0);
    if (holders.length === 0) return "Every page starts with nothing.";
    return `All the rank, ${this.amount(1)}, starts on ${this.names(holders)}.`;
  }

  /** The largest parcel stands for them all. */
  links({ ranks }: Step): string {
    const { starts, sources, values } = this.model.shares;
    let best = { source: 0, target: 0, share: 0, sent: 0, chosen: false };
    for (let target = 0; target < ranks.length; target++) {
      const chosen = target === this.occasion.node;
      for (let entry = starts[target]; entry < starts[target + 1]; entry++) {
        const sent = values[entry] * ranks[sources[entry]];
        if (sent > 0 && (chosen === best.chosen ? sent > best.sent : chosen))
          best = { source: sources[entry], target, share: values[entry], sent, chosen };
      }
    }
    const { source, target, share, sent } = best;
    if (sent === 0) return "No page has any rank to pass along a link.";
    const { d } = this.model.settings;
    const working = `${d} × ${this.amount(ranks[source])} × ${formatShare(share)} = ${this.answer(d * sent)}`;
    return `Pages pass their rank on: ${this.name(source)} sends ${working} to ${source === target ? "itself" : this.name(target)}.`;
  }

  deadEnds({ ranks }: Step): string {
    const { deadEnds, settings } = this.model;
    const held = deadEnds.reduce((sum, node) => sum + ranks[node], 0);
    const [plural, singular] = deadEnds.length > 1 ? ["s", ""] : ["", "s"];
    const subject = `The dead end${plural} ${this.names([...deadEnds])}`;
    const working = `${settings.d} × ${this.amount(held)} = ${this.answer(settings.d * held)}`;
    const spreads = `spread${singular} ${working} evenly over all pages`;
    const fates = {
      teleport: settings.teleport === "" ? spreads : `hand${singular} ${working} to ${this.jumpTargets()}`,
      uniform: spreads,
      keep: `keep${singular} ${working}`,
      leak: `lose${singular} ${working}`,
      rescale: `lose${singular}, before the ranks are rescaled, ${working}`,
    };
    return `${subject} ${fates[settings.dangling === "delete" ? "teleport" : settings.dangling]}.`;
  }

  jumps(): string {
    const { settings, nodeCount } = this.model;
    const { d, teleport } = settings;
    const whole = this.scale === 1 ? `(1 − ${d})` : `(1 − ${d}) × ${this.scale}`;
    if (teleport !== "")
      return `Jumps bring ${whole} = ${this.answer(1 - d)} in all to ${this.jumpTargets()}.`;
    const each = this.scale === 1 ? `${whole} ÷ ${nodeCount}` : `1 − ${d}`;
    return `Jumps bring every page ${each} = ${this.answer((1 - d) / nodeCount)}.`;
  }

  addedUp(before: Step, after: Step): string {
    const node = this.subject(after);
    return `Added up, ${this.name(node)} has ${this.sum(before, after, node)}.`;
  }

  turn(before: Step, after: Step, node: number): string {
    const gets = this.occasion.hidden ? "what does it get?" : `it gets ${this.sum(before, after, node)}.`;
    return `${this.name(node)}'s turn, from the newest ranks: ${gets}`;
  }

  limit(step: Step): string {
    const node = this.subject(step);
    return `In the limit, ${this.name(node)} has ${this.sum(step, step, node)}.`;
  }

  moves({ walk }: Step): string {
    if (!walk || this.occasion.hidden) return "Every surfer makes one move.";
    const count = (move: number): string => formatCount(walk.moves.filter((each) => each === move).length);
    const { settings, deadEnds } = this.model;
    const ways = [`${count(MOVES.link)} along a link`, `${count(MOVES.jump)} by a jump`];
    if (deadEnds.length > 0)
      ways.push(
        `${count(MOVES.deadEnd)} ${settings.dangling === "keep" ? "staying at" : "out of"} a dead end`,
      );
    const which = walk.moves.length < settings.surfers ? "the first " : "";
    return `The moves of ${which}${counted(walk.moves.length, "surfer")}: ${listed(ways)}.`;
  }

  visits(step: Step): string {
    const node = this.subject(step);
    const all = this.model.settings.surfers * (step.index + 1);
    const own = formatCount(Math.round(step.ranks[node] * all));
    return `${this.name(node)} has had ${own} of the ${counted(all, "visit")} so far, so its rank is ${this.amount(step.ranks[node])}.`;
  }

  private sum(before: Step, after: Step, node: number): string {
    const { links, deadEnds, jump, rescale } = explainRank(this.model, before.ranks, after.ranks, node);
    const terms = [
      [links.reduce((sum, { value }) => sum + value, 0), "by links"],
      [deadEnds?.value ?? 0, this.model.settings.dangling === "keep" ? "kept" : "from dead ends"],
      [jump.value, "by jumps"],
    ] as const;
    const written = terms
      .filter(([value]) => value > 0)
      .map(([value, how]) => `${this.amount(value)} ${how}`);
    if (written.length === 0) return "nothing";
    const [added, total] = [written.join(" + "), this.amount(after.ranks[node])];
    if (rescale) return `(${added}) ÷ ${threeDigits(rescale.divisor)} = ${total}`;
    return written.length > 1
      ? `${added} = ${total}`
      : `${total}, all of it ${written[0].replace(/^\S+ /, "")}`;
  }

  private subject = ({ ranks }: Step): number => this.occasion.node ?? leaders(ranks, 1)[0];

  private jumpTargets(): string {
    const { teleport } = this.model;
    return this.names([...teleport.keys()].filter((node) => teleport[node] > 0));
  }

  private name = (node: number): string => nameOf(this.run.graph, node, 18);

  private names(nodes: readonly number[]): string {
    const named = nodes.length > 3 ? nodes.slice(0, 2) : nodes;
    const others = named === nodes ? [] : [`${formatCount(nodes.length - named.length)} more`];
    return listed([...named.map(this.name), ...others]);
  }

  private amount = (rank: number): string => threeDigits(rank * this.scale);

  private answer = (rank: number): string => (this.occasion.hidden ? "?" : this.amount(rank));
}
