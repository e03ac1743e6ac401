import { useEffect, useRef, type ComponentProps, type ReactNode } from "react";
import { clamp } from "../../../../graph/geometry";
import { findLink, labelOf, nodeOf, type Graph, type Point } from "../../../../graph/graph";
import { writeNumber } from "../../../../graph/notation";
import { useDoc } from "../../../../state/document/document";
import { renameNode, setWeight } from "../../../../state/document/edits";
import { setView, useView, type View } from "../../../../state/view/view";
import { TypedField } from "../../../kit/TypedField";
import { useEditor } from "./editor";
import styles from "./Graph.module.css";
import { LinkToField } from "./LinkToField";

const HALF = { width: 97, height: 18 };
/** The room that it needs below its middle. */
const [FIELD, WITH_LIST] = [18, 190];

/** Where the selected node or link is on screen; the middle, if it is not drawn. */
function placeOfSelection(node: string | undefined, below: number): Point {
  const scene = useEditor.getState().editor?.scene();
  if (!scene) return { x: HALF.width, y: HALF.height };
  const { discs, figure, links, width, height } = scene;
  const at =
    node === undefined
      ? links.find(({ selected }) => selected)?.path.at(0.5)
      : discs[figure.nodes.findIndex(({ id }) => id === node)];
  return {
    x: clamp(at?.x ?? width / 2, HALF.width, width - HALF.width),
    y: clamp(at?.y ?? height / 2, HALF.height, Math.max(HALF.height, height - below)),
  };
}

type Field = ComponentProps<typeof TypedField>;

function fieldFor(graph: Graph, { selection }: View): Field | undefined {
  const [id, link] = [selection.nodes.at(0), selection.links.at(0)];
  if (id !== undefined) {
    return {
      "aria-label": "Name",
      value: labelOf(graph, nodeOf(graph, id)),
      onCommit: (text) => renameNode(id, text),
    };
  }
  const place = link ? findLink(graph, nodeOf(graph, link[0]), nodeOf(graph, link[1])) : -1;
  if (!link || place < 0) return undefined;
  return {
    "aria-label": "Weight",
    value: writeNumber(graph.weights[place]),
    onCommit: (text) => setWeight(link, text),
  };
}

/** A text field over the selected node or link. */
export function InPlaceField({ onDone }: { readonly onDone: () => void }): ReactNode {
  const view = useView();
  const graph = useDoc((doc) => doc.graph);
  const field = fieldFor(graph, view);
  const source = view.typing === "target" ? view.selection.nodes.at(0) : undefined;
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  if (!field) return null;

  function finish(): void {
    setView({ typing: undefined });
    // Once the field is gone: taking the focus from it now would count as leaving it, which commits.
    setTimeout(() => document.activeElement === document.body && onDone());
  }

  const { x, y } = placeOfSelection(view.selection.nodes.at(0), source === undefined ? FIELD : WITH_LIST);
  return (
    <div className={styles.field} style={{ left: x, top: y }}>
      {source === undefined ? (
        <TypedField ref={input} {...field} onDone={finish} />
      ) : (
        <LinkToField ref={input} graph={graph} source={source} onDone={finish} />
      )}
    </div>
  );
}
