import type { ReactNode } from "react";
import { nameOf } from "../../../picture/names";
import { blendAt, phaseAt, phasesOf, turnAt, type PhaseName } from "../../../picture/phases";
import { usePlayhead } from "../../../state/playhead/playhead";
import { useDrawn } from "../../../state/runs/drawn";
import { useCurrentRun } from "../../../state/runs/runs";
import styles from "./StepHeading.module.css";

const NAMES: Record<PhaseName, string> = {
  links: "Follow links",
  deadEnds: "Dead ends",
  jumps: "Jump",
  settle: "Add up",
};

/** The phases of a step, with the present one lit. */
export function StepHeading(): ReactNode {
  const run = useCurrentRun();
  const { graph, nodes } = useDrawn();
  const { solver } = run.settings;
  const phases = phasesOf(run);
  const active = usePlayhead(({ position, secondsPerStep }) =>
    blendAt(secondsPerStep) < 0.5 ? phaseAt(phases, position % 1) : undefined,
  );
  const updating = usePlayhead(({ position, secondsPerStep }) =>
    solver === "gauss-seidel" && position % 1 > 0 && secondsPerStep > 1
      ? nodes[turnAt(position % 1, nodes.length).place]
      : undefined,
  );

  if (solver === "algebraic") return <p className={styles.remark}>The limit itself</p>;
  if (solver === "surfer") return <p className={styles.remark}>● follows a link &ensp; ○ jumps</p>;
  if (solver === "gauss-seidel") {
    return (
      <p className={styles.remark}>
        One page at a time{updating !== undefined && <b>: {nameOf(graph, updating, 12)}</b>}
      </p>
    );
  }
  return (
    <ol className={styles.phases} aria-label="Phases of a step">
      {phases.map(({ name }, place) => (
        <li key={name} aria-current={name === active}>
          <b aria-hidden>{place + 1}</b>
          <span>{NAMES[name]}</span>
        </li>
      ))}
    </ol>
  );
}
