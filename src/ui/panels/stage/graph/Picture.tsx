import { useEffect, useId, useRef, type MouseEvent, type ReactNode } from "react";
import { contrastOf } from "../../../../picture/contrast";
import { fitted } from "../../../../picture/framing";
import { hitIn, type Hit } from "../../../../picture/hit";
import { paint } from "../../../../picture/paint";
import { sceneOf, extentOf, type Scene } from "../../../../picture/scene";
import { isFollowable } from "../../../../picture/step/phases";
import { usesPoolOnly } from "../../../../picture/trays";
import { chooseNode } from "../../../../state/document/settings";
import { usePlayhead } from "../../../../state/playhead/playhead";
import { currentTime } from "../../../../state/playhead/time";
import { comparableFigures, figureNow, placesOf } from "../../../../state/runs/figures";
import { useRuns } from "../../../../state/runs/runs";
import { point, select } from "../../../../state/view/view";
import styles from "./Graph.module.css";
import { GraphText } from "./GraphText";
import { currentLook, openSurface, type PictureSize } from "./surface";

interface Props {
  readonly size: PictureSize;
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
      const figures = place === undefined ? [figureNow()] : comparableFigures(useRuns.getState().runs);
      const figure = figures.at(place ?? 0);
      if (!figure) return undefined;
      const places = placesOf(figure);
      const { step, atEnd, extraStep } = usePlayhead.getState();
      const contrast = place === undefined ? undefined : contrastOf(figure, figures, step);
      // At its end a comparison is about the ranks alone, and they get all of the room.
      const withoutStores = contrast !== undefined && atEnd && !extraStep;
      const look = { ...currentLook(size), contrast };
      const fit = {
        textScale: look.textScale,
        stores: isFollowable(figure.run) && !withoutStores,
        poolOnly: figures.every(usesPoolOnly),
      };
      const viewport = fitted(extentOf(figure, places), room, fit);
      scene.current = sceneOf(figure, currentTime(), { ...viewport, ...room, places }, look);
      paint(pen, scene.current);
      return scene.current;
    }).close;
  }, [place, size]);

  const hitAt = ({ nativeEvent: { offsetX: x, offsetY: y } }: MouseEvent): Hit =>
    scene.current ? hitIn(scene.current, { x, y }) : {};

  return (
    <div className={styles.area}>
      <canvas
        ref={canvas}
        className={styles.still}
        role="img"
        aria-label={place === undefined ? "Graph" : "The graph under this run; its numbers are in the table."}
        aria-describedby={place === undefined ? textId : undefined}
        onMouseMove={(event) => {
          const { node, link } = hitAt(event);
          point(node, link);
        }}
        onMouseLeave={() => point()}
        onClick={(event) => {
          const { node, link } = hitAt(event);
          if (node === undefined) select(link && !scene.current?.figure.run.groups ? { links: [link] } : {});
          else chooseNode(node, event.shiftKey);
        }}
      />
      {place === undefined && <GraphText id={textId} />}
    </div>
  );
}
