import { turnedLink } from "../../../picture/figure";
import type { LinkIds } from "../../../picture/selection";
import { useCurrentRun } from "../../../state/runs/runs";
import { point, useView } from "../../../state/view/view";

interface Arrows {
  readonly pointedArrow?: LinkIds;
  readonly selectedArrows: readonly LinkIds[];
  readonly pointAtArrow: (arrow: LinkIds) => void;
}

/** The links in focus, each from the node that gives to the one that receives, which is not the graph's order where links are turned round. */
export function useArrows(): Arrows {
  const { settings } = useCurrentRun();
  const pointedLink = useView((view) => view.pointedLink);
  const selectedLinks = useView(({ selection }) => selection.links);
  return {
    pointedArrow: pointedLink && turnedLink(settings, pointedLink),
    selectedArrows: selectedLinks.map((link) => turnedLink(settings, link)),
    pointAtArrow: (arrow) => point(undefined, turnedLink(settings, arrow)),
  };
}
