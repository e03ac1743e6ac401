import type { ReactNode } from "react";
import { useDoc } from "../../../../state/document/document";
import type { PlotLayout } from "../../../kit/plots/plot";
import styles from "./Damping.module.css";
import type { Overtaking } from "./dampingPlots";
import { turnTo } from "./turning";

interface Props {
  /** Absent until the sweep is whole. */
  readonly overtakings?: readonly Overtaking[];
  readonly among: "page" | "leader" | "group";
  readonly divergesFrom?: number;
}

/** Where the order changes, in words. Those that d has not reached are faint. */
export function OvertakingList({ overtakings, among, divergesFrom }: Props): ReactNode {
  const present = useDoc(({ settings }) => settings.d);
  return (
    <section className={styles.overtakings} aria-labelledby="overtakings">
      <h3 id="overtakings">{among === "leader" ? "The leaders' order" : "Changes of order"}</h3>
      {overtakings?.length === 0 && (
        <p className="note">No {among} passes another. Damping only changes the gaps between them.</p>
      )}
      {divergesFrom !== undefined && <p className="trouble">From d = {divergesFrom}, the run diverges.</p>}
      <ul>
        {overtakings?.map(({ d, words }, place) => (
          <li key={place}>
            <button
              type="button"
              data-reached={present >= d}
              title="Set d just past this point"
              onClick={() => turnTo(Math.floor(d * 100 + 1 + 1e-6) / 100)}
            >
              {words}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}

export const overtakingMarks = (overtakings: readonly Overtaking[], { xOf, yOf }: PlotLayout): ReactNode =>
  overtakings.map(({ d, rank }, place) => (
    <circle
      key={place}
      cx={xOf(d)}
      cy={yOf(rank)}
      r={4.5}
      fill="none"
      stroke="var(--ink)"
      strokeWidth={1.5}
    />
  ));
