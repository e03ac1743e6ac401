import { useMemo, type ReactNode } from "react";
import { isTurned } from "../../../../picture/figure";
import type { Pair } from "../../../../graph/edits";
import type { Graph } from "../../../../graph/graph";
import type { Model } from "../../../../rank/model";
import { explainShare } from "../../../../study/explain/explainShare";
import { NodeName } from "../../common/nodes/NodeName";
import styles from "./Why.module.css";

export function WhyShare({
  graph,
  model,
  link,
}: {
  readonly graph: Graph;
  readonly model: Model;
  readonly link: Pair;
}): ReactNode {
  const backwards = isTurned(model.settings);
  const [source, target] = backwards ? [link[1], link[0]] : link;
  const { share, derived, lines, write } = useMemo(
    () => explainShare(graph, model, source, target),
    [graph, model, source, target],
  );
  const [giver, receiver] = [source, target].map((node) => (
    <NodeName key={node} graph={graph} node={node} most={14} />
  ));
  return (
    <section className={styles.why} aria-labelledby="why" tabIndex={0}>
      <h2 id="why" className="heading">
        Why{" "}
        <span className={styles.name}>
          {giver} → {receiver}
        </span>{" "}
        carries <span className={styles.name}>{write(share)}</span>
      </h2>
      {backwards && <p className="note">Every link is turned round, as the arrows show.</p>}
      {derived && <p className="note">A derived link: rank flows here, though the graph has no such link.</p>}
      <ul className={styles.steps}>
        {lines.map(({ label, working, value }, place) => (
          <li key={place}>
            <p>
              <span>{label}</span> <span className={styles.working}>{working}</span>
            </p>
            <b>{write(value)}</b>
          </li>
        ))}
      </ul>
    </section>
  );
}
