// Drawing a link: drag from a node's rim, or from anywhere on it with the link tool, to a node.
import { distance } from "../../../../graph/geometry";
import type { Point } from "../../../../graph/graph";
import { angleOf, curveBetween, drawArrow, loopOn, toward } from "../../../../picture/paths";
import type { Pen } from "../../../../picture/pen";
import { LOOP_RADIUS, type Scene } from "../../../../picture/scene";
import { addLink } from "../../../../state/document/edits";
import { point, selectNode, useView } from "../../../../state/view/view";

/** No node is harder to hit than a disc of this radius on screen. */
export const LEAST_HIT_RADIUS = 13;

/** How far the rim reaches inside and outside the disc's edge. */
const RIM = { inside: 6, outside: 12 };
/** Further out than this, a press near a node is more likely meant for its neighbour. */
const LEAST_RIM_ZOOM = 0.35;

interface LinkingHit {
  readonly place: number;
  readonly onRim: boolean;
}

function hitAt({ discs, zoom }: Scene, pointer: Point): LinkingHit | undefined {
  let best: LinkingHit | undefined;
  let least = RIM.outside;
  discs.forEach((disc, place) => {
    const beyond = disc ? distance(disc, pointer) - Math.max(disc.radius, LEAST_HIT_RADIUS) : Infinity;
    if (beyond >= least) return;
    least = beyond;
    best = {
      place,
      onRim: beyond > -RIM.inside && distance(disc ?? pointer, pointer) > 10 && zoom >= LEAST_RIM_ZOOM,
    };
  });
  return best;
}

export class Linking {
  private pointer?: Point;
  /** The id of the node that the link starts from. With the link tool, it stays set after a tap, until the next. */
  private source?: string;
  private pressed = false;
  private leftSource = false;

  constructor(private readonly scene: () => Scene | undefined) {}

  /** The place of the node from which a press at the pointer would start a link. */
  private startAt(scene: Scene, byTouch = false): number | undefined {
    const { tool, picking } = useView.getState();
    const hit = this.pointer && hitAt(scene, this.pointer);
    if (!hit || picking) return undefined;
    // A finger is too wide to tell the rim from the middle.
    return tool === "link" || (hit.onRim && !byTouch) ? hit.place : undefined;
  }

  get active(): boolean {
    return this.pressed;
  }

  get ready(): boolean {
    const scene = this.scene();
    return this.source !== undefined || (scene !== undefined && this.startAt(scene) !== undefined);
  }

  /** Whether the press belongs to this gesture, and so not to the board. */
  press(pointer: Point, byTouch: boolean): boolean {
    const scene = this.scene();
    this.pointer = pointer;
    const place = scene && this.startAt(scene, byTouch);
    if (!scene || place === undefined) {
      this.cancel();
      return false;
    }
    this.leftSource = this.source !== undefined;
    this.source ??= scene.figure.nodes[place].id;
    return (this.pressed = true);
  }

  move(pointer?: Point): void {
    this.pointer = pointer;
    if (this.pressed && this.nodeAtPointer() !== this.source) this.leftSource = true;
  }

  release(extend: boolean): void {
    const { source, leftSource, pressed } = this;
    if (!pressed || source === undefined) return;
    const target = this.nodeAtPointer();
    this.cancel();
    point();
    if (leftSource && target !== undefined) addLink([source, target]);
    if (leftSource) return;
    selectNode(source, extend);
    if (useView.getState().tool === "link") this.source = source;
  }

  cancel(): void {
    this.source = undefined;
    this.pressed = false;
  }

  private nodeAtPointer(): string | undefined {
    const scene = this.scene();
    const hit = scene && this.pointer && hitAt(scene, this.pointer);
    return hit && scene.figure.nodes[hit.place].id;
  }

  paint(pen: Pen, scene: Scene): void {
    const { pointer } = this;
    const { discs, palette, figure, zoom } = scene;
    const ink = { stroke: palette.accent, width: 2.5 };
    const from =
      discs[
        this.source === undefined
          ? (this.startAt(scene) ?? -1)
          : figure.nodes.findIndex(({ id }) => id === this.source)
      ];
    if (!from) return;
    const rim = Math.max(from.radius, LEAST_HIT_RADIUS) + 3;
    pen.disc(from, rim, ink);
    if (!pointer) return;
    const to = discs[hitAt(scene, pointer)?.place ?? -1];
    if (this.source === undefined || (to === from && !this.leftSource)) {
      const handle = toward(from, angleOf(from, pointer), rim);
      pen.disc(handle, 8, { fill: palette.accent, stroke: palette.panel, width: 2 });
      pen.text("+", handle, { size: 13, bold: true, colour: palette.panel });
    } else if (to === from) {
      drawArrow(pen, loopOn(from, angleOf(from, pointer), LOOP_RADIUS * zoom), ink, 12);
    } else {
      drawArrow(pen, curveBetween(from, to ?? { ...pointer, radius: 0 }, 0, 3), ink, 13);
      if (to) pen.disc(to, to.radius + 3, ink);
    }
  }
}
