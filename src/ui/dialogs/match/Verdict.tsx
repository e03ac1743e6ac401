import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { inQuotes, listed, shortened } from "../../../graph/words";
import { formatRank } from "../../../picture/numbers";
import { toPlaces } from "../../../rank/formatShare";
import { changeDoc, currentDoc } from "../../../state/document/document";
import { seek } from "../../../state/playhead/playhead";
import { openDialog, setView } from "../../../state/view/view";
import type { Match, MatchResult } from "../../../study/match";
import { withChange } from "../../../study/linkChange";
import { Button } from "../../kit/Button";
import styles from "./Match.module.css";

const MOST_VALUES = 50;

function apply({ settings, step, link }: Match): void {
  setView({ editedRun: undefined });
  changeDoc(link ? { settings, graph: withChange(currentDoc().graph, link) } : { settings });
  seek(step);
  openDialog();
}

function actionOn({ link, mistake, isCustom }: Match): string {
  if (link) return "Change the link and apply";
  return mistake ? "Show the right ranks" : isCustom ? "Apply the nearest" : "Apply";
}

export function Verdict({ result }: { readonly result: MatchResult }): ReactNode {
  const { verdict, summary, found, unknown, tried } = result;
  const names = inQuotes(unknown);
  return (
    <>
      <h3 className={styles.summary} data-verdict={verdict}>
        {summary}
      </h3>
      {names.length > 0 && (
        <p className="trouble">Not in this graph, so left out: {listed(names, "and", 5)}.</p>
      )}
      {tried && <p className="note">{tried}</p>}
      <ol className={styles.matches} aria-label="Settings found">
        {found.map((match, place) => (
          <li key={place}>
            <p>
              {tried ? <b>The nearest: </b> : place > 0 && <b>Or: </b>}
              {match.says}
            </p>
            <Button small kind={place === 0 && !tried ? "primary" : undefined} onClick={() => apply(match)}>
              {actionOn(match)}
            </Button>
          </li>
        ))}
      </ol>
      {found.length > 0 && <Values match={found[0]} />}
    </>
  );
}

function Values({ match }: { readonly match: Match }): ReactNode {
  // Where not all can be listed, those that differ matter most.
  const values =
    match.values.length > MOST_VALUES
      ? match.values.toSorted((a, b) => Number(a.agrees) - Number(b.agrees)).slice(0, MOST_VALUES)
      : match.values;
  const places =
    [0, 1, 2, 3, 4, 5, 6, 7].find((count) =>
      values.every(({ pasted }) => Number(toPlaces(pasted, count)) === pasted),
    ) ?? 8;
  return (
    <table className={styles.values} aria-label="Your values and the computed ones">
      <thead>
        <tr>
          <th scope="col">Node</th>
          <th scope="col">Yours</th>
          <th scope="col">
            {match.mistake ? "With the mistake" : match.isCustom ? "With the convention" : "Computed"}
          </th>
          <th scope="col">Agrees</th>
        </tr>
      </thead>
      <tbody translate="no">
        {values.map(({ node, name, pasted, computed, agrees }) => (
          <tr key={node} data-agrees={agrees}>
            <th scope="row">{shortened(name, 24)}</th>
            <td>{toPlaces(pasted, places)}</td>
            <td>{formatRank(computed, Math.max(4, Math.min(places + 2, 10)))}</td>
            <td>{agrees ? <Check role="img" aria-label="yes" /> : <X role="img" aria-label="no" />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
