// The unrolled steps, given heights: one scale for every bar, ribbon and stub.
import type { Place, Transfer } from "../step/ledger";
import type { FlowBar, FlowColumn } from "./unrolled";

export interface Span {
  readonly top: number;
  readonly height: number;
}

/** Its excess lies under it. */
export interface PlacedBar extends FlowBar, Span {
  readonly excessHeight: number;
}

/** With one end only it is a stub: rank that jumps, or that Added gives to a bar of its own column. */
export interface Ribbon {
  readonly transfer: Transfer;
  readonly leaving?: Span;
  readonly landing?: Span;
}

export interface PlacedColumn extends FlowColumn {
  readonly bars: readonly PlacedBar[];
  readonly ribbons: readonly Ribbon[];
}

/** At most this part of the height goes to the gaps between bars. */
const GAPS = 0.24;
const WIDEST_GAP = 14;

const isStore = ({ owner }: FlowBar): boolean => typeof owner === "string";
const heldIn = (bars: readonly FlowBar[]): number =>
  bars.reduce((all, { amount, excess }) => all + amount + excess, 0);

/** Ribbons meet a bar in the order of their other ends, so that they cross as little as they can. */
const orderOf = (place: Place): number =>
  typeof place === "number" ? place : { pool: 1e9, lost: 2e9, added: 3e9 }[place];

/** The bands hang from the top. Lost, and under it Added, each have a row of their own below them. */
export function placeColumns(columns: readonly FlowColumn[], height: number): PlacedColumn[] {
  const mostIn = (counts: (bar: FlowBar) => boolean): number =>
    Math.max(0, ...columns.map(({ bars }) => heldIn(bars.filter(counts))));
  const inBands = mostIn((bar) => !isStore(bar));
  const [lost, added] = ["lost", "added"].map((store) => mostIn(({ owner }) => owner === store));
  const bandCount = columns[0]?.bars.filter((bar) => !isStore(bar)).length ?? 0;
  const gapCount = bandCount - 1 + Math.sign(lost) + Math.sign(added);
  const gap = Math.min(WIDEST_GAP, (GAPS * height) / Math.max(1, gapCount));
  // A division for each, since what is left of a rank that drains away may have no reciprocal.
  const tall = (amount: number): number =>
    (amount / (inBands + lost + added || 1)) * (height - gap * gapCount);
  const storeTops = { pool: 0, lost: tall(inBands) + gap * bandCount, added: height - tall(added) };

  const placed = columns.map(({ bars }) => {
    let reached = 0;
    return bars.map((bar): PlacedBar => {
      const top = typeof bar.owner === "string" ? storeTops[bar.owner] : reached;
      reached += tall(bar.amount + bar.excess) + gap;
      return { ...bar, top, height: tall(bar.amount), excessHeight: tall(bar.excess) };
    });
  });

  return columns.map((column, place) => {
    const { transfers = [], factor = 1 } = column.onward ?? {};
    function stack(bars: readonly PlacedBar[], end: "from" | "to"): Map<Transfer, Span> {
      const other = end === "from" ? "to" : "from";
      const spans = new Map<Transfer, Span>();
      for (const bar of bars) {
        let { top } = bar;
        const own = transfers.filter(
          (each) => each[end] === bar.owner && (end === "from" || each.kind !== "excess"),
        );
        for (const transfer of own.sort((a, b) => orderOf(a[other]) - orderOf(b[other]))) {
          // Rescaling grows all that a band receives by one factor.
          const span = { top, height: tall(transfer.amount * (end === "to" && !isStore(bar) ? factor : 1)) };
          spans.set(transfer, span);
          top += span.height;
        }
      }
      return spans;
    }
    const [leaving, landing] = [stack(placed[place], "from"), stack(placed[place + 1] ?? [], "to")];
    const ribbons = transfers.map((transfer) => ({
      transfer,
      leaving: leaving.get(transfer),
      landing: landing.get(transfer),
    }));
    return { ...column, bars: placed[place], ribbons };
  });
}
