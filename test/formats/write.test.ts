import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { parseArrows, writeArrows } from "../../src/formats/grammars/arrowText";
import { writeCsv } from "../../src/formats/text/csv";
import { readGraph } from "../../src/formats/read";
import { WRITERS } from "../../src/formats/write";
import { graphs } from "./arbitraries";
import { bytes } from "./reading";

const RUNS = { numRuns: 80 };
const NOWHERE = { positions: new Map() };

test.each(["\n", ",", ", "])("arrow text joined by %j reads back, without a notice", (separator) => {
  fc.assert(
    fc.property(graphs(), (graph) => {
      expect(parseArrows(writeArrows(graph, separator))).toEqual({ graph, notices: [] });
    }),
    RUNS,
  );
});

test.each(Object.keys(WRITERS))("%s reads back by detection, whatever the names hold", (name) => {
  fc.assert(
    fc.property(graphs(name !== "arrows"), fc.boolean(), (graph, ranked) => {
      fc.pre(name !== "dot" || !graph.ids.some((id) => id.includes("\\") && /[<>]/.test(id)));
      const ranks = ranked ? graph.ids.map(() => 1e-7) : undefined;
      const reading = readGraph(bytes(WRITERS[name].write(graph, { ...NOWHERE, ranks })));
      const keepsRanks = ranks && (name === "graphml" || name === "gexf");
      const columns = keepsRanks ? [{ name: "pagerank", values: ranks.map(String) }] : undefined;
      expect(reading.graph).toEqual({ ...graph, columns });
      expect(reading.notices).toEqual([]);
    }),
    RUNS,
  );
});

test.each(["graphml", "gexf", "dot"])("%s holds positions and ranks", (name) => {
  const positions = new Map([
    ["a", { x: -1.5, y: 2e-9 }],
    ["b", { x: 3, y: 0 }],
  ]);
  const text = WRITERS[name].write(parseArrows("a>b>c").graph, { positions, ranks: [0.125, 0.25, 0.625] });
  expect(readGraph(text).positions).toEqual(positions);
  expect(text).toMatch(/pagerank.*0\.625/);
});

test.each([
  ["graphml", "a\x01", /GraphML cannot hold the character U\+0001/],
  ["gexf", "a\uffff", /U\+FFFF/],
  ["csv", "a\0", /U\+0000/],
  ["arrows", "a\ud800", /U\+D800/],
  ["dot", "<a\\", /DOT cannot hold/],
])("%s refuses a name that it cannot hold", (name, id, message) => {
  expect(() => WRITERS[name].write(parseArrows(id).graph, NOWHERE)).toThrow(message);
});

test("CSV has a byte-order mark and CRLF, and formulas stay text", () => {
  const text = writeCsv([
    ["=1+1", "+a", "-b", "@c"],
    ['say "hi", then', -0.5, "é"],
  ]);
  expect(text).toBe(`\ufeff"'=1+1","'+a","'-b","'@c"\r\n"say ""hi"", then",-0.5,é\r\n`);
  expect(Papa.parse(text).data[1]).toEqual(['say "hi", then', "-0.5", "é"]);
});
