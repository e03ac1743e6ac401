import fc from "fast-check";
import { GraphBuilder } from "../../src/graph/builder";
import { cleanName } from "../../src/graph/notation";

/** The marks and words of every format, so that names collide with all of them. */
export const PIECES = [
  ..."ab01 ,;:|\t\n\r\"'\\<>-=+@#%&*/{}[]().→↔é😀`",
  ...[
    "graph",
    "digraph {",
    "graph TD",
    "source",
    "target",
    "Weight",
    "*Vertices 1",
    "&amp;",
    "\\N",
    "sep=",
    "```",
    "node",
    "1,5",
    "://",
    "---",
    "dl n=1",
  ],
];

export const names = fc
  .oneof(
    fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 4 }),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 4 }),
  )
  .map(cleanName)
  .filter(Boolean);

const weights = fc.oneof(fc.constantFrom(1, 1, 0, 2, 1 / 3), fc.double({ min: 0, max: 1e300, noNaN: true }));

export const graphs = (labelled = false) =>
  fc
    .record({
      ids: fc.uniqueArray(names, { minLength: 1, maxLength: 6 }),
      labels: fc.array(names, { maxLength: labelled ? 3 : 0 }),
      links: fc.array(fc.tuple(fc.nat(), fc.nat(), weights), { maxLength: 8 }),
    })
    .map(({ ids, labels, links }) => {
      const builder = new GraphBuilder();
      ids.forEach((id, node) => builder.label(builder.node(id), labels[node] ?? ""));
      for (const [source, target, weight] of links)
        builder.link(source % ids.length, target % ids.length, weight);
      return builder.build();
    });
