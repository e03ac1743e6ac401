// The state of every drawn node at one position of the playhead.
import { lerp } from "../graph/geometry";
import type { Step } from "../rank/run";
import { lastStepOf, nearestStep, stepOf } from "../study/history/run";
import { shrinkage, type Figure } from "./figure";
import { blendAt, eased, phasesOf, progressOf, turnAt, type PhaseName } from "./phases";

/** Where the playhead is, and how fast it moves. */
export interface Time {
  readonly position: number;
  readonly step: number;
  readonly secondsPerStep: number;
}

export interface Moment {
  readonly before?: Step;
  /** Absent at a whole step, where nothing moves. */
  readonly after?: Step;
  readonly fraction: number;
  /** How far the phases have come for what the node at this place receives. */
  readonly progress: (place: number) => Record<PhaseName, number>;
  /** The rank that a node passes on to another, at the discs' scale. Both are nodes of the graph. */
  readonly rankUsed: (source: number, target: number) => number;
  /** The rank that the disc shows. */
  readonly size: (place: number) => number;
  /** The rank that its label gives. */
  readonly value: (place: number) => number | undefined;
  /** Under Gauss–Seidel, the place being updated. */
  readonly turn?: number;
  /** Parcels fade away when steps are too quick to follow. */
  readonly parcelAlpha: number;
}

export function momentOf({ run, nodes }: Figure, { position, step, secondsPerStep }: Time): Moment {
  const whole = Math.floor(position);
  const fraction = position - whole;
  const before = nearestStep(run, whole);
  const after =
    fraction > 0 && whole < lastStepOf(run) && before?.index === whole ? stepOf(run, whole + 1) : undefined;
  const shown = nearestStep(run, step);
  const sized = (of: Step | undefined, node: number): number =>
    of ? of.ranks[node] * shrinkage(of.total) : 0;

  const turn = after && run.settings.solver === "gauss-seidel" ? turnAt(fraction, nodes.length) : undefined;
  const phases = phasesOf(run);
  const blend = blendAt(turn ? 2 * (secondsPerStep / nodes.length) + 0.3 : secondsPerStep);
  const [waiting, moving, done] = [0, after ? (turn?.fraction ?? fraction) : 0, 1].map((part) =>
    progressOf(phases, part, blend),
  );
  const progress: Moment["progress"] = (place) =>
    !turn || place === turn.place ? moving : place < turn.place ? done : waiting;

  return {
    before,
    after,
    fraction,
    progress,
    turn: turn?.place,
    rankUsed: (source, target) => sized(turn && source < target ? after : before, source),
    size(place) {
      const { node } = nodes[place];
      return lerp(sized(before, node), sized(after ?? before, node), eased(progress(place).settle));
    },
    value: (place) => (turn ? (place < turn.place ? after : before) : shown)?.ranks[nodes[place].node],
    parcelAlpha: Math.min(1, Math.max(0, (secondsPerStep - 0.14) / 0.2)),
  };
}
