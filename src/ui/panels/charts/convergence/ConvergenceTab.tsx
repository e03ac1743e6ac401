import { useRef, useState, type ReactNode } from "react";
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
  const pair = useRef<HTMLDivElement>(null);
  return (
    <div
      ref={pair}
      className={styles.pair}
      onScroll={({ currentTarget: { scrollLeft, clientWidth } }) =>
        setChosen(scrollLeft > clientWidth / 2 ? "change" : "ranks")
      }
    >
      <div className={styles.choice}>
        <Segments
          label="Which chart"
          options={CHARTS}
          value={chosen}
          onChange={(chart) =>
            pair.current?.scrollTo({ left: chart === "change" ? pair.current.scrollWidth : 0 })
          }
        />
      </div>
      <RankChart />
      <ChangeChart />
    </div>
  );
}
