import { useMemo, useState, type ReactNode } from "react";
import type { Score } from "../../../../formats/ranks/scores";
import { toPlaces } from "../../../../rank/formatShare";
import { DEFAULTS } from "../../../../rank/settings";
import { useLeadersCounted } from "../../../../state/comparison/comparison";
import { useDoc } from "../../../../state/document/document";
import type { Ndcg } from "../../../../study/measures/agreement";
import { ALPHAS, type MotifScores } from "../../../../study/sweep/alphaSweep";
import { JobProgress } from "../../../kit/JobProgress";
import type { Plot, Series } from "../../../kit/plots/plot";
import { Segments } from "../../../kit/Segments";
import { useJob } from "../../../kit/useJob";
import { LinePlot } from "../frame/LinePlot";
import { LeadersField } from "../KnownScores";
import styles from "./Alpha.module.css";
import { AlphaRanks } from "./AlphaRanks";
import { ALPHA_AXIS, describeAlpha, useAlphaCursor, useSweptScene } from "./alphaAxis";

const FORMS = [
  ["withinList", "Within list"],
  ["ndcg", "Ordinary"],
] as const;

const AXES = { ...ALPHA_AXIS, yLabel: "NDCG", zoomed: true };

const written = (value: number): string => toPlaces(value, 4);

function bestOf({ motifs }: MotifScores, form: keyof Ndcg): { motif: string; step: number; value: number } {
  return motifs
    .flatMap(({ motif, points }) =>
      points.map((point, step) => ({ motif, step, value: point?.[form] ?? -1 })),
    )
    .reduce((a, b) => (b.value > a.value ? b : a));
}

function plotOf(scores: MotifScores, form: keyof Ndcg, current: string): Plot {
  const { motifs, levels } = scores;
  // At α = 1 all motifs end in one point, where there is no room for seven labels.
  const labelled = [current, bestOf(scores, form).motif];
  const lines = motifs.map(({ motif, points }): Series => ({
    key: motif,
    name: motif,
    ...(labelled.includes(motif) && { label: motif }),
    ...(motif === current
      ? { colour: "var(--accent)" }
      : { colour: labelled.includes(motif) ? "var(--ink)" : "var(--node-grey)", guide: true, bounds: true }),
    points: ALPHAS.map((x, step) => ({ x, y: points[step]?.[form] ?? null })),
  }));
  const flat = levels.map(({ name, [form]: y }): Series => ({
    key: name,
    label: name,
    colour: "var(--muted)",
    dash: "4 3",
    guide: true,
    bounds: true,
    points: ALPHAS.map((x) => ({ x, y })),
  }));
  return { ...AXES, series: [...flat, ...lines] };
}

function findingOf(scores: MotifScores, form: keyof Ndcg): string {
  const best = bestOf(scores, form);
  if (best.value < 0) return "These scores give no NDCG, since none of them is above 0.";
  const others = scores.levels.map(
    ({ name, [form]: value }) => `${name} ${value === null ? "–" : written(value)}`,
  );
  return `Best: ${written(best.value)}, by ${best.motif} at ${describeAlpha(ALPHAS[best.step])}. ${others.join(", ")}.`;
}

interface Props {
  readonly scores: readonly Score[];
  /** They stand above the finding. */
  readonly controls: ReactNode;
}

/** How well each motif agrees with the known scores at each α, against rankings that have no α. */
export function AlphaScores({ scores, controls }: Props): ReactNode {
  const { graph, settings } = useSweptScene({ motif: DEFAULTS.motif });
  const motif = useDoc((doc) => doc.settings.motif);
  const k = useLeadersCounted(graph);
  const [form, setForm] = useState<keyof Ndcg>("withinList");
  const cursor = useAlphaCursor();
  const job = useJob(
    "scoreAlphas",
    useMemo(() => ({ graph, settings, scores, k }), [graph, settings, scores, k]),
  );
  const result = job.busy ? undefined : job.result;
  const plot = useMemo(() => result && plotOf(result, form, motif), [result, form, motif]);
  const finding = result && findingOf(result, form);
  return (
    <>
      <div className={styles.finding}>
        {controls}
        <div className={styles.row}>
          <label className={styles.row}>
            Top <LeadersField k={k} />
          </label>
          <Segments label="Form of NDCG" options={FORMS} value={form} onChange={setForm} />
        </div>
        <p>{job.error ?? finding}</p>
        {finding && (
          <p className="note">That α is chosen on the scores that judge it, which flatters the motifs.</p>
        )}
      </div>
      <AlphaRanks />
      {plot && finding && (
        <LinePlot
          {...cursor}
          title="Agreement with the known scores"
          description={finding}
          plot={plot}
          formatY={written}
          grow={1.5}
        />
      )}
      <JobProgress doing="Trying every motif at every α" job={job} />
    </>
  );
}
