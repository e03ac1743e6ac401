import fc from "fast-check";
import { expect, test } from "vitest";
import { eachLink, findLink } from "../../src/graph/graph";
import { MOTIF_LINKS, motifCounts, motifInstances, motifThirds } from "../../src/rank/motifs";
import { SETTINGS } from "../../src/rank/settings";
import { graphOf, graphs } from "./support";

const MOTIFS = Object.keys(MOTIF_LINKS);

test.each(MOTIFS)("%s, as the settings describe it, is an instance of itself alone", (motif) => {
  const graph = graphOf(SETTINGS.motif.choices[motif].help);
  expect(MOTIFS.filter((other) => motifInstances(graph, other, 9).length > 0)).toEqual([motif]);
});

test("instances, counts and third nodes agree with trying every triple", () => {
  const property = fc.property(graphs, fc.constantFrom(...MOTIFS), (graph, motif) => {
    const wanted = (i, j) => MOTIF_LINKS[motif].some(([from, to]) => from === i && to === j);
    const fits = (cast) =>
      cast.every((u, i) =>
        cast.every((v, j) => i === j || (u !== v && findLink(graph, u, v) >= 0 === wanted(i, j))),
      );
    const nodes = [...graph.ids.keys()];
    const key = (cast) => cast.toSorted().join("");
    const triples = new Set(
      nodes
        .flatMap((a) => nodes.flatMap((b) => nodes.map((c) => [a, b, c])))
        .filter(fits)
        .map(key),
    );

    const instances = motifInstances(graph, motif, Infinity);
    expect(instances.filter(fits).map(key).sort()).toEqual([...triples].sort());
    const counts = [...eachLink(motifCounts(graph, motif))];
    expect(counts.reduce((all, { weight }) => all + weight, 0)).toBe(6 * triples.size);
    for (const { source, target, weight } of counts) {
      expect(
        [...triples].filter((triple) => triple.includes(source) && triple.includes(target)),
      ).toHaveLength(weight);
      expect(motifThirds(graph, motif, source, target)).toHaveLength(weight);
    }
  });
  fc.assert(property, { numRuns: 300 });
});

test("instances can be limited in number, and to some nodes", () => {
  const graph = graphOf("A>B>C>A, C>D>E>C");
  expect([0, 1, 5].map((most) => motifInstances(graph, "M1", most).length)).toEqual([0, 1, 2]);
  expect(motifInstances(graph, "M1", 5, new Set([1, 2, 3, 4])).map((cast) => cast.toSorted())).toEqual([
    [2, 3, 4],
  ]);
});
