import { useMemo, useState, type ReactNode } from "react";
import { decimalsFor, formatRank, formatSigned } from "../../../../picture/numbers";
import { leaders } from "../../../../rank/order";
import { useDoc } from "../../../../state/document/document";
import { point } from "../../../../state/view/view";
import type { Run } from "../../../../study/history/run";
import { spamMass } from "../../../../study/spamMass";
import { useJob } from "../../../kit/useJob";
import { NodeName } from "../../common/nodes/NodeName";
import styles from "./Why.module.css";

const MOST_LISTED = 20;

/** With jumps on some pages only, the run can be read as TrustRank, and set against the same run with even jumps. */
export function SpamMass({ run }: { readonly run: Run }): ReactNode {
  const isTheTopic = useDoc((doc) => doc.example === "trustrank");
  const [asked, setAsked] = useState<boolean>();
  const open = asked ?? isTheTopic;
  return (
    <div className={styles.why}>
      <details
        className={styles.question}
        open={open}
        onToggle={({ currentTarget }) => setAsked(currentTarget.open)}
      >
        <summary>Spam mass: (rank − trust) / rank</summary>
        {open && <Masses run={run} />}
      </details>
    </div>
  );
}

function Masses({ run: { graph, settings } }: { readonly run: Run }): ReactNode {
  const { input, result } = useJob(
    "rankToTheEnd",
    useMemo(() => ({ graph, runs: [{ ...settings, teleport: "" }, settings] }), [graph, settings]),
  );
  if (!result || input?.graph !== graph) return null;
  const [ranks, trust] = result.map(({ ending, ranks }) =>
    ending?.status === "diverged" ? undefined : ranks,
  );
  if (!ranks || !trust) return <p className="note">There is no spam mass without final ranks.</p>;
  const mass = spamMass(ranks, trust);
  const nodes = leaders(ranks, MOST_LISTED).sort((a, b) => mass[b] - mass[a]);
  const decimals = decimalsFor(nodes.map((node) => ranks[node]));
  return (
    <>
      <table className={styles.masses} aria-label="Spam mass">
        <thead>
          <tr>
            {["Page", "PageRank", "Trust", "Spam mass"].map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {nodes.map((node) => (
            <tr key={node} onPointerEnter={() => point(graph.ids[node])} onPointerLeave={() => point()}>
              <th scope="row">
                <NodeName graph={graph} node={node} most={12} />
              </th>
              <td>{formatRank(ranks[node], decimals)}</td>
              <td>{formatRank(trust[node], decimals)}</td>
              <td>{formatSigned(mass[node], 2)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">
        Trust is the final rank with jumps on the chosen pages, and PageRank is that with even jumps.
        {nodes.length < ranks.length && ` These are the ${MOST_LISTED} pages of highest rank.`}
      </p>
    </>
  );
}
