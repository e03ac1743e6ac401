import { useId, type KeyboardEvent, type ReactNode } from "react";
import { labelOf, type Graph } from "../../../graph/graph";
import { readCells, writeCells } from "../../../study/marking/matrix";
import type { Verdict } from "../../../study/marking/question";
import { NodeName } from "../common/nodes/NodeName";
import styles from "./Question.module.css";

const MOST_LETTERS = 7;

interface FrameProps {
  readonly graph: Graph;
  readonly label: string;
  readonly cell: (target: number, source: number) => ReactNode;
}

/** A column for each page that gives, and a row for each that receives. */
export function MatrixFrame({ graph, label, cell }: FrameProps): ReactNode {
  const nodes = [...graph.ids.keys()];
  const heading = (node: number, scope: "row" | "col"): ReactNode => (
    <th key={node} scope={scope} title={labelOf(graph, node)}>
      <NodeName graph={graph} node={node} most={MOST_LETTERS} />
    </th>
  );
  return (
    <table className={styles.matrix} aria-label={label} data-crowded={nodes.length > 5}>
      <thead>
        <tr>
          <td className={styles.corner}>
            <span>from →</span>
            <span>to ↓</span>
          </td>
          {nodes.map((node) => heading(node, "col"))}
        </tr>
      </thead>
      <tbody>
        {nodes.map((target) => (
          <tr key={target}>
            {heading(target, "row")}
            {nodes.map((source) => (
              <td key={source} translate="no">
                {cell(target, source)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  readonly graph: Graph;
  readonly given: string;
  readonly wrongCells: Verdict["wrongCells"];
  readonly onChange: (given: string, row: number, column: number) => void;
}

/** The cells of a matrix to fill in. The up and down keys move along a column, which is how it is worked. */
export function MatrixGrid({ graph, given, wrongCells, onChange }: Props): ReactNode {
  const id = useId();
  const typed = readCells(given);
  const cells = graph.ids.map((_, row) => graph.ids.map((_, column) => typed[row]?.[column] ?? ""));

  function move(event: KeyboardEvent, row: number, column: number): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by === undefined) return;
    event.preventDefault();
    document.getElementById(`${id} ${row + by} ${column}`)?.focus();
  }

  return (
    <MatrixFrame
      graph={graph}
      label="Your answer"
      cell={(row, column) => (
        <input
          id={`${id} ${row} ${column}`}
          type="text"
          aria-label={`From ${labelOf(graph, column)} to ${labelOf(graph, row)}`}
          aria-invalid={wrongCells?.some((cell) => cell[0] === row && cell[1] === column)}
          placeholder="0"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          maxLength={12}
          value={cells[row][column]}
          onKeyDown={(event) => move(event, row, column)}
          onChange={({ target }) =>
            onChange(writeCells(cells.with(row, cells[row].with(column, target.value))), row, column)
          }
        />
      )}
    />
  );
}
