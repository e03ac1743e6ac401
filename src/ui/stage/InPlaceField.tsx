import { useEffect, useRef, type ReactNode } from "react";
import { clamp } from "../../graph/geometry";
import { findLink, labelOf, nodeOf, type Point } from "../../graph/graph";
import { writeNumber } from "../../graph/notation";
import { useDoc } from "../../state/document";
import { renameNode, setWeight } from "../../state/edits";
import { setView, useView } from "../../state/view";
import { TypedField } from "../kit/TypedField";
import { useEditor } from "./editor";
import styles from "./GraphCanvas.module.css";

const HALF = { width: 77, height: 18 };

/** Where the selected node or link is on screen; the middle, if it is not drawn. */
function placeOfSelection(node?: string): Point {
  const scene = useEditor.getState().editor?.scene();
  if (!scene) return { x: HALF.width, y: HALF.height };
  const { discs, figure, links, width, height } = scene;
  const at =
    node === undefined
      ? links.find(({ selected }) => selected)?.path.at(0.5)
      : discs[figure.nodes.findIndex(({ id }) => id === node)];
  return {
    x: clamp(at?.x ?? width / 2, HALF.width, width - HALF.width),
    y: clamp(at?.y ?? height / 2, HALF.height, height - HALF.height),
  };
}

/** Types the selected node's name, or the selected link's weight, where it is drawn. */
export function InPlaceField({ onDone }: { readonly onDone: () => void }): ReactNode {
  const { nodes, links } = useView(({ selection }) => selection);
  const graph = useDoc((doc) => doc.graph);
  const input = useRef<HTMLInputElement>(null);
  const [id, link] = [nodes.at(0), links.at(0)];
  const place = link ? findLink(graph, nodeOf(graph, link[0]), nodeOf(graph, link[1])) : -1;
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  const field =
    id !== undefined
      ? {
          "aria-label": "Name",
          value: labelOf(graph, nodeOf(graph, id)),
          onCommit: (text: string) => renameNode(id, text),
        }
      : link &&
        place >= 0 && {
          "aria-label": "Weight",
          value: writeNumber(graph.weights[place]),
          onCommit: (text: string) => setWeight(link, text),
        };
  if (!field) return null;
  const { x, y } = placeOfSelection(id);
  return (
    <div className={styles.field} style={{ left: x, top: y }}>
      <TypedField
        ref={input}
        {...field}
        onDone={() => {
          setView({ typing: false });
          // Once the field is gone: taking the focus from it now would count as leaving it, which commits.
          setTimeout(() => document.activeElement === document.body && onDone());
        }}
      />
    </div>
  );
}
