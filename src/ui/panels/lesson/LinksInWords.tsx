import type { ReactNode } from "react";
import { eachLink, labelOf, type Graph } from "../../../graph/graph";
import { writeNumber } from "../../../graph/notation";
import { shortened } from "../../../graph/words";
import { useDoc } from "../../../state/document/document";
import { BareGraph } from "./BareGraph";

const LONGEST = 600;

function linksOf(graph: Graph): string {
  let text = "";
  for (const { source, target, weight } of eachLink(graph)) {
    if (text.length > LONGEST) break;
    const weighed = weight === 1 ? "" : ` (weight ${writeNumber(weight)})`;
    text += `${text && ", "}${labelOf(graph, source)} → ${labelOf(graph, target)}${weighed}`;
  }
  return shortened(text, LONGEST);
}

/** Stands in for the picture where the question is about step 0, which the usual picture would answer. */
export function LinksInWords({ className }: { readonly className?: string }): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  return (
    <section className={`panel ${className}`} aria-label="Graph">
      <BareGraph />
      <p translate="no">{linksOf(graph)}</p>
      <p className="note">
        The graph has {graph.ids.length} pages. Its ranks and shares appear once the question is answered.
      </p>
    </section>
  );
}
