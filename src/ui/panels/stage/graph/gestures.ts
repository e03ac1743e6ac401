// The presses and drags that draw a link, which the board never hears of.
import type { Point } from "../../../../graph/graph";
import { point } from "../../../../state/view/view";
import type { Linking } from "./linking";

export const extending = ({ shiftKey, metaKey, ctrlKey }: MouseEvent): boolean =>
  shiftKey || metaKey || ctrlKey;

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
