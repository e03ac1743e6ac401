import type { ReactNode } from "react";
import { labelOf } from "../../../../graph/graph";
import type { Figure } from "../../../../picture/figure";
import { formatRank } from "../../../../picture/numbers";
import type { Moment } from "../../../../picture/step/amounts";
import { tallyOf } from "../../../../picture/step/holdings";

/** The picture's amounts, for screen readers. */
export function WhereTheRankIs({
  figure,
  moment,
}: {
  readonly figure: Figure;
  readonly moment: Moment;
}): ReactNode {
  const { run, nodes, storePeaks } = figure;
  const { onLinks, jumping, lost, added } = tallyOf(moment);
  const rows: (readonly [string, number] | false)[] = [
    ...nodes.map(
      ({ node }, place) =>
        [run.groups?.names[node] ?? labelOf(run.graph, node), moment.nodes[place].amount] as const,
    ),
    nodes.length < run.graph.ids.length && ["Not drawn", moment.elsewhere],
    ["On links", onLinks],
    ["Jumping", jumping],
    storePeaks.lost > 0 && ["Lost", lost],
    storePeaks.added > 0 && ["Added", added],
  ];
  return (
    <div className="spoken">
      <table aria-label="Where the rank is">
        <tbody>
          {rows.map(
            (row, place) =>
              row && (
                <tr key={place}>
                  <th scope="row">{row[0]}</th>
                  <td>
                    <data value={row[1] * moment.scale}>{formatRank(row[1] * moment.scale)}</data>
                  </td>
                </tr>
              ),
          )}
        </tbody>
      </table>
    </div>
  );
}
