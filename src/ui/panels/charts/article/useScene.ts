import { useMemo } from "react";
import type { Doc } from "../../../../document/document";
import type { Stop } from "../../../../document/lesson/lesson";
import { sameGraph } from "../../../../graph/graph";
import { sameSettings } from "../../../../rank/resolve";
import { useDoc } from "../../../../state/document/document";
import { useJob, type Job } from "../../../kit/useJob";

export interface ShownScene {
  /** As the stop sets it up. */
  readonly doc: Doc;
  /** What the reader has changed since, the graph before the settings. */
  readonly changed?: "graph" | "settings";
  /** The stop's printed tables, against the graph and settings on screen. */
  readonly checks: Pick<Job<"checkPrintedTables">, "result" | "error">;
}

export function useScene(stop: Stop): ShownScene {
  const { doc, printed: tables } = stop;
  const graph = useDoc((now) => now.graph);
  const settings = useDoc((now) => now.settings);
  const job = useJob(
    "checkPrintedTables",
    useMemo(() => tables && { graph, settings, tables, ids: doc.graph.ids }, [graph, settings, tables, doc]),
  );
  return { doc, checks: job.input?.tables === tables ? job : {}, changed: useChanged(stop) };
}

export const useChanged = ({ doc }: Stop): ShownScene["changed"] =>
  useDoc(({ graph, settings }) => {
    if (!sameGraph(graph, doc.graph)) return "graph";
    return [doc, ...doc.kept].some((run) => sameSettings(run.settings, settings)) ? undefined : "settings";
  });
