import { useMemo } from "react";
import type { Doc } from "../../../document/document";
import { sameGraph } from "../../../graph/graph";
import { sameSettings } from "../../../rank/resolve";
import { useDoc } from "../../../state/document/document";
import { docAt, type Place } from "../../../state/lesson/walk";
import { useJob, type Job } from "../../kit/useJob";

export interface Scene {
  /** As the stop sets it up. */
  readonly doc: Doc;
  /** What the reader has changed since, the graph before the settings. */
  readonly changed?: "graph" | "settings";
  /** The stop's printed tables, against the graph and settings on screen. */
  readonly checks: Pick<Job<"checkPrintedTables">, "result" | "error">;
}

export function useScene(place: Place): Scene {
  const doc = useMemo(() => docAt(place), [place]);
  const graph = useDoc((now) => now.graph);
  const settings = useDoc((now) => now.settings);
  const tables = place.walk.stops[place.index].printed;
  const job = useJob(
    "checkPrintedTables",
    useMemo(() => tables && { graph, settings, tables, ids: doc.graph.ids }, [graph, settings, tables, doc]),
  );
  const checks = job.input?.tables === tables ? job : {};
  if (!sameGraph(graph, doc.graph)) return { doc, checks, changed: "graph" };
  const isSetUp = [doc, ...doc.kept].some((run) => sameSettings(run.settings, settings));
  return { doc, checks, changed: isSetUp ? undefined : "settings" };
}
