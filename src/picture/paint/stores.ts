import type { Pen } from "../pen";
import type { Scene } from "../scene";
import { progress, STRETCHES } from "../step/phases";
import { paintHolding } from "./discs";

/** What Added will give comes into being as the step begins. */
const APPEARING = [0, STRETCHES.split[0]] as const;

export function paintStores(pen: Pen, scene: Scene): void {
  const { trays, palette, moment, textScale } = scene;
  for (const tray of trays) {
    pen.box(tray.box, 9 * textScale, { fill: palette.well });
    const alpha = progress(moment.fraction, APPEARING);
    paintHolding(pen, scene, tray, moment.stores[tray.store], scene.colourOf(tray.store), alpha);
  }
}
