// The table and the controls that `show=` names. While a question is open, whatever gives it away is held back.
import { useEffect, useRef, type ReactNode } from "react";
import type { ShownPart } from "../../../document/link/view";
import { openQuestion, useAnswers } from "../../../state/lesson/answers";
import type { Stop } from "../../../document/lesson/lesson";
import { useView } from "../../../state/view/view";
import { ErrorBoundary } from "../../kit/ErrorBoundary";
import { useRankedScene } from "../common/useRankedScene";
import { Ranks } from "../numbers/ranks/Ranks";
import { Formula } from "../settings/Formula";
import { SettingControl } from "../settings/SettingControl";
import { Why } from "../numbers/why/Why";
import styles from "./Shown.module.css";
import { Withheld } from "./Withheld";

const besideOf = ({ doc }: Stop): Partial<Record<ShownPart, ReactNode>> => ({
  weights: <SettingControl name="weights" />,
  "dead-ends": <SettingControl name="dangling" />,
  jumps: <SettingControl name="teleport" />,
  formula: <Formula />,
  // Only the full table shows the changes since a pin.
  ranks: <Ranks brief={!doc.pinned} />,
  why: <Why />,
});

interface Props {
  readonly stop: Stop;
  readonly parts: readonly ShownPart[];
  /** The sum behind what the reader selects is scrolled to, as it may lie below the window. */
  readonly follows: boolean;
  readonly className?: string;
}

export function ShownBeside({ stop, parts, follows, className }: Props): ReactNode {
  const isOpen = useAnswers((answers) => openQuestion(stop, answers) !== undefined);
  const shown = Object.entries(besideOf(stop)).filter(([part]) => parts.includes(part as ShownPart));
  const { outdated } = useRankedScene();
  const box = useRef<HTMLElement>(null);
  const selection = useView((view) => view.selection);
  const seen = useRef({ stop, selection });
  // A question must stay in sight.
  const reveals = follows && parts.includes("why") && !stop.view.ask;

  useEffect(() => {
    const isPicked = seen.current.stop === stop && seen.current.selection !== selection;
    seen.current = { stop, selection };
    const panel = box.current;
    if (!panel || !reveals || !isPicked || selection.nodes.length + selection.links.length === 0) return;
    // The sum arrives from the worker, and the panel grows.
    const observer = new ResizeObserver(() => panel.scrollIntoView({ block: "nearest" }));
    observer.observe(panel);
    const done = new AbortController();
    for (const event of ["pointerdown", "keydown", "wheel"])
      addEventListener(event, () => observer.disconnect(), { signal: done.signal });
    return () => {
      observer.disconnect();
      done.abort();
    };
  }, [stop, selection, reveals]);

  if (shown.length === 0) return null;
  return (
    <section
      ref={box}
      className={`panel ${styles.beside} ${className}`}
      aria-label="Numbers"
      data-outdated={outdated}
    >
      {shown.map(([part, panel]) => (
        <ErrorBoundary key={part}>
          {part === "why" && isOpen ? <Withheld what="The sum" /> : panel}
        </ErrorBoundary>
      ))}
    </section>
  );
}
