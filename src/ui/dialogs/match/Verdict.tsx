import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { inQuotes, listed, shortened } from "../../../graph/words";
import { formatRank } from "../../../picture/numbers";
import { changeDoc } from "../../../state/document/document";
import { seek } from "../../../state/playhead/playhead";
import { openDialog, setView } from "../../../state/view/view";
import type { Match, MatchResult } from "../../../study/match";
import { Button } from "../../kit/Button";
import styles from "./Match.module.css";

const MOST_VALUES = 50;

function apply({ settings, step }: Match): void {
  setView({ editedRun: undefined });
  changeDoc({ settings });
  seek(step);
  openDialog();
}

export function Verdict({ result }: { readonly result: MatchResult }): ReactNode {
  const { verdict, summary, matches, unknown, leftOut } = result;
  const names = inQuotes(unknown);
  const doubtful = matches.every(({ coincidence }) => coincidence);
  return (
    <>
      <h3 className={styles.summary} data-verdict={verdict === "match" && doubtful ? "doubtful" : verdict}>
        {summary}
      </h3>
      {names.length > 0 && (
        <p className="trouble">Not in this graph, so left out: {listed(names, "and", 5)}.</p>
      )}
      {leftOut && <p className="note">{leftOut}</p>}
      <ol className={styles.matches} aria-label="Settings found">
        {matches.map((match, place) => (
          <li key={place}>
            <div>
              <p>
                {verdict === "none" && <b>The nearest: </b>}
                {match.description}
              </p>
              {match.caution && <p className="note">{match.caution}</p>}
              {match.coincidence && (place === 0 || !doubtful) && <p className="note">{match.coincidence}</p>}
            </div>
            <Button
              small
              kind={place === 0 && verdict !== "none" ? "primary" : undefined}
              onClick={() => apply(match)}
            >
              Apply
            </Button>
          </li>
        ))}
      </ol>
      {matches.length > 0 && <Values match={matches[0]} />}
    </>
  );
}

function Values({ match }: { readonly match: Match }): ReactNode {
  // Where not all can be listed, those that differ matter most.
  const values =
    match.values.length > MOST_VALUES
      ? match.values.toSorted((a, b) => Number(a.agrees) - Number(b.agrees)).slice(0, MOST_VALUES)
      : match.values;
  return (
    <table className={styles.values} aria-label="Your values and the computed ones">
      <thead>
        <tr>
          <th scope="col">Node</th>
          <th scope="col">Yours</th>
          <th scope="col">Computed</th>
          <th scope="col">Agrees</th>
        </tr>
      </thead>
      <tbody>
        {values.map(({ name, pasted, computed, agrees }) => (
          <tr key={name} data-agrees={agrees}>
            <th scope="row">{shortened(name, 24)}</th>
            <td>{Number(pasted.toPrecision(8))}</td>
            <td>{formatRank(computed, 6)}</td>
            <td>{agrees ? <Check role="img" aria-label="yes" /> : <X role="img" aria-label="no" />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
