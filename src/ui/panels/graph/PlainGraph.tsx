import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from "react";
import { distance } from "../../../graph/geometry";
import { paint } from "../../../picture/paint";
import { fitted, sceneOf, type Scene } from "../../../picture/scene";
import { currentDoc } from "../../../state/document/document";
import { figureNow } from "../../../state/runs/figures";
import { point } from "../../../state/view/view";
import { GraphText } from "./GraphText";
import { currentLook, currentTime, openSurface } from "./surface";

const NARROW = 260;

/** The current run with its numbers, on a canvas that takes no wheel, drag or key. */
export function PlainGraph(): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useRef<Scene>(null);
  const textId = useId();
  useEffect(() => {
    if (!canvas.current) return;
    return openSurface(canvas.current, (pen, size) => {
      const figure = figureNow();
      const places = figure.nodes.map(({ id }) => currentDoc().positions.get(id));
      const framing = { ...fitted(places, size), ...size, places };
      const look = { ...currentLook(), textScale: size.width < NARROW ? 0.85 : 1 };
      scene.current = sceneOf(figure, currentTime(), framing, look);
      paint(pen, scene.current);
    }).close;
  }, []);

  function pointAt({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent): void {
    const hit = scene.current?.discs.findIndex((disc) => disc && distance(disc, { x, y }) < disc.radius + 6);
    point(scene.current?.figure.nodes[hit ?? -1]?.id);
  }

  return (
    <>
      <canvas
        ref={canvas}
        role="img"
        aria-label="Graph"
        aria-describedby={textId}
        onMouseMove={pointAt}
        onMouseLeave={() => point()}
      />
      <GraphText id={textId} />
    </>
  );
}
