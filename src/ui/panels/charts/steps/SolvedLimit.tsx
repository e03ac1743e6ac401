import { useMemo, type ReactNode } from "react";
import { formatRank } from "../../../../picture/numbers";
import { parseNumber } from "../../../../graph/notation";
import type { Run } from "../../../../study/history/run";
import { useJob } from "../../../kit/useJob";
import { NodeName } from "../../common/nodes/NodeName";
import { WorkedSolution } from "../../common/solution/WorkedSolution";
import styles from "./Steps.module.css";

/** The limit without any steps: the equations, solved line by line. */
export function SolvedLimit({ run, places }: { readonly run: Run; readonly places: number }): ReactNode {
  const { graph, settings } = run;
  const { input, result, error } = useJob(
    "solveExactly",
    useMemo(() => ({ graph, settings }), [graph, settings]),
  );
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
