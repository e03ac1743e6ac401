// A canvas that repaints, at most once a frame, whenever anything that it shows has changed.
import type { Size } from "../../../../graph/geometry";
import type { Pen } from "../../../../picture/pen";
import type { Look, Scene } from "../../../../picture/scene";
import { holdsAt } from "../../../../picture/stillness";
import { useDocState } from "../../../../state/document/document";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { currentTime } from "../../../../state/playhead/time";
import { useDrawn } from "../../../../state/runs/drawn";
import { useRuns } from "../../../../state/runs/runs";
import { useTheme } from "../../../../state/view/preferences";
import { selectedIds, useView } from "../../../../state/view/view";
import { canvasPen } from "../../../kit/canvasPen";
import { currentPalette } from "../../../kit/colours";

export interface Surface {
  readonly repaint: () => void;
  readonly close: () => void;
}

/** Large is for a projector, and small for a figure in an article. */
export type PictureSize = "small" | "normal" | "large";

const textScaleOf = (size: PictureSize): number =>
  ({ small: 0.92, normal: 1, large: Math.max(1, Math.min(innerWidth / 750, innerHeight / 480)) })[size];

export function currentLook(size: PictureSize): Look {
  const view = useView.getState();
  const { selection, pointed, pointedLink, numbersHidden } = view;
  return {
    palette: currentPalette(),
    colours: useDrawn.getState().colours,
    selection: { ...selection, nodes: selectedIds(view) },
    pointed,
    pointedLink,
    textScale: textScaleOf(size),
    ranksHidden: numbersHidden,
  };
}

/** `draw` gives the scene that it painted. */
export function openSurface(
  canvas: HTMLCanvasElement,
  draw: (pen: Pen, size: Size) => Scene | undefined,
): Surface {
  let size: Size = { width: 0, height: 0 };
  let frame: number | undefined;
  let painted: Scene | undefined;

  function paintNow(): void {
    frame = undefined;
    const context = canvas.getContext("2d");
    if (!context || size.width === 0 || size.height === 0) return;
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    context.clearRect(0, 0, size.width, size.height);
    painted = draw(canvasPen(context), size);
  }

  const repaint = (): void => void (frame ??= requestAnimationFrame(paintNow));
  const observer = new ResizeObserver(([{ contentRect }]) => {
    size = { width: contentRect.width, height: contentRect.height };
    paintNow();
  });
  observer.observe(canvas);
  document.fonts.addEventListener("loadingdone", repaint);
  const subscriptions = [
    ...[useDocState, useRuns, useDrawn, useView, useTheme].map((store) => store.subscribe(repaint)),
    usePlayhead.subscribe((now, before) => {
      const playsOn = now.playing && now.step === before.step;
      if (!(playsOn && painted && holdsAt(painted, currentTime(now)))) repaint();
    }),
  ];

  return {
    repaint,
    close() {
      if (frame !== undefined) cancelAnimationFrame(frame);
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", repaint);
      for (const unsubscribe of subscriptions) unsubscribe();
    },
  };
}
