// The boxes of the stores that a run uses. They keep to the frame's edge, wherever the graph is panned.
import type { Box } from "../graph/geometry";
import { STORE_BOX, storesAreBelow, stripOf, type Framing } from "./framing";
import type { Disc } from "./paths";
import type { Scale } from "./scale";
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

export function traysOf({ areaPerRank, storePeaks }: Scale, framing: Framing, textScale: number): Tray[] {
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
