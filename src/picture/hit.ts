// What lies at a point of a picture.
import { distance } from "../graph/geometry";
import type { Point } from "../graph/graph";
import type { Scene } from "./scene";
import type { LinkIds } from "./selection";

export interface Hit {
  readonly node?: string;
  readonly link?: LinkIds;
}

/** In pixels, and wide enough for a finger. */
const REACH = { node: 6, link: 14 };
const SPACING = 4;

export function hitIn({ figure: { nodes }, discs, links, crowded }: Scene, at: Point): Hit {
  const place = discs.findIndex((disc) => disc && distance(disc, at) < disc.radius + REACH.node);
  if (place >= 0) return { node: nodes[place].id };
  let [least, hit]: [number, Hit] = [REACH.link, {}];
  for (const { link, path } of crowded ? [] : links) {
    for (let along = 0; along < path.length; along += SPACING) {
      const away = distance(path.at(along / path.length), at);
      if (away < least) [least, hit] = [away, { link: link.ids }];
    }
  }
  return hit;
}
