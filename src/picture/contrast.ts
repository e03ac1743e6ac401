// What sets one run's picture apart from those beside it.
import { isSpoiltAt, nearestStep, type Run } from "../study/history/run";
import { figureAt, type Figure, type FigureLink } from "./figure";
import { shownFactor } from "./runView";

export interface Contrast {
  /** By `endsOf`: those whose share is not the same in every picture. */
  readonly links: ReadonlySet<string>;
  /** By place: whether its rank is not the same in every picture. */
  readonly ranks: readonly boolean[];
  /** By place: how much more it has than in the first picture, both at its own run's scale. The first has none. */
  readonly gains?: readonly number[];
  /** By place, where the totals differ: its part of its own run's total. The gains are then of these. */
  readonly parts?: readonly number[];
}

/** Relatively, about as much as three digits can show. */
const VISIBLE = 1e-3;

/** Groups' shares move a little with any change of rank. */
const TELLING = 0.05;

const differ = (a: number, b: number): boolean => Math.abs(a - b) > VISIBLE * Math.max(a, b);

/** Ranks out of different totals can be compared only as parts of them. */
export const totalsDiffer = (totals: readonly number[]): boolean =>
  totals.some((total) => differ(total, totals[0]));

export const endsOf = ({ source, target }: FigureLink): string => `${source} ${target}`;

/** All the figures are of the same nodes. */
export function contrastOf(own: Figure, figures: readonly Figure[], step: number): Contrast {
  const ranked = figures.filter(({ run }) => run.steps.length > 0 && !isSpoiltAt(run, step));
  const [ours, ...theirs] = [own, ...ranked].map((figure) => figureAt(figure, nearestStep(figure.run, step)));
  const totalOf = ({ run }: Figure): number => nearestStep(run, step)?.total ?? 0;
  const asParts = totalsDiffer([...ranked.slice(0, 1), own].map(totalOf));
  const ranksOf = (figure: Figure): number[] => {
    const shown = nearestStep(figure.run, step);
    const factor = shown ? shownFactor(own.run, shown, asParts) : 0;
    return figure.nodes.map(({ node }) => (shown?.ranks[node] ?? 0) * factor);
  };
  const sharesDiffer = own.run.groups
    ? (a: number, b: number): boolean => Math.abs(a - b) >= TELLING
    : differ;
  const [mine, all] = [ranksOf(own), ranked.map(ranksOf)];
  return {
    links: new Set(
      ours.links
        .filter(({ source, target, share }) =>
          theirs.some((each) => sharesDiffer(each.linkBetween(source, target)?.share ?? 0, share)),
        )
        .map(endsOf),
    ),
    ranks: mine.map((rank, place) => all.some((each) => differ(each[place], rank))),
    parts: asParts ? mine : undefined,
    gains:
      ranked.indexOf(own) > 0
        ? mine.map((rank, place) => (differ(rank, all[0][place]) ? rank - all[0][place] : 0))
        : undefined,
  };
}

const same = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length &&
  Array.prototype.every.call(a, (value: number, at) => Math.abs(value - b[at]) <= 1e-12);

/** Whether two runs have the same shares and go through the same steps, so that one picture shows both. */
function agree(a: Run, b: Run): boolean {
  if (!a.model || !b.model || !a.ending || !b.ending || a.steps.length !== b.steps.length) return false;
  if (a.settings.scale !== b.settings.scale || a.settings.direction !== b.settings.direction) return false;
  const [ours, theirs] = [a.model.shares, b.model.shares];
  return (
    a.steps.every(({ ranks }, place) => same(ranks, b.steps[place].ranks)) &&
    (["starts", "sources", "values"] as const).every((column) => same(ours[column], theirs[column]))
  );
}

/** The items in groups whose runs agree, in order. */
export function inAgreement<Item extends { readonly run: Run }>(items: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  for (const item of items) {
    const group = groups.find(([first]) => agree(first.run, item.run));
    if (group) group.push(item);
    else groups.push([item]);
  }
  return groups;
}
