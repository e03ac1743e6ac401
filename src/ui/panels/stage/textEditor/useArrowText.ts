import { useEffect, useRef, useState } from "react";
import { InputError } from "../../../../graph/errors";
import { labelOf, linkCount, nodeOf, sameGraph, type Graph } from "../../../../graph/graph";
import { currentDoc, useDoc } from "../../../../state/document/document";
import { setTypedGraph } from "../../../../state/document/edits";
import { reportFailure } from "../../../../state/view/messages";
import { ask } from "../../../../worker/client";

/** A text box stalls on more lines than this. */
export const MOST_TYPED_ITEMS = 20_000;

interface Report {
  readonly error?: InputError;
  readonly notices: readonly string[];
}

interface ArrowText extends Report {
  readonly text: string;
  readonly setText: (text: string) => void;
  readonly tooBig: boolean;
}

/** Arrow text has ids only, so the labels from a file are carried over. */
function withLabelsOf(old: Graph, graph: Graph): Graph {
  return old.labels
    ? { ...graph, labels: graph.ids.map((id) => (nodeOf(old, id) < 0 ? id : labelOf(old, nodeOf(old, id)))) }
    : graph;
}

/** Text and graph follow each other. The text is rewritten only when something else changes the graph. */
export function useArrowText(): ArrowText {
  const graph = useDoc((doc) => doc.graph);
  const [text, showText] = useState("");
  const [report, setReport] = useState<Report>({ notices: [] });
  const typedGraph = useRef<Graph>(null);
  const working = useRef(new AbortController());
  const tooBig = graph.ids.length + linkCount(graph) > MOST_TYPED_ITEMS;

  function restart(): AbortSignal {
    working.current.abort();
    return (working.current = new AbortController()).signal;
  }

  useEffect(() => {
    if (graph === typedGraph.current || tooBig) return;
    typedGraph.current = null;
    ask("writeArrowText", { graph }, { signal: restart() }).then((written) => {
      showText(written === "" ? "" : `${written.trimEnd()}\n`);
      setReport({ notices: [] });
    }, reportFailure);
  }, [graph, tooBig]);

  function setText(typed: string): void {
    showText(typed);
    ask("readArrowText", { text: typed }, { signal: restart() }).then(
      ({ graph: read, notices }) => {
        const old = currentDoc().graph;
        const next = withLabelsOf(old, read);
        setReport({ notices });
        if (!sameGraph(next, old)) setTypedGraph((typedGraph.current = next));
      },
      (error: unknown) =>
        error instanceof InputError ? setReport({ error, notices: [] }) : reportFailure(error),
    );
  }

  return { text, setText, tooBig, ...report };
}
