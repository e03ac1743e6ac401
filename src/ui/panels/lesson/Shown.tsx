// What `show=` names. While a question is open, whatever would give its answer away is held back.
import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import type { ShownPart } from "../../../document/link/view";
import { partsOf } from "../../../document/lesson/lesson";
import { openQuestion, useAnswers } from "../../../state/lesson/answers";
import { stopAt, type LessonPlace } from "../../../state/lesson/place";
import { TAB_IDS } from "../../../state/view/view";
import { ErrorBoundary } from "../../kit/ErrorBoundary";
import { lazyPart } from "../../kit/lazily";
import { Ranks } from "../numbers/ranks/Ranks";
import { Formula } from "../settings/Formula";
import { SettingControl } from "../settings/SettingControl";
import { ChartTab } from "../charts/ChartTab";
import { Why } from "../numbers/why/Why";
import styles from "./Shown.module.css";

const Evidence = lazyPart(() => import("../charts/article/Evidence"), "Evidence");

const BESIDE: Partial<Record<ShownPart, ReactNode>> = {
  weights: <SettingControl name="weights" />,
  "dead-ends": <SettingControl name="dangling" />,
  jumps: <SettingControl name="teleport" />,
  formula: <Formula />,
  ranks: <Ranks brief />,
  why: <Why />,
};

function Withheld({ what }: { readonly what: string }): ReactNode {
  return (
    <p className={`note ${styles.withheld}`}>
      <EyeOff aria-hidden /> {what} appears once the question is answered.
    </p>
  );
}

interface Props {
  readonly place: LessonPlace;
  readonly className?: string;
}

/** The table and the controls, in a column. */
export function ShownBeside({ place, className }: Props): ReactNode {
  const stop = stopAt(place);
  const isOpen = useAnswers((answers) => openQuestion(stop, answers) !== undefined);
  const parts = Object.entries(BESIDE).filter(([part]) => partsOf(stop).includes(part as ShownPart));
  if (parts.length === 0) return null;
  return (
    <section className={`panel ${styles.beside} ${className}`} aria-label="Numbers">
      {parts.map(([part, panel]) => (
        <ErrorBoundary key={part}>
          {part === "why" && isOpen ? <Withheld what="The sum" /> : panel}
        </ErrorBoundary>
      ))}
    </section>
  );
}

/** A source's printed numbers, or else the chart. */
export function ShownBelow({ place, className }: Props): ReactNode {
  const stop = stopAt(place);
  const question = useAnswers((answers) => openQuestion(stop, answers));
  const hasChart = partsOf(stop).includes("chart");
  const tab = TAB_IDS.find((id) => id === stop.view.tab) ?? "convergence";
  if (!hasChart && !stop.printed) return null;
  if (question && question.kind !== "lift") return <Withheld what="The chart" />;
  return (
    <>
      {stop.printed && (
        <section className={`panel ${styles.printed} ${className}`} aria-label="Printed and live numbers">
          <Evidence stop={stop} />
        </section>
      )}
      {hasChart && (
        <section className={`panel ${styles.chart} ${className}`} aria-label="Chart">
          <ChartTab tab={tab} />
        </section>
      )}
    </>
  );
}
