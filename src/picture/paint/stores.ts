import type { Pen } from "../pen";
import type { Scene } from "../scene";
import { phasesOf, progress, STRETCHES } from "../step/phases";
import { traysInUse } from "../trays";
import { paintHolding } from "./discs";

export function paintStores(pen: Pen, scene: Scene): void {
  const { figure, trays, palette, moment, textScale } = scene;
  // What Added will give appears as the step begins, and what is Lost is gone when it ends.
  const [, end] = STRETCHES[phasesOf(figure.run).at(-1) ?? "add"];
  const alpha =
    progress(moment.fraction, [0, STRETCHES.split[0]]) - progress(moment.fraction, [end - 0.02, end]);
  for (const tray of traysInUse(trays, moment)) {
    pen.box(tray.box, 9 * textScale, { fill: palette.well });
    paintHolding(pen, scene, tray, moment.stores[tray.store], scene.colourOf(tray.store), alpha);
  }
}
