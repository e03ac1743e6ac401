import fc from "fast-check";
import { expect, it } from "vitest";
import { generateGraph, GENERATORS } from "../../src/graph/generators";
import { eachLink, linkCount } from "../../src/graph/graph";
import { degrees } from "../../src/rank/links";

it.each(Object.keys(GENERATORS))("%s gives exactly the size asked for, the same for one seed", (name) => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), fc.nat(10), fc.nat(), (nodes, tenths, seed) => {
      const size = { nodes, links: Math.floor((GENERATORS[name].mostLinks(nodes) * tenths) / 10), seed };
      const graph = generateGraph(name, size);
      expect([new Set(graph.ids).size, linkCount(graph)]).toEqual([nodes, size.links]);
      expect([...eachLink(graph)].filter(({ source, target }) => source === target)).toEqual([]);
      expect(generateGraph(name, size)).toEqual(graph);
    }),
  );
});

it("gives hubs only by preferential attachment", () => {
  const mostLinksIn = (name) =>
    Math.max(...degrees(generateGraph(name, { nodes: 2000, links: 6000, seed: 1 })).into);
  expect(mostLinksIn("random")).toBeLessThan(20);
  expect(mostLinksIn("preferential")).toBeGreaterThan(200);
});

it("refuses a size that cannot be", () => {
  expect(() => generateGraph("random", { nodes: 3, links: 7, seed: 1 })).toThrow(/links.*from 0 to 6/);
  expect(() => generateGraph("random", { nodes: 2e6, links: 1, seed: 1 })).toThrow(/nodes.*1,000,000/);
});
