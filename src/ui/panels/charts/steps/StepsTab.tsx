import { useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { writeTable, type TableFormat } from "../../../../formats/writers/table";
import { writeSolution } from "../../../../formats/writers/workings";
import { labelOf } from "../../../../graph/graph";
import { counted, formatCount } from "../../../../graph/words";
import { useCurrentRun } from "../../../../state/runs/runs";
import { MOST_EXACT_STEPS } from "../../../../study/exact/exactSteps";
import { lastStepOf, type Run } from "../../../../study/history/run";
import { Segments } from "../../../kit/Segments";
import { useAfterPaint } from "../../../kit/useAfterPaint";
import { useJob } from "../../../kit/useJob";
import { useChartedNodes } from "../../common/nodes/useChartedNodes";
import { CopyAs } from "../frame/CopyAs";
import { SolvedLimit } from "./SolvedLimit";
import { decimalRows, exactRows, tableOf } from "./stepRows";
import styles from "./Steps.module.css";
import { StepsTable } from "./StepsTable";
import { isTooLong, MOST_SHOWN_DIGITS } from "./StepValue";

const MOST_COLUMNS = 40;
const FRACTIONS_IN_CSV = "CSV has 1/6 as “0 1/6”, so that a spreadsheet does not take it for a date.";
const PLACES = [3, 4, 6, 8, 12];

/** The reader's choices last while other tabs are open. */
const useChoices = create<{ form: "decimals" | "fractions" | "solved"; places?: number }>(() => ({
  form: "decimals",
}));

const usualPlaces = (nodeCount: number): number => (nodeCount <= 100 ? 4 : nodeCount <= 10_000 ? 6 : 8);

/** What the table leaves out. */
function omissions({ graph, steps, problem }: Run, columns: number, exact: boolean): string[] {
  const gap = steps.findIndex(({ index }, row) => index !== row);
  return [
    problem,
    columns < graph.ids.length &&
      `Columns are the leaders and the selection, of ${counted(graph.ids.length, "node")}; the total is of all.`,
    !exact && gap > 0 && `Past step ${formatCount(gap - 1)}, only some steps are listed.`,
  ].filter((sentence) => typeof sentence === "string");
}

export function StepsTab(): ReactNode {
  const run = useAfterPaint(useCurrentRun());
  const { graph, settings } = run;
  const { form, places = usualPlaces(graph.ids.length) } = useChoices();
  const charted = useChartedNodes(graph);
  const nodes = graph.ids.length <= MOST_COLUMNS ? [...graph.ids.keys()] : charted.map(({ node }) => node);

  const lastStep = Math.min(lastStepOf(run), MOST_EXACT_STEPS + 1);
  const wanted = form === "fractions" && run.steps.length > 0;
  const job = useJob(
    "workExactly",
    useMemo(() => (wanted ? { graph, settings, lastStep } : undefined), [wanted, graph, settings, lastStep]),
  );
  const worked = job.input?.graph === graph ? job.result : undefined;
  const exact = worked?.steps.length ? worked.steps : undefined;
  const rows = exact ? exactRows(exact, nodes) : decimalRows(run, nodes);
  const tooLong = exact ? rows.indexes.findIndex((row) => rows.cellsAt(row).some(isTooLong)) : -1;
  const shown = tooLong > 0 ? { ...rows, indexes: rows.indexes.slice(0, tooLong) } : rows;
  const notes = [
    tooLong > 0
      ? `From step ${tooLong} the fractions have over ${MOST_SHOWN_DIGITS} digits. A copy has them, to step ${rows.indexes.length - 1}.`
      : (worked?.why ?? job.error),
    ...omissions(run, nodes.length, exact !== undefined),
  ]
    .join(" ")
    .trim();

  const isSolved = form === "solved";
  const solving = useJob(
    "solveExactly",
    useMemo(() => (isSolved ? { graph, settings } : undefined), [isSolved, graph, settings]),
  );
  const solution = solving.busy ? undefined : solving.result;
  const names = (): string[] => graph.ids.map((_, node) => labelOf(graph, node));
  const writeSteps = (format: TableFormat): string => writeTable(tableOf(run, nodes, rows, places), format);

  return (
    <>
      <div className={styles.side}>
        <div className={styles.row}>
          <Segments
            label="Form of the numbers"
            options={[
              ["decimals", "Decimals"],
              ["fractions", "Fractions"],
              ["solved", "Solve", "Solve the equations"],
            ]}
            value={form}
            onChange={(chosen) => useChoices.setState({ form: chosen })}
          />
          <select
            aria-label="Decimal places"
            value={places}
            onChange={({ target }) => useChoices.setState({ places: Number(target.value) })}
          >
            {PLACES.map((count) => (
              <option key={count} value={count}>
                {count} places
              </option>
            ))}
          </select>
        </div>
        <div className={styles.row}>
          {isSolved ? (
            <CopyAs
              what="solution"
              write={
                solution?.stages.length ? (format) => writeSolution(solution, names(), format) : undefined
              }
            />
          ) : (
            <CopyAs what="table" write={rows.indexes.length === 0 || job.busy ? undefined : writeSteps} />
          )}
        </div>
        <p className="note" hidden={isSolved}>
          {notes || (exact ? FRACTIONS_IN_CSV : "Pick a row to go to its step.")}
        </p>
      </div>
      {isSolved ? (
        <SolvedLimit job={solving} places={places} />
      ) : (
        <StepsTable run={run} nodes={nodes} rows={shown} places={places} />
      )}
    </>
  );
}
