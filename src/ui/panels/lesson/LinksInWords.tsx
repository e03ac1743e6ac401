import type { ReactNode } from "react";
import { writeArrows } from "../../../formats/grammars/arrowText";
import { shortened } from "../../../graph/words";
import { useDoc } from "../../../state/document/document";
import { BareGraph } from "./BareGraph";

/** Stands in for the picture where the question is about step 0, which the usual picture would answer. */
export function LinksInWords({ className }: { readonly className?: string }): ReactNode {
  const graph = useDoc((doc) => doc.graph);
  return (
    <section className={`panel ${className}`} aria-label="Graph">
      <BareGraph />
      <p translate="no">{shortened(writeArrows(graph, ", ").replaceAll(">", " → "), 600)}</p>
      <p className="note">
        The graph has {graph.ids.length} pages. Its ranks and shares appear once the question is answered.
      </p>
    </section>
  );
}
