// A file that is opened as a graph may be scores for the graph on screen.
import { isNumeric } from "../../formats/text/numbers";
import { eachLink, linkCount, type Graph } from "../../graph/graph";
import { counted, shortened } from "../../graph/words";
import { openScores, setComparison } from "../comparison/comparison";
import { currentDoc } from "../document/document";
import { ask } from "../ports";
import { showError, showNotice } from "../view/messages";
import { setView } from "../view/view";

/** Scores that were read as links lead to numbers, and those lead nowhere. */
function leadsToNumbers(graph: Graph): boolean {
  if (linkCount(graph) > graph.ids.length) return false;
  const { ids, starts } = graph;
  const toNumbers = [...eachLink(graph)].filter(
    ({ target }) => isNumeric(ids[target]) && starts[target] === starts[target + 1],
  );
  return toNumbers.length * 2 > linkCount(graph);
}

/** Whether the offer was made. `read` is the graph that the file gives, if it gives one. */
export async function offerScores(
  file: File,
  read: Graph | undefined,
  signal: AbortSignal,
  openAsGraph: () => void,
): Promise<boolean> {
  if (read && !leadsToNumbers(read)) return false;
  const { graph } = currentDoc();
  const { scores, unknown } = await file
    .arrayBuffer()
    .then((buffer) => ask("readKnownScores", { graph, bytes: new Uint8Array(buffer) }, { signal }))
    .catch(() => ({ scores: [], unknown: [] }));
  signal.throwIfAborted();
  const shared = scores.length - unknown.length;
  if (shared < 2 || shared * 2 < Math.min(scores.length, graph.ids.length)) return false;
  showError();
  showNotice({
    text: `${shortened(file.name)} seems to hold scores for ${counted(shared, "node")} of this graph.`,
    action: {
      label: "Use as known scores",
      run() {
        setComparison({ part: "measures" });
        setView({ tab: "compare" });
        void openScores(file);
      },
    },
    otherAction: { label: "Open as a graph", run: openAsGraph },
  });
  return true;
}
