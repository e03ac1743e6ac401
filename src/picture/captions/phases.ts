// What each phase does to one page, read from the step's transfers.
import { counted } from "../../graph/words";
import { formatAmount } from "../amount";
import { flowsBetweenCoCited } from "../figure";
import { formatPercent } from "../numbers";
import { amountOf, type Ledger, type Transfer, type TransferKind } from "../step/ledger";
import type { PhaseName } from "../step/phases";
import { inList, say, sentences, type Narrator, type Words } from "./narrator";

const MOST_TERMS = 4;

const areEven = (transfers: readonly Transfer[]): boolean =>
  transfers.every(({ amount }) => Math.abs(amount - transfers[0].amount) <= 1e-9 * amount);

const largestFirst = (transfers: readonly Transfer[]): Transfer[] =>
  transfers.toSorted((a, b) => b.amount - a.amount);

/** The page that has the most to show: one that several others give to, and that holds much. */
export function tellingNode({ transfers }: Ledger, before: Float64Array): number {
  const scores = Array.from(before, (rank, node) => {
    const received = transfers.filter(({ kind, to }) => kind === "link" && to === node);
    const gives = transfers.some(({ kind, from }) => kind === "link" && from === node);
    return (rank + amountOf(received)) * (received.length > 1 ? 2 : 1) * (gives ? 2 : 1);
  });
  return scores.indexOf(Math.max(...scores));
}

