import { useEffect, useMemo, useState, type ReactNode } from "react";
import { labelOf } from "../../../graph/graph";
import { counted, shortened } from "../../../graph/words";
import { useImports } from "../../../state/commands/files";
import { setComparison, useComparison } from "../../../state/comparison/comparison";
import { useDoc } from "../../../state/document/document";
import { JobProgress } from "../../kit/JobProgress";
import { useJob } from "../../kit/useJob";
import { Dialog } from "../Dialog";
import styles from "./Match.module.css";
import { Verdict } from "./Verdict";

const TYPING_PAUSE_MS = 450;

function useOncePaused(text: string): string {
  const [paused, setPaused] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return paused;
}

export function MatchDialog(): ReactNode {
  const { graph, settings, title } = useDoc((doc) => doc);
  const pasted = useComparison((comparison) => comparison.pasted);
  const text = useOncePaused(pasted);
  const doubt = useImports(({ opened }) => (opened?.graph === graph ? opened.doubt : undefined));
  const job = useJob(
    "match",
    useMemo(
      () => (text.trim() ? { graph, settings, text, doubt } : undefined),
      [graph, settings, text, doubt],
    ),
  );
  const answered = !job.busy && text === pasted;
  const names = graph.ids.slice(0, 2).map((_, node) => shortened(labelOf(graph, node), 24));
  const [first = "A", second = "B"] = names;
  return (
    <Dialog title="Match my numbers" width={820}>
      <div className={styles.match}>
        <div className={styles.question}>
          <label htmlFor="pasted">
            Do a book, a library or your homework give other ranks for <b>{shortened(title, 40)}</b>? Paste
            them, and see which conventions explain them.
          </label>
          <textarea
            id="pasted"
            // The dialog gives its focus to the element with this attribute, which React does not set.
            ref={(field) => field?.setAttribute("autofocus", "")}
            spellCheck={false}
            placeholder={`${first} 0.3682\n${second} 0.2861\n\nor\n\n[3/9, 2/9, 2/9, 2/9]`}
            value={pasted}
            aria-invalid={answered && job.error !== undefined}
            onChange={({ target }) => setComparison({ pasted: target.value })}
          />
          <p className="note">
            Paste them as they are printed, with every digit: a value for each of the{" "}
            {counted(graph.ids.length, "node")}, or some with their names.
          </p>
        </div>
        <div className={styles.answer} aria-live="polite" aria-busy={!answered}>
          {job.error && answered && (
            <p role="alert" className="trouble">
              {job.error}
            </p>
          )}
          {job.result && answered && <Verdict result={job.result} />}
          {pasted.trim() === "" && (
            <p className="note">
              It finds the variant, the damping factor, where jumps land, the scale and the step. It also
              spots the usual mistakes in the formula, one slip in the numbers, or one wrong link in the
              graph.
            </p>
          )}
          <JobProgress doing="Searching" job={job} />
        </div>
      </div>
    </Dialog>
  );
}
