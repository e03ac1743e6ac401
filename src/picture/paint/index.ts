import type { Pen } from "../pen";
import { placeParcels } from "../routes";
import type { Scene } from "../scene";
import { paintDiscs, paintFlights, paintParcels } from "./discs";
import { paintLabels } from "./labels";
import { paintLinks, paintTriangles } from "./links";
import { paintStores } from "./stores";
import { paintSurfers } from "./surfers";

/** One frame, from the back to the front: nothing hides a label. */
export function paint(pen: Pen, scene: Scene): void {
  const parcels = placeParcels(scene);
  paintTriangles(pen, scene);
  paintLinks(pen, scene);
  paintStores(pen, scene);
  paintFlights(pen, scene, parcels);
  paintDiscs(pen, scene);
  paintSurfers(pen, scene);
  paintParcels(pen, scene, parcels);
  paintLabels(pen, scene, parcels);
}
