import { expect, test } from "vitest";
import { generateGraph } from "../../src/graph/generators";
import { nodeOf } from "../../src/graph/graph";

test("finds every node and no other, before and after it has indexed them", () => {
  const graph = generateGraph("random", { nodes: 200, links: 300, seed: 1 });
  graph.ids.forEach((id, node) => expect([nodeOf(graph, id), nodeOf(graph, `${id}?`)]).toEqual([node, -1]));
});
