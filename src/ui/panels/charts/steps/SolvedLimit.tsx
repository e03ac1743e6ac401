import type { ReactNode } from "react";
import { formatRank } from "../../../../picture/numbers";
import { parseNumber } from "../../../../graph/notation";
import type { Job } from "../../../kit/useJob";
import { NodeName } from "../../common/nodes/NodeName";
import { WorkedSolution } from "../../common/solution/WorkedSolution";
import styles from "./Steps.module.css";

interface Props {
  readonly job: Job<"solveExactly">;
  readonly places: number;
}

/** The limit without any steps: the equations, solved line by line. */
export function SolvedLimit({ job: { input, result, error }, places }: Props): ReactNode {
  if (!input || !result) return <p className="note">{error ?? "Working it out…"}</p>;
  return (
    <div className={`${styles.scroller} ${styles.solved}`} tabIndex={0} role="group" aria-label="The working">
      {result.stages.length > 0 && <WorkedSolution graph={input.graph} solution={result} />}
      {result.ranks && (
        <p className={styles.answers} translate="no">
          {result.ranks.map((rank, node) => (
            <span key={node}>
              <NodeName graph={input.graph} node={node} most={14} /> = <b>{rank}</b>
              <span>{rank.includes("/") && ` ≈ ${formatRank(parseNumber(rank) ?? NaN, places)}`}</span>
            </span>
          ))}
        </p>
      )}
      {result.caveat && <p>{result.caveat}</p>}
    </div>
  );
}
