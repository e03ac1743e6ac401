import { parseArrows } from "../formats/arrows";
import type { Doc } from "../formats/document";
import { resolveSettings } from "../rank/resolve";
import { ATTARD } from "./attard";
import type { Example } from "./example";

export type { Example, Source } from "./example";

export const EXAMPLES: readonly Example[] = [ATTARD];

export const findExample = (id: string): Example | undefined => EXAMPLES.find((example) => example.id === id);

export function exampleDoc({ id, title, edges, layout, settings }: Example): Doc {
  return {
    title,
    example: id,
    graph: parseArrows(edges).graph,
    positions: new Map(Object.entries(layout).map(([node, [x, y]]) => [node, { x, y }])),
    settings: resolveSettings(settings),
    kept: [],
  };
}
