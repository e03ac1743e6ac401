import { useEffect, useMemo } from "react";
import { create } from "zustand";
import type { Graph } from "../../../../graph/graph";
import { DEFAULTS } from "../../../../rank/settings";
import { useComparison } from "../../../../state/comparison/comparison";
import { useCurrentRun } from "../../../../state/runs/runs";
import { MEASURES, type MeasureName } from "../../../../study/measures";
import { useJob, type Job } from "../../../kit/useJob";
import type { Ranking } from "./rankings";

interface Measured {
  readonly graph?: Graph;
  /** By direction and name. */
  readonly values: Readonly<Record<string, Float64Array | undefined>>;
}

/** What has been measured of the latest graph, since that can take minutes. */
const useMeasured = create<Measured>(() => ({ values: {} }));

const NONE: Measured["values"] = {};

/** The chosen measures, computed one after another. `pending` is the one that `job` is at. */
export function useMeasures(graph: Graph): {
  measures: Ranking[];
  pending?: MeasureName;
  job: Job<"measure">;
} {
  const { direction } = useCurrentRun().settings;
  const names = useComparison(({ measures }) => measures);
  const values = useMeasured((measured) => (measured.graph === graph ? measured.values : NONE));
  const pending = names.find((name) => !values[`${direction} ${name}`]);
  const job = useJob(
    "measure",
    useMemo(
      () => pending && { graph, settings: { ...DEFAULTS, direction }, name: pending },
      [graph, direction, pending],
    ),
  );

  const { input, result } = job;
  useEffect(() => {
    if (!input || !result) return;
    useMeasured.setState((before) => ({
      graph: input.graph,
      values: {
        ...(before.graph === input.graph && before.values),
        [`${input.settings.direction} ${input.name}`]: result,
      },
    }));
  }, [input, result]);

  const measures = useMemo(
    () =>
      names.map((name) => ({
        name: MEASURES[name].label,
        values: values[`${direction} ${name}`],
        factor: 1,
        whole: name === "in-degree",
      })),
    [names, values, direction],
  );
  return { measures, pending, job };
}
