import { useEffect, useRef, type ReactNode } from "react";
import { labelOf, nodeOf } from "../../../../graph/graph";
import { nameOf } from "../../../../picture/names";
import { useRuns } from "../../../../state/runs/runs";
import { byTouch } from "../../../kit/useMedia";
import { useView } from "../../../../state/view/view";
import { openEditor, useEditor } from "./editor";
import styles from "./Graph.module.css";
import { GraphText } from "./GraphText";
import { InPlaceField } from "./InPlaceField";
import type { PictureSize } from "./surface";

/** The graph that one can draw on, pan and zoom. */
export function GraphEditor({ size }: { readonly size: PictureSize }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const board = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const graph = useRuns((runs) => runs.graph);
  const typing = useView((view) => view.typing);
  const pointed = useView((view) => view.pointed);

  useEffect(() => {
    if (!frame.current || !board.current || !canvas.current) return;
    const editor = openEditor(frame.current, board.current, canvas.current, size);
    useEditor.setState({ editor });
    return () => {
      useEditor.setState({ editor: undefined });
      editor.close();
    };
  }, [size]);

  const pointedNode = pointed === undefined ? -1 : nodeOf(graph, pointed);
  const pointedName = pointedNode < 0 ? "" : labelOf(graph, pointedNode);
  return (
    <div className={styles.area}>
      <div
        ref={frame}
        className={styles.frame}
        role="application"
        aria-label="Graph"
        aria-describedby="graph-text"
        tabIndex={0}
      >
        <div ref={board} className={styles.board} />
        <canvas ref={canvas} className={styles.picture} />
      </div>
      <GraphText id="graph-text" />
      {graph.ids.length === 0 && (
        <div className={styles.blank}>
          <p>Double-{byTouch ? "tap" : "click"} anywhere to add a page</p>
          <p className="note">
            {byTouch ? "or open a graph file" : "or drop a graph file here, or paste links such as A>B, B>C"}
          </p>
        </div>
      )}
      {pointedNode >= 0 && nameOf(graph, pointedNode) !== pointedName && (
        <p className={styles.wholeName}>{pointedName}</p>
      )}
      {typing && <InPlaceField onDone={() => frame.current?.focus({ preventScroll: true })} />}
    </div>
  );
}
