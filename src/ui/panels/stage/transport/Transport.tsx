import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { formatCount } from "../../../../graph/words";
import { isHeld, seek, setSpeed, SPEEDS, usePlayhead, useStep } from "../../../../state/playhead/playhead";
import { lastStep, useRuns } from "../../../../state/runs/runs";
import { Slider } from "../../../kit/Slider";
import { CommandButton } from "../../common/commands/CommandButton";
import styles from "./Transport.module.css";

/** `brief` leaves out the speed. */
export function Transport({ brief }: { readonly brief?: boolean }): ReactNode {
  const playing = usePlayhead((playhead) => playhead.playing);
  const speed = usePlayhead((playhead) => playhead.speed);
  const held = usePlayhead(isHeld);
  const last = useRuns(lastStep);
  const step = Math.min(useStep(), last);
  const where = `Step ${formatCount(step)} of ${formatCount(last)}`;
  const action = playing ? "Pause" : "Play";
  return (
    <div className={styles.frame}>
      <div className={styles.transport} role="group" aria-label="Transport">
        <CommandButton command="restart" kind="quiet" />
        <CommandButton command="previous" kind="quiet" />
        <CommandButton
          command="play"
          icon={playing ? Pause : Play}
          label={action}
          kind="primary"
          className={styles.play}
          disabled={held && !playing}
        >
          <span>{action}</span>
        </CommandButton>
        <CommandButton command="next" kind="quiet" disabled={held} />
        <CommandButton command="last" kind="quiet" disabled={held} />
        <Slider
          className={styles.scrubber}
          aria-label="Step"
          aria-valuetext={where}
          value={step}
          max={last}
          disabled={last === 0}
          onChange={seek}
        />
        {!brief && (
          <select
            className={styles.speed}
            aria-label="Speed"
            title="Speed. Auto starts slowly, then hurries as the ranks settle."
            value={SPEEDS.indexOf(speed)}
            onChange={({ target }) => setSpeed(SPEEDS[Number(target.value)])}
          >
            {SPEEDS.map((each, place) => (
              <option key={each} value={place}>
                {each === "auto" ? "Auto" : `${each}×`}
              </option>
            ))}
          </select>
        )}
      </div>
    </div>
  );
}
