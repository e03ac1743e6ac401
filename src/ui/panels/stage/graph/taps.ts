// What taps and boxes on the board mean.
import type { Core, EventObject } from "cytoscape";
import { distance } from "../../../../graph/geometry";
import type { Point } from "../../../../graph/graph";
import { sameLink, type LinkIds } from "../../../../picture/selection";
import { addNode } from "../../../../state/document/edits";
import { chooseNode } from "../../../../state/document/settings";
import { point, select, setView, useView } from "../../../../state/view/view";
import { linkIdsOf, nodeIdOf } from "./board";
import { extending } from "./gestures";

const DOUBLE_TAP = { ms: 450, pixels: 16 };

function selectLink(link: LinkIds, extend: boolean): void {
  const { nodes, links } = useView.getState().selection;
  const others = links.filter((other) => !sameLink(other, link));
  select(
    extend ? { nodes, links: others.length < links.length ? others : [...links, link] } : { links: [link] },
  );
}

export function listenForTaps(board: Core): void {
  let last: { time: number; at: Point } | undefined;
  board.on("tap", ({ target, position, renderedPosition, originalEvent }: EventObject) => {
    const { tool, picking } = useView.getState();
    const time = originalEvent.timeStamp;
    // A mouse's clicks are counted by the system, at the pace that its user has set. Touches are not.
    const twice =
      last !== undefined &&
      (originalEvent.detail === 2 || time - last.time < DOUBLE_TAP.ms) &&
      distance(last.at, renderedPosition) < DOUBLE_TAP.pixels;
    last = twice ? undefined : { time, at: renderedPosition };

    if (target === board) {
      if (tool === "node" ? !twice : twice) addNode(position);
      else if (!extending(originalEvent)) select({});
    } else {
      if (target.isNode()) chooseNode(nodeIdOf(target), extending(originalEvent));
      else selectLink(linkIdsOf(target), extending(originalEvent));
      if (twice && !picking && tool !== "node" && !extending(originalEvent)) setView({ typing: "value" });
    }
  });

  // The end of a box is announced before the elements in it.
  const boxed: cytoscape.SingularElementArgument[] = [];
  board.on("box", ({ target }) => boxed.push(target));
  board.on("boxend", () =>
    queueMicrotask(() => {
      const found = boxed.splice(0);
      const nodes = found.filter((each) => each.isNode()).map(nodeIdOf);
      select({ nodes, links: nodes.length > 0 ? [] : found.map(linkIdsOf) });
    }),
  );

  board.on("mouseover", "node", ({ target }) => point(nodeIdOf(target)));
  board.on("mouseover", "edge", ({ target }) => point(undefined, linkIdsOf(target)));
  board.on("mouseout", "node, edge", () => point());
}