export function phaseCaption(
  narrator: Narrator,
  phase: PhaseName,
  { transfers, factor }: Ledger,
  before: Float64Array,
  node: number,
): Words {
  const { name, amount, known, model, unit, deadEnds, deleted } = narrator;
  const { d } = model.settings;
  const of = (kind: TransferKind, end?: "from" | "to", at = node): Transfer[] =>
    transfers.filter((each) => each.kind === kind && (!end || each[end] === at));
  const sources = (kind: TransferKind): number[] => of(kind).map(({ from }) => Number(from));

  /** "0.084 from A", "0.167 from B", the smallest gathered into one. */
  function items(all: readonly Transfer[], word: string, end: "from" | "to", self?: number): Words[] {
    const named = all.length > 3 ? largestFirst(all).slice(0, 2) : all;
    const others = all.filter((each) => !named.includes(each));
    return [
      ...named.map(
        (each) =>
          say`${amount(each.amount)} ${word} ${each[end] === self ? "itself" : name(Number(each[end]))}`,
      ),
      ...(others.length > 0
        ? [say`${amount(amountOf(others))} ${word} ${counted(others.length, "other")}`]
        : []),
    ];
  }

  function cutOf(page: number): Words {
    const [links, jumps, kept, lost] = (["link", "jump", "keep", "leak"] as const).map((kind) =>
      of(kind, "from", page),
    );
    if (deleted.includes(page)) return say`${name(page)} is deleted, so its rank is set aside.`;
    if (before[page] === 0) return say`${name(page)} has nothing to hand on.`;
    if (deadEnds.includes(page)) {
      const plight = !flowsBetweenCoCited(model.settings)
        ? "is a dead end"
        : `has no links ${model.settings.direction === "reverse" ? "out" : "in"}`;
      if (kept.length + lost.length === 0) return say`${name(page)} ${plight}, so all of its rank jumps.`;
      const fate = kept.length > 0 ? "keeps" : "loses";
      return say`${name(page)} ${plight}, so it ${fate} ${amount(amountOf([...kept, ...lost]))}.`;
    }
    const isPage = unit === "page";
    const jumpsAsUsual = isPage || Math.abs(amountOf(jumps) - (1 - d) * before[page]) < 1e-9 * before[page];
    const forLinks =
      isPage && links.length > 1 && areEven(links)
        ? [say`${amount(links[0].amount)} for each link`]
        : items(links, "for", "to", page);
    const parts = [
      ...forLinks,
      ...kept.map((each) => say`${amount(each.amount)} that its dead ends keep`),
      ...lost.map((each) => say`${amount(each.amount)} that no link takes`),
      ...jumps.map(
        (each) =>
          say`${amount(each.amount)} to jump (${jumpsAsUsual ? `1 − d = ${formatPercent(1 - d)}` : "a dead end's rank all jumps"})`,
      ),
    ];
    const [excess] = of("excess", "to", page);
    const whole = say`its ${known(before[page])}`;
    if (excess)
      return say`${isPage ? say`${name(page)}'s shares` : say`In ${name(page)}, some pages' shares`} total more than 1, so ${whole} needs ${amount(excess.amount)} from Added to make ${inList(parts)}.`;
    if (isPage && parts.length === 1 && links.length === 1)
      return say`${name(page)} has one link, so all of ${whole} goes to ${links[0].to === page ? "itself" : name(Number(links[0].to))}.`;
    return say`${name(page)} cuts ${whole} into ${inList(parts)}.`;
  }

  const captions: Record<PhaseName, () => Words> = {
    split() {
      const page = before[node] > 0 ? node : before.indexOf(Math.max(...before));
      if (before[page] === 0) return say`No ${unit} has any rank to hand on.`;
      const deadEnd = [...deadEnds, ...deleted].find((other) => before[other] > 0);
      return sentences(
        cutOf(page),
        deadEnd !== undefined && !deadEnds.includes(page) && deadEnd !== page && cutOf(deadEnd),
      );
    },
    follow() {
      const [received, lost] = [of("link", "to"), of("leak")];
      return sentences(
        received.length > 0
          ? say`${name(node)} gets ${inList(items(received, "from", "from", node))}.`
          : say`${name(node)} gets nothing by links.`,
        lost.length > 0
          ? say`From ${narrator.names(sources("leak"))}, ${amount(amountOf(lost))} that no link takes falls into Lost.`
          : say`${of("jump").length > 0 ? "Grey parts gather to jump. " : ""}A dashed ring shows what a ${unit} had.`,
      );
    },
    jump() {
      const payouts = of("payout");
      const [topUp, surplus] = [amountOf(of("topUp")), amountOf(of("surplus"))];
      const [pool, paid] = [amount(amountOf(of("jump"))), amount(amountOf(payouts))];
      if (payouts.length === 0) return say`No rank jumps in this step.`;
      const targets = payouts.map(({ to }) => Number(to));
      const among = payouts.length > 3 ? counted(payouts.length, unit) : narrator.names(targets);
      const shared =
        payouts.length === 1
          ? say`all lands on ${name(targets[0])}`
          : areEven(payouts)
            ? say`is shared among ${among}: ${amount(payouts[0].amount)} each`
            : say`is shared out: ${inList(items(payouts, "to", "to"))}`;
      if (topUp + surplus === 0) return say`The ${paid} that jumps ${shared}.`;
      const evened = topUp > 0 ? `${amount(topUp)} comes from Added` : `${amount(surplus)} goes to Lost`;
      return say`Jumps always bring ${paid}, but ${pool} jumped, so ${evened}. The ${paid} ${shared}.`;
    },
    add() {
      if (deleted.includes(node)) return say`${name(node)} is deleted, and is filled in last.`;
      const links = of("link", "to");
      const byLinks =
        links.length > MOST_TERMS
          ? [[amountOf(links), "by links"] as const]
          : links.map((each) => [each.amount] as const);
      const terms = [
        ...byLinks,
        ...of("keep", "to").map((each) => [each.amount, "kept"] as const),
        ...of("payout", "to").map((each) => [each.amount] as const),
      ];
      return say`${name(node)} = ${narrator.sum(terms)}.`;
    },
    rescale: () =>
      !transfers.some(({ to, kind }) => typeof to === "number" && kind !== "excess")
        ? say`No rank is left to rescale.`
        : say`The total has come to ${amount(1 / factor)}, so every ${unit} is multiplied by ${narrator.hidden ? "?" : formatAmount(factor)} to make it ${known(1)} again.`,
    fill() {
      const fills = of("fill");
      if (fills.length === 0) return say`The deleted pages get nothing.`;
      return say`Deleted pages are filled in from those that link to them, undamped: ${inList(items(fills, "for", "to"))}. It comes on top of the total.`;
    },
  };
  return captions[phase]();
}
