import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from "react";
import { distance } from "../../../graph/geometry";
import { paint } from "../../../picture/paint";
import { fitted, sceneOf, type Scene } from "../../../picture/scene";
import { currentDoc } from "../../../state/document/document";
import { chooseNode } from "../../../state/document/settings";
import { comparableFigures, figureNow } from "../../../state/runs/figures";
import { useRuns } from "../../../state/runs/runs";
import { point, select } from "../../../state/view/view";
import styles from "./Graph.module.css";
import { GraphText } from "./GraphText";
import { currentLook, currentTime, openSurface, type GraphSize } from "./surface";

interface Props {
  readonly size: GraphSize;
  /** The run at this place among those on screen, set against the others. Without it, the current run. */
  readonly place?: number;
}

/** A graph that can be pointed at and clicked, but not edited. */
export function Picture({ size, place }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const scene = useRef<Scene>(null);
  const textId = useId();
  useEffect(() => {
    if (!canvas.current) return;
    return openSurface(canvas.current, (pen, room) => {
      const figure = place === undefined ? figureNow() : comparableFigures(useRuns.getState().runs).at(place);
      if (!figure) return;
      const places = figure.nodes.map(({ id }) => currentDoc().positions.get(id));
      scene.current = sceneOf(
        figure,
        currentTime(),
        { ...fitted(places, room), ...room, places },
        currentLook(size),
      );
      paint(pen, scene.current);
    }).close;
  }, [place, size]);

  function nodeAt({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent): string | undefined {
    const hit = scene.current?.discs.findIndex((disc) => disc && distance(disc, { x, y }) < disc.radius + 6);
    return scene.current?.figure.nodes[hit ?? -1]?.id;
  }

  return (
    <div className={styles.area}>
      <canvas
        ref={canvas}
        className={styles.still}
        role="img"
        aria-label={place === undefined ? "Graph" : "The graph under this run; its numbers are in the table."}
        aria-describedby={place === undefined ? textId : undefined}
        onMouseMove={(event) => point(nodeAt(event))}
        onMouseLeave={() => point()}
        onClick={(event) => {
          const id = nodeAt(event);
          if (id === undefined) select({});
          else chooseNode(id, event.shiftKey);
        }}
      />
      {place === undefined && <GraphText id={textId} />}
    </div>
  );
}
