import clsx from "clsx";
import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { describeKey } from "../../state/commands/keys";
import { CLICKER_COMMANDS } from "../../state/commands/presenting";
import { useDoc } from "../../state/document/document";
import { useRuns } from "../../state/runs/runs";
import { useView } from "../../state/view/view";
import { Button, type ButtonProps } from "../kit/Button";
import { cssVariables } from "../kit/cssVariables";
import { Fence } from "../kit/Fence";
import { Caption } from "../panels/caption/Caption";
import { StepHeading } from "../panels/caption/StepHeading";
import { CommandButton } from "../panels/commands/CommandButton";
import { ICONS } from "../panels/commands/icons";
import { ChangeChart } from "../panels/convergence/ChangeChart";
import { RankChart } from "../panels/convergence/RankChart";
import { Graph } from "../panels/graph/Graph";
import { Prediction } from "../panels/ranks/Prediction";
import { Ranks } from "../panels/ranks/Ranks";
import { DampingControl } from "../panels/settings/DampingControl";
import { RunStatus } from "../panels/transport/RunStatus";
import { Transport } from "../panels/transport/Transport";
import styles from "./Present.module.css";
import { usePresenting } from "./usePresenting";

const PANELS = { Table: Ranks, "Rank chart": RankChart, "Change chart": ChangeChart };
type PanelName = keyof typeof PANELS;

function ClickerButton({
  command,
  ...rest
}: ButtonProps & { command: keyof typeof CLICKER_COMMANDS }): ReactNode {
  const { label, keys, run } = CLICKER_COMMANDS[command];
  return (
    <Button
      icon={ICONS[command]}
      label={label}
      title={`${label} (${describeKey(keys[0])})`}
      onClick={run}
      {...rest}
    />
  );
}

/** The page for a projector. */
export function Present(): ReactNode {
  usePresenting();
  const title = useDoc((doc) => doc.title);
  const hidden = useView((view) => view.numbersHidden);
  const runCount = useRuns(({ runs }) => runs.length);
  const [panel, setPanel] = useState<PanelName>("Table");
  // A chart or a sorted table would give the next step away.
  const Panel = hidden ? Prediction : PANELS[panel];
  return (
    <main className={styles.present} style={cssVariables({ runs: runCount })}>
      <div className={styles.top}>
        <h1 className="clipped">{title}</h1>
        <ClickerButton command="hide" aria-pressed={hidden}>
          Hide the numbers
        </ClickerButton>
        <CommandButton command="share" kind="quiet" />
        <CommandButton command="theme" kind="quiet" />
        <CommandButton command="present" icon={X} label="Stop presenting" kind="quiet" />
      </div>
      <section className={clsx("panel", styles.stage)} aria-label="Graph and phases">
        <div className={styles.phases}>
          <ClickerButton command="back" kind="quiet" />
          <StepHeading />
          <ClickerButton command="forwards" kind="quiet" />
        </div>
        <Graph editable size="large" />
      </section>
      <section className={clsx("panel", styles.side)} aria-label="Numbers">
        {!hidden && (
          <div className={styles.choice} role="group" aria-label="Show">
            {(Object.keys(PANELS) as PanelName[]).map((name) => (
              <Button key={name} kind="quiet" aria-pressed={name === panel} onClick={() => setPanel(name)}>
                {name}
              </Button>
            ))}
          </div>
        )}
        <div className={styles.shown}>
          <Fence key={hidden ? "" : panel}>
            <Panel />
          </Fence>
        </div>
        <DampingControl />
      </section>
      <div style={{ gridArea: "caption" }}>
        <Caption />
      </div>
      <section className={clsx("panel", styles.transport)} aria-label="Playing">
        <Transport />
        <div className={styles.status}>
          <RunStatus />
        </div>
      </section>
    </main>
  );
}
