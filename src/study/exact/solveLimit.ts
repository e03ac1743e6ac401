// The limit, found as on paper: an equation for each node, solved by substitution, in fractions.
import type Fraction from "fraction.js";
import { InputError } from "../../graph/errors";
import { labelOf, type Graph } from "../../graph/graph";
import { formatCount, listed, shortened } from "../../graph/words";
import { isZeroStart } from "../../rank/mixVector";
import { withSettings, type Model } from "../../rank/model";
import { shownRanks } from "../../rank/resolve";
import { solve } from "../../rank/run";
import { ONE, totalOf, ZERO } from "./exactShares";
import { exactRule } from "./exactSteps";
import { writeEquation, type Equation, type Solution, type SolutionStage, type Term } from "./solution";

const MOST_SOLVED_NODES = 6;

/** A factor for each node's rank, and then a constant. */
type Linear = readonly Fraction[];

const isZero = (value: Fraction): boolean => value.n === 0n;
const rankOf = (node: number, factor = ONE): Term => ({ factor: factor.toFraction(), node });
const constant = (value: Fraction): Term => ({ factor: value.toFraction() });
const times = (factor: Fraction, bracket: Term[]): Term => ({ factor: factor.toFraction(), bracket });

/** With each of `known` written in place of its node. */
const termsOf = (sum: Linear, known?: ReadonlyMap<number, Linear>): Term[] =>
  sum.flatMap((factor, node) => {
    if (isZero(factor)) return [];
    if (node === sum.length - 1) return constant(factor);
    const value = known?.get(node);
    return value ? times(factor, termsOf(value)) : rankOf(node, factor);
  });

const substituted = (sum: Linear, known: ReadonlyMap<number, Linear>): Linear =>
  sum.map((own, place) =>
    totalOf([
      known.has(place) ? ZERO : own,
      ...[...known].map(([node, value]) => sum[node].mul(value[place])),
    ]),
  );

/** A side that reads the same as the next is left out. */
function chain(...sides: Term[][]): Equation {
  const texts = sides.map((side) => writeEquation([side], (node) => `x${node}`));
  return sides.filter((_, place) => place === 0 || texts[place] !== texts[place + 1]);
}

const unsolved = (caveat: string, stages: SolutionStage[] = []): Solution => ({ stages, caveat });

export function solveLimit(graph: Graph, model: Model): Solution {
  if (model.nodeCount > MOST_SOLVED_NODES) {
    return unsolved(
      `The equations are solved by hand for up to ${MOST_SOLVED_NODES} nodes, and this graph has ${formatCount(model.nodeCount)}.`,
    );
  }
  if (model.deletion)
    return unsolved(
      "Deleted dead ends are filled in afterwards, so one set of equations does not give these ranks.",
    );
  try {
    return new Substitution(graph, model).solve();
  } catch (error) {
    if (error instanceof InputError) return unsolved(error.message);
    throw error;
  }
}

class Substitution {
  private readonly stages: SolutionStage[] = [];
  /** What each node's rank equals, so far. */
  private sums: Linear[] = [];
  private readonly nodes: number[];
  private readonly total: Fraction;

  constructor(
    private readonly graph: Graph,
    private readonly model: Model,
  ) {
    this.nodes = [...graph.ids.keys()];
    this.total = ONE.mul(model.settings.scale === "n" ? model.nodeCount : 1);
  }

  solve(): Solution {
    const { model, stages } = this;
    const { d, S, teleport } = exactRule(model);
    const keepsTotal = S.every((row) => totalOf(row).equals(1));
    if (model.settings.dangling === "rescale" && !keepsTotal)
      return unsolved(
        "Rescaling divides by a total that is itself unknown, so these equations are not linear.",
      );
    const run = solve(withSettings(model, TO_THE_LIMIT[model.settings.solver]));
    if (run.status === "diverged")
      return unsolved("The ranks grow without limit, so there is nothing to solve for.");

    this.writeDown(d, S, teleport);
    const { done, free } = this.eliminate();
    if (free.length > 1 || (free.length === 1 && !(keepsTotal && d.equals(1)))) {
      const caveat =
        "These equations do not have just one solution, so they cannot give the limit: only the steps can.";
      return unsolved(caveat, stages);
    }
    this.goBack(
      done.toReversed(),
      free.length > 0 ? `Go back, to have each in terms of ${this.names(free)}:` : undefined,
    );
    if (free.length > 0) {
      if (isZeroStart(model.settings.start))
        return unsolved("From a start of zero, with no jumps, every rank stays 0.");
      this.useTotal(free[0]);
    }
    const ranks = this.scaled(this.sums.map((sum) => sum[this.nodes.length]));
    const reached = shownRanks(model.settings, run.ranks);
    const isReached = ranks.every(
      (rank, node) => Math.abs(rank.valueOf() - reached[node]) < 1e-7 * (1 + reached[node]),
    );
    return {
      stages,
      ranks: ranks.map((rank) => rank.toFraction()),
      ...(!isReached && {
        caveat: "A step leaves these ranks as they are, but from this start the steps do not settle on them.",
      }),
    };
  }

  private names(nodes: readonly number[]): string {
    return listed(nodes.map((node) => shortened(labelOf(this.graph, node), 30)));
  }

