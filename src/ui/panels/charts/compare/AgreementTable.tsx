import { Download } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { writeCsv } from "../../../../formats/text/csv";
import { formatSigned } from "../../../../picture/numbers";
import { useComparison, useLeadersCounted } from "../../../../state/comparison/comparison";
import { currentDoc } from "../../../../state/document/document";
import { Button } from "../../../kit/Button";
import { fileName } from "../../../kit/fileName";
import { useJob } from "../../../kit/useJob";
import { handOver } from "../../common/handOver";
import { LeadersField } from "../KnownScores";
import styles from "./Measures.module.css";
import type { Rankings } from "./rankings";

const written = (value: number | null | undefined, decimals: number): string =>
  value === undefined || value === null ? "–" : formatSigned(value, decimals);

/** How far each ranking agrees with the current run, and with the known scores. */
export function AgreementTable({ graph, rankings }: Rankings): ReactNode {
  const scores = useComparison(({ known }) => known?.scores);
  const k = useLeadersCounted(graph);
  const base = rankings.findIndex(({ isCurrent }) => isCurrent);
  const { result, input, busy } = useJob(
    "agree",
    useMemo(
      () => ({ graph, columns: rankings.map(({ values }) => values), base, k, scores }),
      [graph, rankings, base, k, scores],
    ),
  );
  function save(): void {
    const heading = [`Agreement with ${rankings[base].name}`, "Kendall's tau", `Top ${k} overlap`];
    const rows = rankings.map(({ name }, place) => {
      const { tau, overlap, ndcg, withinList } = result?.[place] ?? {};
      return [name, tau, overlap, ...(scores ? [ndcg, withinList] : [])].map((cell) => cell ?? "");
    });
    const csv = writeCsv([[...heading, ...(scores ? [`NDCG @${k}`, "Within list"] : [])], ...rows]);
    handOver(fileName(currentDoc().title, "agreement", ".csv"), csv, "text/csv");
  }
  return (
    <div className={styles.agreement} tabIndex={0} role="group" aria-label="Agreement">
      <table className={styles.table} aria-label={`Agreement with ${rankings[base].name}`}>
        <thead>
          <tr>
            <th scope="col">Agreement with {rankings[base].name}</th>
            <th scope="col" title="1 for the same order, −1 for the opposite order">
              Kendall&apos;s τ
            </th>
            <th scope="col" title="The part of the leaders that both rankings have">
              <span className={styles.k}>
                Top <LeadersField k={k} />
              </span>
              overlap
            </th>
            {scores && (
              <>
                <th scope="col" title="Against the best-scored nodes; 1 is the best possible">
                  NDCG @{k}
                </th>
                <th scope="col" title="NDCG against the same nodes in their best order">
                  Within list
                </th>
              </>
            )}
          </tr>
        </thead>
        <tbody>
          {rankings.map(({ name, values }, place) => {
            const figures = input?.columns.length === rankings.length && values ? result?.[place] : undefined;
            return (
              <tr key={place}>
                <th scope="row">{name}</th>
                <td>{written(figures?.tau, 3)}</td>
                <td>{figures?.overlap === undefined ? "–" : `${Math.round(100 * figures.overlap)}%`}</td>
                {scores && <td>{written(figures?.ndcg, 4)}</td>}
                {scores && <td>{written(figures?.withinList, 4)}</td>}
              </tr>
            );
          })}
        </tbody>
      </table>
      <Button
        icon={Download}
        label="Save the agreement as CSV"
        kind="quiet"
        small
        className={styles.save}
        disabled={busy}
        onClick={save}
      />
    </div>
  );
}
