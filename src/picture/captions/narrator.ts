// The words that all captions are made of.
import { formatCount } from "../../graph/words";
import type { Model } from "../../rank/model";
import type { Run } from "../../study/history/run";
import { formatAmount } from "../amount";
import { nameOf } from "../names";

/** A node's name, which the page sets in the node's colour, or without an id a run's. */
export interface Mention {
  readonly id?: string;
  readonly name: string;
}

export type Words = readonly (string | Mention)[];

/** A template whose values may be names, or other words. */
export function say(texts: TemplateStringsArray, ...values: (string | Mention | Words)[]): Words {
  return texts.flatMap((text, place) => [text, values[place] ?? []].flat());
}

export const plainText = (words: Words): string =>
  words.map((word) => (typeof word === "string" ? word : word.name)).join("");

const joined = (parts: readonly Words[], by: string): Words =>
  parts.filter((part) => part.length > 0).flatMap((part, place) => (place > 0 ? [by, ...part] : part));

export const sentences = (...parts: (Words | false | undefined)[]): Words =>
  joined(
    parts.map((part) => part || []),
    " ",
  );

/** "A", "A and B", "A, B and C". */
export const inList = (parts: readonly Words[]): Words =>
  joined([joined(parts.slice(0, -1), ", "), ...parts.slice(-1)], " and ");

export class Narrator {
  constructor(
    readonly run: Run,
    readonly model: Model,
    private readonly scale: number,
    /** Amounts are withheld. */
    readonly hidden = false,
  ) {}

  /** What a disc stands for. */
  get unit(): "page" | "group" {
    return this.run.groups ? "group" : "page";
  }

  /** A group is neither, whatever its pages are. */
  get deadEnds(): readonly number[] {
    return this.run.groups ? [] : [...this.model.deadEnds];
  }

  get deleted(): readonly number[] {
    return this.run.groups ? [] : [...(this.model.deletion?.order ?? [])];
  }

  name = (node: number): Mention => ({
    id: this.run.graph.ids[node],
    name: nameOf(this.run.graph, node, 18),
  });

  names(nodes: readonly number[]): Words {
    const named = nodes.length > 3 ? nodes.slice(0, 2) : nodes;
    const others = named === nodes ? [] : [[`${formatCount(nodes.length - named.length)} more`]];
    return inList([...named.map((node) => [this.name(node)]), ...others]);
  }

  /** One that is there for all to see. */
  known = (rank: number): string => formatAmount(rank * this.scale);

  /** One that has to be worked out. */
  amount = (rank: number): string => (this.hidden ? "?" : this.known(rank));

  /** "0.084 + 0.167 = 0.251", with "≈" where the rounded terms do not come to the rounded sum. */
  sum(terms: readonly (readonly [amount: number, after?: string])[]): string {
    const written = terms.map(([amount, after]) => [this.amount(amount), after].filter(Boolean).join(" "));
    if (terms.length < 2) return written[0] ?? this.amount(0);
    const total = this.amount(terms.reduce((all, [amount]) => all + amount, 0));
    const added = written.reduce((all, term) => all + parseFloat(term), 0);
    return `${written.join(" + ")} ${Math.abs(added - Number(total)) > 1e-9 * added ? "≈" : "="} ${total}`;
  }
}
