import { useDeferredValue, useMemo, type ReactNode } from "react";
import { nodeOf } from "../../../../graph/graph";
import { captionOf } from "../../../../picture/captions";
import { usePlayhead, useStep } from "../../../../state/playhead/playhead";
import { READABLE_SECONDS } from "../../../../state/playhead/time";
import { isBig, useDrawn } from "../../../../state/runs/drawn";
import { useCurrentRun } from "../../../../state/runs/runs";
import { selectedIds, useView } from "../../../../state/view/view";
import { cssColour } from "../../../kit/colours";
import { cssVariables } from "../../../kit/cssVariables";
import styles from "./Caption.module.css";
import { useComparisonCaption } from "./useComparisonCaption";
import { useOccasion } from "../../common/useOccasion";
import { useDrawnRun } from "../../common/runs/useShownRuns";
import { useSinks } from "./useSinks";

/** What is happening, in the graph's own numbers. */
export function Caption(): ReactNode {
  const current = useDrawnRun();
  const sinks = useSinks(useCurrentRun());
  // Summing up a big graph takes a while, so it waits until the table has been shown.
  const earlier = useDeferredValue(current);
  const run = isBig(current.graph) && earlier.graph === current.graph ? earlier : current;
  const occasion = useOccasion(run);
  const step = useStep();
  const colours = useDrawn((drawn) => drawn.colours);
  const hidden = useView((view) => view.numbersHidden) && step === occasion.step;
  const selected = useView((view) => selectedIds(view).at(-1));
  const moving = usePlayhead(({ playing, goal }) => playing || goal !== undefined);
  const hurried = usePlayhead(
    ({ secondsPerStep }) => secondsPerStep < (run.settings.solver === "surfer" ? 1 : READABLE_SECONDS),
  );
  const node =
    selected === undefined || nodeOf(run.graph, selected) < 0 ? undefined : nodeOf(run.graph, selected);
  const own = useMemo(() => {
    // Where the discs only ease, the words go with the table.
    const follows = occasion.phase || occasion.turn !== undefined || run.settings.solver === "surfer";
    return captionOf(run, follows && !hurried ? occasion : { step }, { hidden, node, sinks, hurried });
  }, [run, occasion, step, hurried, hidden, node, sinks]);
  const comparison = useComparisonCaption(step, node);
  const words = comparison && (hurried || !occasion.moving) ? comparison : own;
  return (
    <p
      role="note"
      aria-label="Caption"
      aria-live={moving ? "off" : "polite"}
      className={`figures ${styles.caption}`}
    >
      <span>
        {words.map((word, place) =>
          typeof word === "string" ? (
            word
          ) : word.id === undefined ? (
            <bdi key={place}>{word.name}</bdi>
          ) : (
            <bdi
              key={place}
              className="nodeName"
              style={cssVariables({ colour: cssColour(colours.get(word.id)) })}
            >
              {word.name}
            </bdi>
          ),
        )}
      </span>
    </p>
  );
}
