import type { ReactNode } from "react";
import { counted } from "../../../../graph/words";
import { setMeasure, useComparison } from "../../../../state/comparison/comparison";
import { currentDoc } from "../../../../state/document/document";
import { showError, showNotice } from "../../../../state/view/messages";
import { MEASURE_NAMES, measureCost, MEASURES, type MeasureName } from "../../../../study/measures";
import { KnownScores } from "../KnownScores";
import styles from "./Measures.module.css";

const roughly = (seconds: number): string =>
  seconds < 90 ? counted(Math.round(seconds), "second") : counted(Math.round(seconds / 60), "minute");

/** At once if it is quick, after asking if it is slow, and not at all if it is hopeless. */
function addMeasure(name: MeasureName): void {
  const { graph, settings } = currentDoc();
  const { seconds, advice } = measureCost(name, graph, settings);
  const cost = `${MEASURES[name].label} may take about ${roughly(seconds)} on this graph`;
  const run = (): void => {
    showNotice();
    setMeasure(name, true);
  };
  if (advice === "refuse") showError({ text: `${cost}, which is past the limit of ten minutes.` });
  else if (advice === "ask") showNotice({ text: `${cost}.`, action: { label: "Compute it", run } });
  else setMeasure(name, true);
}

export function MeasurePicker(): ReactNode {
  const chosen = useComparison(({ measures }) => measures);
  return (
    <div className={styles.picker} role="group" aria-label="Other measures">
      {MEASURE_NAMES.map((name) => (
        <label key={name} title={MEASURES[name].help}>
          <input
            type="checkbox"
            checked={chosen.includes(name)}
            onChange={({ target }) => (target.checked ? addMeasure(name) : setMeasure(name, false))}
          />
          {MEASURES[name].label}
        </label>
      ))}
      <KnownScores />
    </div>
  );
}
