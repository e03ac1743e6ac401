import { Plus, SlidersHorizontal, X } from "lucide-react";
import type { ReactNode } from "react";
import { MOST_KEPT_RUNS } from "../../../document/document";
import { clearRuns, editRun, keepRun, keepRuns, removeRun, renameRun } from "../../../state/document/kept";
import { useView } from "../../../state/view/view";
import { RUN_SETS } from "../../../study/lineup/runSets";
import { Button } from "../../kit/Button";
import { TypedField } from "../../kit/TypedField";
import styles from "./KeptRuns.module.css";
import { LineSample } from "./LineSample";
import { useRunViews } from "./useRunViews";

export function KeptRuns(): ReactNode {
  const views = useRunViews();
  const editedRun = useView((view) => view.editedRun);
  const keptCount = views.filter(({ kept }) => kept !== undefined).length;
  const currentIsKept = keptCount === views.length;
  return (
    <div className={styles.kept} role="group" aria-label="Runs to compare">
      <div className={styles.head}>
        <h2 className="heading">Side by side</h2>
        {keptCount > 0 && (
          <Button small kind="quiet" onClick={clearRuns}>
            Clear
          </Button>
        )}
      </div>
      <div className={styles.sets}>
        {Object.values(RUN_SETS).map(({ label, help, runs }) => (
          <Button key={label} small title={help} onClick={() => keepRuns(runs)}>
            {label}
          </Button>
        ))}
      </div>
      {views.map(
        ({ name, dash, kept, isCurrent }) =>
          kept !== undefined && (
            <div key={kept} className={styles.run}>
              <LineSample dash={dash} />
              <TypedField
                aria-label={`Name of run ${kept + 1}`}
                title="Type to rename"
                value={name}
                onCommit={(text) => renameRun(kept, text)}
              />
              <Button
                icon={SlidersHorizontal}
                label={`Edit ${name}`}
                kind="quiet"
                small
                aria-pressed={isCurrent && kept === editedRun}
                onClick={() => editRun(isCurrent && kept === editedRun ? undefined : kept)}
              />
              <Button icon={X} label={`Remove ${name}`} kind="quiet" small onClick={() => removeRun(kept)} />
            </div>
          ),
      )}
      {currentIsKept ? (
        <p className="note">
          {editedRun === undefined
            ? "Change a setting to see a further run beside these."
            : "The settings above now change this run."}
        </p>
      ) : (
        <Button icon={Plus} disabled={keptCount >= MOST_KEPT_RUNS} onClick={keepRun}>
          {keptCount >= MOST_KEPT_RUNS ? "Six runs is the most" : "Keep this run to compare"}
        </Button>
      )}
    </div>
  );
}
