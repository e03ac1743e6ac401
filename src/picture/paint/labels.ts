// All the words of a frame. A label that finds no room is left out, the least important first.
import { formatAmount } from "../amount";
import { inkOn } from "../palette";
import type { Pen } from "../pen";
import type { PlacedParcel } from "../routes";
import type { Scene } from "../scene";
import { tintOf } from "../step/holdings";
import { STORE_LABELS, traysInUse } from "../trays";
import { labelNodes } from "./nodeLabels";
import { labelShares } from "./shareLabels";
import { boxOf, COMPASS, Typesetter, type LabelLine } from "./typesetter";

/** With more parcels than this, only those that have room inside are labelled. */
const FEW_PARCELS = 16;

export function paintLabels(pen: Pen, scene: Scene, parcels: readonly PlacedParcel[]): void {
  const typesetter = new Typesetter(pen, scene);
  labelStores(typesetter, scene);
  labelNodes(typesetter, scene);
  if (!scene.ranksHidden) labelParcels(typesetter, scene, parcels);
  if (!parcels.some(({ parcel }) => parcel.transfer.kind === "link") || scene.moment.manner === "ease")
    labelShares(typesetter, scene, parcels);
}

function labelStores(
  typesetter: Typesetter,
  { trays, moment, palette, textScale, ranksHidden }: Scene,
): void {
  const size = 11.5 * textScale;
  for (const { store, box, x, amount } of traysInUse(trays, moment)) {
    const [colour, halo] = [palette.ink, palette.well];
    typesetter.write([[[STORE_LABELS[store], { size, bold: true, colour, halo }]]], {
      x,
      y: box.top + 0.95 * size,
    });
    if (ranksHidden || amount === 0) continue;
    const text = formatAmount(amount * moment.scale);
    typesetter.write([[[text, { size, colour, halo }]]], { x, y: box.bottom - 0.9 * size });
  }
}

function labelParcels(typesetter: Typesetter, scene: Scene, parcels: readonly PlacedParcel[]): void {
  const { moment, palette, textScale, discs } = scene;
  const size = 11.5 * textScale;
  // While a parcel leaves or lands, its amount changes too quickly to be read.
  const whole = parcels.filter(({ parcel }) => parcel.amount === parcel.transfer.amount);
  const unlabelled = whole.filter((each) => {
    const colour = inkOn(scene.colourOf(tintOf(each.parcel.transfer)));
    const lines: LabelLine[] = [
      [[formatAmount(each.parcel.amount * moment.scale), { size, bold: true, colour }]],
    ];
    const covering = parcels.filter(({ radius }) => radius <= each.radius).filter((other) => other !== each);
    return (
      typesetter.widthOf(lines) > 1.9 * each.radius || !typesetter.tryAt(lines, [[each]], covering.map(boxOf))
    );
  });
  if (parcels.length > FEW_PARCELS) return;
  const obstacles = [...parcels, ...discs.filter((disc) => disc !== undefined)].map(boxOf);
  for (const each of unlabelled) {
    const lettering = { size: size - 0.5, colour: palette.ink, halo: palette.panel };
    const anchors = COMPASS.slice(0, 4).map(
      (out) =>
        [{ x: each.x + out.x * (each.radius + 1), y: each.y + out.y * (each.radius + 1) }, out] as const,
    );
    typesetter.tryAt([[[formatAmount(each.parcel.amount * moment.scale), lettering]]], anchors, obstacles);
  }
}
