import { useState, type ReactNode } from "react";
import { Segments } from "../../../kit/Segments";
import { ChangeChart } from "./ChangeChart";
import styles from "./Convergence.module.css";
import { RankChart } from "./RankChart";

const CHARTS = [
  ["ranks", "Ranks"],
  ["change", "Change"],
] as const;

/** Both charts or, where there is the height for only one, a choice between them. */
export function ConvergenceTab(): ReactNode {
  const [chosen, setChosen] = useState<(typeof CHARTS)[number][0]>("ranks");
  return (
    <div className={styles.pair} data-chosen={chosen}>
      <div className={styles.choice}>
        <Segments label="Which chart" options={CHARTS} value={chosen} onChange={setChosen} />
      </div>
      <RankChart />
      <ChangeChart />
    </div>
  );
}
