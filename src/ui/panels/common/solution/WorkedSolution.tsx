import { Fragment, type ReactNode } from "react";
import type { Graph } from "../../../../graph/graph";
import { piecesOf, type Equation, type Solution } from "../../../../study/exact/solution";
import { NodeName } from "../nodes/NodeName";
import styles from "./WorkedSolution.module.css";

interface Props {
  readonly graph: Graph;
  readonly solution: Solution;
}

export function WorkedSolution({ graph, solution: { stages } }: Props): ReactNode {
  return (
    <ol className={styles.stages} aria-label="The equations, solved">
      {stages.map(({ note, equations }, stage) => (
        <li key={stage}>
          <p className={styles.note}>{note}</p>
          {equations.map((equation, line) => (
            <Line key={line} graph={graph} equation={equation} />
          ))}
        </li>
      ))}
    </ol>
  );
}

/** It wraps before an equals sign where it can. */
function Line({ graph, equation }: { readonly graph: Graph; readonly equation: Equation }): ReactNode {
  const [left, ...others] = equation.map((side) =>
    piecesOf([side]).map((piece, place) => (
      <Fragment key={place}>
        {typeof piece === "number" ? <NodeName graph={graph} node={piece} most={14} /> : piece}
      </Fragment>
    )),
  );
  return (
    <p className={styles.equation} translate="no">
      <span>{left}</span>
      <span>
        {others.map((side, place) => (
          <span key={place}> = {side}</span>
        ))}
      </span>
    </p>
  );
}
