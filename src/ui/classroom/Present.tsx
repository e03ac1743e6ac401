import clsx from "clsx";
import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useDoc } from "../../state/document";
import { useRuns } from "../../state/runs";
import { useView } from "../../state/view";
import { CommandButton } from "../CommandButton";
import { ChangeChart } from "../convergence/ChangeChart";
import { RankChart } from "../convergence/RankChart";
import { describeKey } from "../keys";
import { Button, type ButtonProps } from "../kit/Button";
import { cssVariables } from "../kit/cssVariables";
import { Fence } from "../kit/Fence";
import { Ranks } from "../ranks/Ranks";
import { SideBySide } from "../runs/SideBySide";
import { DampingControl } from "../settings/DampingControl";
import { GraphCanvas } from "../stage/GraphCanvas";
import { Phases } from "../stage/Phases";
import { useSideBySide } from "../stage/Stage";
import { RunStatus } from "../transport/RunStatus";
import { Transport } from "../transport/Transport";
import { Caption } from "./Caption";
import { CLICKER_COMMANDS } from "./commands";
import { Prediction } from "./Prediction";
import styles from "./Present.module.css";
import { usePresenting } from "./usePresenting";

const PANELS = { Table: Ranks, "Rank chart": RankChart, "Change chart": ChangeChart };
type PanelName = keyof typeof PANELS;

function ClickerButton({
  command,
  ...rest
}: ButtonProps & { command: keyof typeof CLICKER_COMMANDS }): ReactNode {
  const { label, icon, keys, run } = CLICKER_COMMANDS[command];
  return (
    <Button icon={icon} label={label} title={`${label} (${describeKey(keys[0])})`} onClick={run} {...rest} />
  );
}

/** The page for a projector. */
export function Present(): ReactNode {
  usePresenting();
  const title = useDoc((doc) => doc.title);
  const hidden = useView((view) => view.numbersHidden);
  const sideBySide = useSideBySide();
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
          <Phases />
          <ClickerButton command="forwards" kind="quiet" />
        </div>
        {sideBySide ? <SideBySide /> : <GraphCanvas />}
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
      <Caption />
      <section className={clsx("panel", styles.transport)} aria-label="Playing">
        <Transport />
        <div className={styles.status}>
          <RunStatus />
        </div>
      </section>
    </main>
  );
}
