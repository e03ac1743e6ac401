import { paintDiscs } from "./paintDiscs";
import { paintLabels } from "./paintLabels";
import { paintLinks, paintTriangles } from "./paintLinks";
import { paintParcels } from "./paintParcels";
import { paintSurfers } from "./paintSurfers";
import type { Pen } from "./pen";
import type { Scene } from "./scene";

/** One frame, from the back to the front. */
export function paint(pen: Pen, scene: Scene): void {
  paintTriangles(pen, scene);
  paintLinks(pen, scene);
  paintDiscs(pen, scene);
  if (scene.figure.run.settings.solver === "surfer") paintSurfers(pen, scene);
  else paintParcels(pen, scene);
  paintLabels(pen, scene);
}
