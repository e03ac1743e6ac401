// What presses, drags and taps on the board mean.
import type { Core, EventObject } from "cytoscape";
import { distance } from "../../../graph/geometry";
import type { Point } from "../../../graph/graph";
import { sameLink, type LinkIds } from "../../../picture/selection";
import { addNode } from "../../../state/document/edits";
import { chooseNode } from "../../../state/document/settings";
import { point, select, setView, useView } from "../../../state/view/view";
import { linkIdsOf, nodeIdOf } from "./board";
import type { Linking } from "./linking";

const DOUBLE_TAP = { ms: 450, pixels: 16 };

const extending = ({ shiftKey, metaKey, ctrlKey }: MouseEvent): boolean => shiftKey || metaKey || ctrlKey;

function selectLink(link: LinkIds, extend: boolean): void {
  const { nodes, links } = useView.getState().selection;
  const others = links.filter((other) => !sameLink(other, link));
  select(
    extend ? { nodes, links: others.length < links.length ? others : [...links, link] } : { links: [link] },
  );
}

export function listenForTaps(board: Core): void {
  let last: { time: number; at: Point } | undefined;
  board.on("tap", ({ target, position, renderedPosition, originalEvent }: EventObject) => {
    const { tool, picking, mode } = useView.getState();
    const time = originalEvent.timeStamp;
    const twice =
      last !== undefined &&
      time - last.time < DOUBLE_TAP.ms &&
      distance(last.at, renderedPosition) < DOUBLE_TAP.pixels;
    last = twice ? undefined : { time, at: renderedPosition };
    const edits = twice && mode !== "embed";

    if (target === board) {
      if (tool === "node" ? !twice : edits) addNode(position);
      else if (!extending(originalEvent)) select({});
    } else {
      if (target.isNode()) chooseNode(nodeIdOf(target), extending(originalEvent));
      else selectLink(linkIdsOf(target), extending(originalEvent));
      if (edits && !picking && tool !== "node" && !extending(originalEvent)) setView({ typing: "value" });
    }
  });

  // The end of a box is announced before the elements in it.
  const boxed: cytoscape.SingularElementArgument[] = [];
  board.on("box", ({ target }) => boxed.push(target));
  board.on("boxend", () =>
    queueMicrotask(() => {
      const found = boxed.splice(0);
      const nodes = found.filter((each) => each.isNode()).map(nodeIdOf);
      select({ nodes, links: nodes.length > 0 ? [] : found.map(linkIdsOf) });
    }),
  );

  board.on("mouseover", "node", ({ target }) => point(nodeIdOf(target)));
  board.on("mouseover", "edge", ({ target }) => point(undefined, linkIdsOf(target)));
  board.on("mouseout", "node, edge", () => point());
}

/** `frame` holds the board. It hears each press first, and keeps from the board those that draw a link. */
export function listenForLinking(
  frame: HTMLElement,
  linking: Linking,
  changed: () => void,
  signal: AbortSignal,
): void {
  const options = { capture: true, signal };
  const pointerOf = ({ clientX, clientY }: PointerEvent): Point => {
    const { left, top } = frame.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const listen = (
    type: "pointerdown" | "pointermove" | "pointerup" | "pointerleave" | "pointercancel",
    act: (event: PointerEvent) => void,
  ): void =>
    frame.addEventListener(
      type,
      (event) => {
        act(event);
        changed();
      },
      options,
    );

  listen("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) linking.cancel();
    else if (linking.press(pointerOf(event), event.pointerType === "touch"))
      frame.setPointerCapture(event.pointerId);
  });
  listen("pointermove", (event) =>
    linking.move(event.buttons && !linking.active ? undefined : pointerOf(event)),
  );
  listen("pointerup", (event) => {
    linking.release(extending(event));
    if (event.pointerType === "touch") linking.move();
  });
  listen("pointercancel", () => linking.cancel());
  listen("pointerleave", (event) => {
    if (event.target !== frame) return;
    linking.move();
    point();
  });
  for (const type of ["mousedown", "touchstart"]) {
    frame.addEventListener(
      type,
      (event) => {
        if (!linking.active) return;
        event.stopPropagation();
        event.preventDefault();
      },
      { ...options, passive: false },
    );
  }
}
