// Positions in a link: `x,y;x,y`, in node order, with an empty item for a node that has no place.
import { InputError } from "../../graph/errors";
import { rounded } from "../../graph/geometry";
import type { Graph, Point, Positions } from "../../graph/graph";
import { counted, shortened } from "../../graph/words";

export function writePositions(graph: Graph, positions: Positions): string {
  const items = graph.ids.map((id) => {
    const place = positions.get(id);
    return place ? Object.values(rounded(place)).join(",") : "";
  });
  return items.some(Boolean) ? items.join(";") : "";
}

export function readPositions(text: string, graph: Graph): Positions {
  const positions = new Map<string, Point>();
  if (text === "") return positions;
  const items = text.split(";");
  if (items.length !== graph.ids.length) {
    const counts = `${counted(items.length, "place")} for ${counted(graph.ids.length, "node")}`;
    throw new InputError(`it has ${counts}, so the link may have been cut off.`);
  }
  items.forEach((item, node) => {
    if (item === "") return;
    const match = /^(-?\d{1,9}(?:\.\d+)?),(-?\d{1,9}(?:\.\d+)?)$/.exec(item);
    if (!match) throw new InputError(`"${shortened(item)}" is not a place such as 120,-40.`);
    positions.set(graph.ids[node], { x: Number(match[1]), y: Number(match[2]) });
  });
  return positions;
}
