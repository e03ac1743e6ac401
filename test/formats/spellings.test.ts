import fc from "fast-check";
import { expect, test } from "vitest";
import { readGraph } from "../../src/formats/read";
import { eachLink } from "../../src/graph/graph";
import { unlessRefused } from "../../src/graph/refusal";

const PLAIN = [
  "A",
  "B",
  "C",
  "D",
  "E",
  "V",
  "n",
  "e",
  "1",
  "2",
  "3",
  "10",
  "007",
  "2e5",
  "NA",
  "Zoë",
  "東京",
  "C++",
  "C#",
  "a_b",
  "x.org",
  "__proto__",
];
const AWKWARD = [
  "Page 1",
  "Page 2",
  "New York",
  "St. Louis",
  "Jean-Luc",
  "O'Neil",
  "Alien (1979)",
  "R&D",
  "Links",
  "/a/b",
  "https://x.org/p?q=1",
];

const bySource = (links) => [...group(links)].map(([from, own]) => [from, own.map(([, to]) => to)]);
function group(links) {
  const groups = new Map();
  for (const link of links) groups.set(link[0], [...(groups.get(link[0]) ?? []), link]);
  return groups;
}
const perLink =
  (write, joiner = "\n") =>
  (links) =>
    links.map(([from, to], at) => write(from, to, at + 1)).join(joiner);
const perSource = (write) => (links) =>
  bySource(links)
    .map(([from, targets]) => write(from, targets))
    .join("\n");
const python = (name) => JSON.stringify(name);

/** How to write a graph, and the names that this spelling can hold. */
const SPELLINGS = {
  "a list of targets": [perSource((from, targets) => `${from} -> ${targets.join(", ")}`)],
  "a set of targets": [perSource((from, targets) => `${from} → {${targets.join(", ")}}`)],
  "long arrows": [perLink((from, to) => `${from} --> ${to}`)],
  "arrows to the left": [perLink((from, to) => `${to} ← ${from}`)],
  LaTeX: [perLink((from, to) => `$${from} \\to ${to}$`)],
  bullets: [perLink((from, to) => `• ${from} -> ${to}`)],
  numbering: [perLink((from, to, at) => `${at}. ${from} -> ${to}`)],
  "a caption and a full stop": [(links) => `Edges: ${perLink((from, to) => `${from}→${to}`, ", ")(links)}.`],
  "spaces between links": [perLink((from, to) => `${from}->${to}`, " "), PLAIN],
  sentences: [
    perSource((from, targets) => `${from} links to ${targets.join(" and ")}.`),
    [...PLAIN, "New York", "St. Louis", "Jean-Luc"],
  ],
  colons: [perSource((from, targets) => `${from}: ${targets.join(", ")}`), PLAIN],
  pairs: [perLink((from, to) => `(${from}, ${to})`, ", "), [...PLAIN, "Page 1", "New York", "St. Louis"]],
  NetworkX: [
    (links) =>
      `G = nx.DiGraph()\n${perLink((from, to) => `G.add_edge(${python(from)}, ${python(to)})`)(links)}`,
  ],
  CSV: [(links) => `source,target\n${perLink((from, to) => `${from},${to}`)(links)}`],
  "tabs without a header": [perLink((from, to) => `${from}\t${to}`)],
  "targets in one cell": [perSource((from, targets) => `${from}\t${targets.join(",")}`)],
  "a starting rank": [perSource((from, targets) => `${from}\t0.25\t${targets.join(",")}`), PLAIN],
  SIF: [perSource((from, targets) => [from, "pp", ...targets].join("\t"))],
  "counts first": [
    (links) =>
      `${new Set(links.flat()).size} ${links.length}\n${perLink((from, to) => `${from} ${to}`)(links)}`,
    PLAIN.filter((name) => !/^\d/.test(name)),
  ],
};

/** A ring through all the names, and further links at random. */
const graphs = (pool) =>
  fc
    .tuple(
      fc.shuffledSubarray(pool, { minLength: 4, maxLength: 7 }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 }),
      fc.boolean(),
    )
    .map(([names, further, deadEnd]) => {
      const pairs = [...names.map((_, at) => [at, at + 1]).slice(0, deadEnd ? -1 : undefined), ...further];
      const links = pairs
        .map((pair) => pair.map((at) => names[at % names.length]))
        .filter(([from, to]) => from !== to);
      return [...new Map(links.map((link) => [link.join(), link])).values()];
    })
    // A Namibia that links nowhere cannot be told from R's missing value.
    .filter((links) => links.every(([, to]) => to !== "NA") || links.some(([from]) => from === "NA"));

test.each(Object.entries(SPELLINGS))(
  "a graph written with %s reads back, or is put to the user",
  (_, [write, pool = [...PLAIN, ...AWKWARD]]) => {
    let asked = 0;
    const numRuns = 18;
    fc.assert(
      fc.property(graphs(pool), (links) => {
        const reading = unlessRefused(() => readGraph(write(links)));
        if (!reading || reading.doubt) return void asked++;
        const { graph, choices } = reading;
        const read = [...eachLink(graph)].map(({ source, target, weight }) =>
          [graph.ids[source], graph.ids[target], weight].join(),
        );
        expect([read.sort(), graph.ids.length], `${JSON.stringify(write(links))} as ${choices.way}`).toEqual([
          links.map((link) => `${link},1`).sort(),
          new Set(links.flat()).size,
        ]);
      }),
      { numRuns },
    );
    expect(asked).toBeLessThan(numRuns / 3);
  },
);
