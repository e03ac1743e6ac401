// What the Flow chart says of its parts.
import { formatCount } from "../../../../graph/words";
import { formatAmount } from "../../../../picture/amount";
import type { Place, Transfer, TransferKind } from "../../../../picture/step/ledger";
import { STORE_LABELS } from "../../../../picture/trays";
import type { FlowColumn } from "../../../../picture/unrolled/unrolled";
import type { BandLook } from "./useBands";

const STORE_COLOURS = { pool: "var(--control-border)", lost: "var(--bad)", added: "var(--ink)" };

export const lookOf = (looks: readonly BandLook[], place: Place): BandLook =>
  typeof place === "number" ? looks[place] : { label: STORE_LABELS[place], colour: STORE_COLOURS[place] };

const TRANSFER_WORDS: Record<TransferKind, (from: string, to: string) => string> = {
  link: (from, to) => `${from} → ${to}`,
  keep: (from) => `stays at ${from}`,
  jump: (from) => `jumps from ${from}`,
  payout: (_, to) => `lands on ${to}`,
  leak: (from) => `lost from ${from}`,
  excess: (_, to) => `added at ${to}`,
  topUp: () => "added to the jumps",
  surplus: () => "lost from the jumps",
  fill: (_, to) => `filled in at ${to}`,
};

export const describeTransfer = (looks: readonly BandLook[], { kind, from, to }: Transfer): string =>
  TRANSFER_WORDS[kind](lookOf(looks, from).label, lookOf(looks, to).label);

export const stepName = (step: number, direct: boolean): string =>
  direct ? ["the limit", "one more step"][step] : `step ${formatCount(step)}`;

/** For those who cannot see the chart. */
export const describeColumns = (
  looks: readonly BandLook[],
  columns: readonly FlowColumn[],
  direct: boolean,
): string =>
  columns
    .map(({ step, bars, scale }) => {
      const held = bars.map(
        ({ owner, amount }) => `${lookOf(looks, owner).label} ${formatAmount(amount * scale)}`,
      );
      return `At ${stepName(step, direct)}: ${held.join(", ")}.`;
    })
    .join(" ");
