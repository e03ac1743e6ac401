// The boxes of the stores that a run uses. They keep to the frame's edge, wherever the graph is panned.
import type { Box } from "../graph/geometry";
import { distanceToBox, onScreen, STORE_BOX, storesAreBelow, stripOf, type Framing } from "./framing";
import type { Disc } from "./paths";
import { LARGEST_RADIUS, type Scale } from "./scale";
import { tallyOf, type Amounts } from "./step/holdings";
import { STORES, type Store } from "./step/ledger";

/** Its radius is that of the most that it comes to hold. */
export interface Tray extends Disc {
  readonly store: Store;
  readonly box: Box;
}

export const STORE_LABELS: Readonly<Record<Store, string>> = {
  pool: "Jumping",
  lost: "Lost",
  added: "Added",
};

export const usesPoolOnly = ({ storePeaks }: Scale): boolean => storePeaks.lost + storePeaks.added === 0;

/** Those that hold rank or have some on its way, each with that amount. */
export function traysInUse(trays: readonly Tray[], amounts: Amounts): (Tray & { amount: number })[] {
  const { jumping: pool, lost, added } = tallyOf(amounts);
  return trays
    .map((tray) => ({ ...tray, amount: { pool, lost, added }[tray.store] }))
    .filter(
      ({ store, amount }) => amount > 0 || amounts.parcels.some(({ transfer }) => transfer.to === store),
    );
}

/** How many nodes lie under the trays, wholly or in part. */
export function countCovered(trays: readonly Tray[], framing: Framing): number {
  const reach = 0.85 * LARGEST_RADIUS * framing.zoom;
  return framing.places.filter(
    (place) => place && trays.some(({ box }) => distanceToBox(onScreen(place, framing), box) < reach),
  ).length;
}

/** In the strip that is kept for them or, if the reader has put a node there, in the freest corner. */
export function traysOf(scale: Scale, framing: Framing, textScale: number): Tray[] {
  const { width, height } = framing;
  const usual = traysInStrip(scale, framing, textScale);
  const mirrored = (across: boolean, down: boolean): Tray[] =>
    usual.map(({ box, x, y, ...tray }) => ({
      ...tray,
      x: across ? width - x : x,
      y: down ? height - y : y,
      box: {
        ...box,
        ...(across && { left: width - box.right, right: width - box.left }),
        ...(down && { top: height - box.bottom, bottom: height - box.top }),
      },
    }));
  return [usual, mirrored(false, true), mirrored(true, false), mirrored(true, true)].reduce((best, each) =>
    countCovered(each, framing) < countCovered(best, framing) ? each : best,
  );
}

function traysInStrip({ areaPerRank, storePeaks }: Scale, framing: Framing, textScale: number): Tray[] {
  const { padding, leastWidth, words, gap } = STORE_BOX;
  const strip = stripOf(framing, framing.zoom, textScale);
  const below = storesAreBelow(framing);
  let reached = below ? 0 : gap;
  return STORES.filter((store) => storePeaks[store] > 0).map((store) => {
    const radius = Math.sqrt(storePeaks[store] * areaPerRank) * framing.zoom;
    const length = below
      ? Math.max(2 * radius + 2 * padding * textScale, leastWidth * textScale)
      : Math.max(2 * radius, 10) + (words + 2) * textScale;
    const box = below
      ? { ...strip, right: strip.right - reached, left: strip.right - reached - length }
      : { ...strip, top: reached, bottom: reached + length };
    reached += length + gap * textScale;
    return { store, box, radius, x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  });
}
