import clsx from "clsx";
import { Ellipsis, Plus, SlidersHorizontal, X } from "lucide-react";
import type { ReactNode } from "react";
import { MOST_KEPT_RUNS } from "../../../../document/document";
import {
  clearRuns,
  compareAll,
  compareTwo,
  editRun,
  keepRun,
  removeRun,
  renameRun,
} from "../../../../state/document/kept";
import { seek } from "../../../../state/playhead/playhead";
import { useView } from "../../../../state/view/view";
import { RUN_SETS, type RunSet } from "../../../../study/lineup/runSets";
import { Button } from "../../../kit/Button";
import { Menu, type MenuItem } from "../../../kit/Menu";
import { TypedField } from "../../../kit/TypedField";
import styles from "./KeptRuns.module.css";
import { LineSample } from "./LineSample";
import { useRunViews } from "./useRunViews";

/** Runs differ most where they end, and not at all where they start. */
function start(compare: (set: RunSet) => void, set: RunSet): void {
  compare(set);
  seek("end");
}

/** The ways into a comparison. */
export function CompareButtons({ className }: { readonly className?: string }): ReactNode {
  const views = useRunViews();
  const keptCount = views.filter(({ kept }) => kept !== undefined).length;
  const currentIsKept = keptCount === views.length;
  const { damping, weights, dangling, solver } = RUN_SETS;
  const item = (label: string, act: (set: RunSet) => void, set: RunSet): MenuItem => ({
    label: `${label} ${set.label.toLowerCase()}`,
    run: () => start(act, set),
  });
  const choices = [
    [dangling, solver].map((set) => item("Two", compareTwo, set)),
    Object.values(RUN_SETS).map((set) => item(set === damping ? "Four" : "All", compareAll, set)),
    currentIsKept || keptCount >= MOST_KEPT_RUNS
      ? []
      : [{ label: "Keep this run to compare", icon: Plus, run: keepRun }],
  ];
  return (
    <div className={clsx(styles.sets, className)} role="group" aria-label="Compare side by side">
      <h2>Compare</h2>
      {[damping, weights].map((set) => (
        <Button
          key={set.label}
          title={`Two ${set.label.toLowerCase()}, side by side`}
          onClick={() => start(compareTwo, set)}
        >
          {set.label}
        </Button>
      ))}
      <Menu groups={choices}>
        <Button icon={Ellipsis} label="More comparisons" kind="quiet" />
      </Menu>
    </div>
  );
}

/** The runs that are kept, to rename, edit or remove. */
export function KeptRuns(): ReactNode {
  const views = useRunViews();
  const editedRun = useView((view) => view.editedRun);
  if (views.every(({ kept }) => kept === undefined)) return null;
  const currentIsKept = views.every(({ kept }) => kept !== undefined);
  return (
    <div className={styles.kept} role="group" aria-label="Runs to compare">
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

      <p className="note">
        {!currentIsKept
          ? "The settings change the last run."
          : editedRun === undefined
            ? "Change a setting to see a further run beside these."
            : "The settings now change this run."}
      </p>
      <Button small onClick={clearRuns}>
        Clear
      </Button>
    </div>
  );
}
