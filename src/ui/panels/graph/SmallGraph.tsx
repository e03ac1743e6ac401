import { useEffect, useRef, type MouseEvent, type ReactNode } from "react";
import { distance } from "../../../graph/geometry";
import { paint } from "../../../picture/paint";
import { fitted, sceneOf, type Scene } from "../../../picture/scene";
import { currentDoc } from "../../../state/document/document";
import { chooseNode } from "../../../state/document/settings";
import { comparableFigures } from "../../../state/runs/figures";
import { useRuns } from "../../../state/runs/runs";
import { point, select } from "../../../state/view/view";
import { currentLook, currentTime, openSurface } from "./surface";

/** The run at this place among those on screen. It can be pointed at, but not edited. */
export function SmallGraph({ place }: { readonly place: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useRef<Scene>(null);
  useEffect(() => {
    if (!canvas.current) return;
    return openSurface(canvas.current, (pen, size) => {
      const figure = comparableFigures(useRuns.getState().runs).at(place);
      if (!figure) return;
      const places = figure.nodes.map(({ id }) => currentDoc().positions.get(id));
      const look = currentLook();
      const framing = { ...fitted(places, size), ...size, places };
      scene.current = sceneOf(figure, currentTime(), framing, {
        ...look,
        numbers: "none",
        textScale: 0.85 * look.textScale,
      });
      paint(pen, scene.current);
    }).close;
  }, [place]);

  function nodeAt({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent): string | undefined {
    const hit = scene.current?.discs.findIndex((disc) => disc && distance(disc, { x, y }) < disc.radius + 6);
    return scene.current?.figure.nodes[hit ?? -1]?.id;
  }

  return (
    <canvas
      ref={canvas}
      role="img"
      aria-label="The graph under this run; its numbers are in the table."
      onMouseMove={(event) => point(nodeAt(event))}
      onMouseLeave={() => point()}
      onClick={(event) => {
        const id = nodeAt(event);
        if (id === undefined) select({});
        else chooseNode(id, event.shiftKey);
      }}
    />
  );
}