  private say(note: string, equations: Equation[]): void {
    if (equations.length > 0) this.stages.push({ note, equations });
  }

  private writeDown(d: Fraction, S: Fraction[][], teleport: Fraction[]): void {
    const { nodes, total } = this;
    const brought = nodes.map((target) => [...nodes.map((source) => S[source][target]), ZERO]);
    const jumps = teleport.map((part) => part.mul(total));
    const jumping = ONE.sub(d);
    this.sums = brought.map((sum, node) =>
      sum.map((share) => share.mul(d)).with(-1, jumps[node].mul(jumping)),
    );
    const handing = [...this.model.deadEnds].filter((node) => !S[node].every(isZero));
    const rule = isZero(jumping)
      ? "what its links bring"
      : "d times what its links bring, plus 1 − d times its part of the jumps";
    const deadEnds =
      handing.length > 0
        ? ` What a dead end (${this.names(handing)}) hands on counts as brought by links.`
        : "";
    const written = (node: number): Term[] => {
      const links = termsOf(brought[node]);
      return [
        ...(links.length > 0 ? [times(d, links)] : []),
        ...(isZero(jumps[node].mul(jumping)) ? [] : [times(jumping, [constant(jumps[node])])]),
      ];
    };
    this.say(
      `In the end a step changes nothing, so each page holds ${rule}.${deadEnds}`,
      nodes.map((node) => chain([rankOf(node)], written(node), termsOf(this.sums[node]))),
    );
  }

  /** Takes the shortest equation each time, as a person would. `free` are those whose equations then say nothing. */
  private eliminate(): { done: number[]; free: number[] } {
    const { sums } = this;
    const done: number[] = [];
    const effort = (node: number): number =>
      sums[node].filter((factor) => !isZero(factor)).length + (isZero(sums[node][node]) ? 0 : 0.5);
    for (;;) {
      const left = this.nodes.filter((node) => !done.includes(node));
      const node = left
        .filter((each) => !sums[each][each].equals(1))
        .sort((a, b) => effort(a) - effort(b))
        .at(0);
      if (node === undefined) return { done, free: left };
      done.push(node);
      this.collect(node);
      const users = left.filter((other) => other !== node && !isZero(sums[other][node]));
      this.say(
        `Put ${this.names([node])} into the equation${users.length > 1 ? "s" : ""} for ${this.names(users)}:`,
        users.map((user) => this.put(user, [node])),
      );
    }
  }

  private collect(node: number): void {
    const kept = ONE.sub(this.sums[node][node]);
    if (kept.equals(1)) return;
    const rest = this.sums[node].with(node, ZERO);
    this.sums[node] = rest.map((factor) => factor.div(kept));
    this.say(
      `${this.names([node])} is on both sides. Collect it on the left, and divide by ${kept.toFraction()}:`,
      [
        [[rankOf(node, kept)], termsOf(rest)],
        [[rankOf(node)], termsOf(this.sums[node])],
      ],
    );
  }

  private put(user: number, nodes: readonly number[]): Equation {
    const known = new Map(nodes.map((node) => [node, this.sums[node]]));
    const written = termsOf(this.sums[user], known);
    this.sums[user] = substituted(this.sums[user], known);
    return chain([rankOf(user)], written, termsOf(this.sums[user]));
  }

  /** Each of `order` depends only on those before it, and on what is free. */
  private goBack(order: readonly number[], note = "Go back, and put in what is now known:"): void {
    this.say(
      note,
      order.flatMap((node, place) => {
        const known = order.slice(0, place).filter((other) => !isZero(this.sums[node][other]));
        return known.length > 0 ? [this.put(node, known)] : [];
      }),
    );
  }

  private useTotal(free: number): void {
    const { nodes, sums, total } = this;
    const parts = sums.map((sum) => sum[free]);
    const value = total.div(totalOf(parts));
    this.say(
      `The equation for ${this.names([free])} says nothing new. But no rank is lost, so the total is still ${total.toFraction()}:`,
      [
        chain(
          nodes.map((node) => rankOf(node)),
          sums.flatMap((sum) => termsOf(sum)),
          [rankOf(free, totalOf(parts))],
          [constant(total)],
        ),
        [[rankOf(free)], [constant(value)]],
      ],
    );
    sums[free] = sums[free].with(free, ZERO).with(-1, value);
    this.goBack(
      [free, ...nodes.filter((node) => node !== free)],
      `Put ${this.names([free])} into the others:`,
    );
  }

  private scaled(ranks: Fraction[]): Fraction[] {
    const largest = ranks.reduce((most, rank) => (rank.gt(most) ? rank : most));
    if (this.model.settings.scale !== "max" || isZero(largest)) return ranks;
    this.say(
      `To be shown, each is divided by the largest, ${largest.toFraction()}:`,
      ranks.map((rank, node) => [[rankOf(node, largest.inverse())], [constant(rank.div(largest))]]),
    );
    return ranks.map((rank) => rank.div(largest));
  }
}

const EXACTLY = { tol: 1e-14, "max-steps": 50_000 };

/** Where the steps lead. The surfers only estimate it. */
const TO_THE_LIMIT = {
  power: EXACTLY,
  "gauss-seidel": EXACTLY,
  algebraic: { ...EXACTLY, solver: "power" },
  surfer: { ...EXACTLY, solver: "power" },
} as const;
