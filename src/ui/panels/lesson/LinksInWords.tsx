import type { ReactNode } from "react";
import { eachLink, labelOf, type Graph } from "../../../graph/graph";
import { writeNumber } from "../../../graph/notation";
import { shortened } from "../../../graph/words";
import { useDoc } from "../../../state/document/document";
import { useDrawn } from "../../../state/runs/drawn";
import { cssColour } from "../../kit/colours";
import { BareGraph } from "./BareGraph";

const MOST_NODES = 8;

export function linksOf(graph: Graph, longest = 600): string {
  let text = "";
  for (const { source, target, weight } of eachLink(graph)) {
    if (text.length > longest) break;
    const weighed = weight === 1 ? "" : ` (weight ${writeNumber(weight)})`;
    text += `${text && ", "}${labelOf(graph, source)}\u00a0→\u00a0${labelOf(graph, target)}${weighed}`;
  }
  return shortened(text, longest);
}

/** Stands in for the picture where the question is about step 0, which the usual picture would answer. */
export function LinksInWords({ className }: { readonly className?: string }): ReactNode {
  const { graph, positions, settings } = useDoc((doc) => doc);
  const colours = useDrawn((drawn) => drawn.colours);
  const places = graph.ids.flatMap((id) => positions.get(id) ?? []);
  const isDrawn = places.length > 0 && places.length === graph.ids.length && places.length <= MOST_NODES;
  return (
    <section className={`panel ${className}`} aria-label="Graph">
      {isDrawn && (
        <BareGraph {...{ graph, settings, places }} colourOf={(id) => cssColour(colours.get(id))} />
      )}
      <p translate="no">{linksOf(graph)}</p>
      <p className="note">
        The graph has {graph.ids.length} pages. Its ranks and shares appear once the question is answered.
      </p>
    </section>
  );
}
