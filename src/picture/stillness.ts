// In a crowd only the discs' sizes move within a step, and mostly by less than can be seen. Such a frame is not worth painting.
import { radiusAt, type Scene } from "./scene";
import { amountsAt, type Moment, type Time } from "./step/amounts";
import { FOLLOWED } from "./step/phases";

/** In pixels. */
const UNSEEN = 0.2;

/** No parcel, surfer or number moves in it. */
function showsOnlyDiscs({ figure, selection, pointed, moment }: Scene): boolean {
  const hasFocus = selection.nodes.length > 0 || pointed !== undefined;
  return figure.nodes.length > FOLLOWED.nodes && !figure.run.groups && !hasFocus && !moment.before?.walk;
}

/** Whether a painted scene can stand for this time too. */
export function holdsAt(scene: Scene, time: Time): boolean {
  if (!showsOnlyDiscs(scene)) return false;
  const { figure, moment: painted, zoom } = scene;
  const drawn = figure.nodes.map(({ node }) => node);
  const now = amountsAt(figure.run, time, drawn);
  if (now.before !== painted.before || now.after !== painted.after) return false;
  const radiusNow = radiusAt(figure, now, zoom);
  const amountOf = ({ nodes }: Moment, place: number): number => nodes[place].amount;
  return drawn.every(
    (_, place) =>
      Math.abs(radiusNow(amountOf(now, place)) - scene.radiusOf(amountOf(painted, place))) < UNSEEN,
  );
}
