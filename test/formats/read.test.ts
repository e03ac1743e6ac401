import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseArrows } from "../../src/formats/grammars/arrowText";
import { FORMAT_NAMES, previewFile, readGraph } from "../../src/formats/read";
import { readScores } from "../../src/formats/ranks/scores";
import { WRITERS } from "../../src/formats/write";
import { InputError } from "../../src/graph/errors";
import { LIMITS } from "../../src/graph/limits";
import { PIECES } from "./arbitraries";
import { bytes, expectRefusal, sketch } from "./reading";

describe("encodings", () => {
  const TEXT = "From;To\nZoë;€ “x”\n";
  const little = (text) => Buffer.from(text, "utf16le");
  test.each([
    ["utf-8", bytes(TEXT)],
    ["utf-8", bytes(`\ufeff${TEXT}`)],
    ["utf-16le", little(TEXT)],
    ["utf-16le", little(`\ufeff${TEXT}`)],
    ["utf-16be", little(TEXT).swap16()],
    ["utf-16be", little(`\ufeff${TEXT}`).swap16()],
    ["windows-1252", Buffer.from("From;To\nZo\xeb;\x80 \x93x\x94\n", "latin1")],
  ])("%s", (encoding, input) => {
    const { graph, choices, notices } = readGraph(input);
    expect([sketch(graph), choices.encoding]).toEqual(["Zoë>€ “x”", encoding]);
    expect(notices).toHaveLength(encoding === "windows-1252" ? 1 : 0);
  });

  test("a stray byte leaves the other accents whole", () => {
    const { graph, notices } = readGraph(Uint8Array.of(...bytes("Zoë>José>Åsa>b"), 0xff));
    expect(sketch(graph)).toBe("Zoë>José José>Åsa Åsa>b\ufffd");
    expect(notices).toEqual([{ id: "encoding", text: expect.stringMatching(/Some bytes/) }]);
  });

  test.each([
    ["\xd0\xcf\x11\xe0\xa1", /spreadsheet/],
    ["PK\x03\x04\x14\0links.csv", /archive is damaged/],
    ["\x1f\x8b\x08", /archive is damaged/],
    ["\xff\xd8\xff\xe0", /picture/],
    ["%PDF-1.7\n", /PDF/],
    ["\0\0\0\x01\x02\x03\0\0", /binary/],
    [" \n", /empty/],
  ])("%j is named for what it is", (start, message) => expectRefusal(Buffer.from(start, "latin1"), message));
});

describe("choices", () => {
  test("are reported, with a summary", () => {
    expect(readGraph("to;from;count\na;b;1\na;b;2\n")).toMatchObject({
      summary: "Edge list, semicolons, 2 nodes, 1 link; 1 repeat merged",

      choices: {
        format: "edges",
        encoding: "utf-8",
        separator: "semicolon",
        header: true,
        columns: { source: 1, target: 0, weight: 2 },
        direction: "forward",
      },
    });
  });

  test.each([
    ["x,y\na,b", { header: true }, "a>b"],
    ["from,to\na,b", { header: false }, "from>to a>b"],
    ["a b,c d", { separator: "spaces" }, "a>b,c"],
    ["a,b,c,2", { columns: { source: 2, target: 0, weight: 3 } }, "c>a:2"],
    ["a,b,heavy\nb,a,1", { columns: { source: 0, target: 1 } }, "a>b b>a"],
    ["a>b", { direction: "reverse" }, "b>a"],
    ["graph{a--b}", { direction: "both" }, "a>b b>a"],
    ["0 .5\n1 .5", { direction: "forward" }, "A>B:0.5 B>A B>B:0.5"],
    ["1 2\n3 4", { format: "matrix" }, "A>A A>B:2 B>A:3 B>B:4"],
    ["0 1 1\n0 0 1\n1 0 0", { format: "edges" }, "0>1 0>0 1>0:0"],
    ["a b c\nb c a", { format: "adjacency" }, "a>b a>c b>c b>a"],
    ["a>x,b", { format: "edges" }, "a>x>b"],
  ])("%j with %j", (text, options, wanted) => expect(sketch(readGraph(text, options).graph)).toBe(wanted));

  test.each([
    "t;;\nfrom;to;weight\na;b;1,5",
    "0 .5\n1 .5",
    "[[0,.5],[1,.5]]",
    "A: B, C",
    "a b c\nb c",
    ",p,q\n0,a,b",
    '"p" "q"\n"1" 5 6\n"2" 6 7',
    "a>b",
  ])("given back unchanged, they read %j alike", (text) => {
    const { graph, choices } = readGraph(text);
    expect(previewFile(text).choices).toEqual(choices);
    expect(readGraph(text, choices).graph).toEqual(graph);
  });

  test("a preview shows a file that is refused", () => {
    expect(previewFile("a,b,1\nb,c,-1").rows).toEqual([
      ["a", "b", "1"],
      ["b", "c", "-1"],
    ]);
    expect(previewFile("digraph {\n a ->").rows).toEqual([["digraph {"], ["a ->"]]);
    expect(previewFile(Uint8Array.of(0x1f, 0x8b)).rows).toEqual([]);
  });

  test("progress rises to 1", () => {
    const fractions = [];
    readGraph("a,b\n".repeat(20_000), { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual([...fractions.slice(0, -1).sort(), 1]);
  });
});

describe("limits", () => {
  const many = (joiner) => Array.from({ length: 2300 }, (_, at) => `n${at}`).join(joiner);
  test.each([
    ["bytes", new Uint8Array(LIMITS.bytes + 1), /100 MB/],
    ["a name", `${"x".repeat(10_001)}>b`, /10,000 characters/],
    ["Pajek's nodes", "*Vertices 1000001", /1,000,000/],
    ["Matrix Market's entries", "%%MatrixMarket matrix coordinate real general\n9 9 5000001", /5,000,000/],
    ["a DOT group", `digraph { {${many(" ")}} -> {${many(" ")}} }`, /5,000,000/],
    ["a Mermaid group", `graph TD\n${many(" & ")} --> ${many(" & ")}`, /5,000,000/],
    ["nesting in DOT", `digraph ${"{".repeat(50_000)}`, /200/],
    ["nesting in GML", `graph [ ${"a [ ".repeat(50_000)}`, /200/],
    ["nesting in JSON", '{"a":'.repeat(50_000), /200/],
    ["nesting in a matrix", `${"[".repeat(50_000)}1`, /200/],
    ["nesting in XML", `<graphml>${"<a>".repeat(50_000)}`, /200/],
  ])("%s", (_, input, message) => expectRefusal(input, message));
});

describe("any input gives a graph or an InputError", () => {
  const RUNS = { numRuns: 150 };
  const SAMPLES = new URL("../../public/samples/", import.meta.url);
  const SEEDS = [
    ...Object.values(WRITERS).map(({ write }) =>
      write(parseArrows("a>b:2,b>c,d").graph, { positions: new Map([["a", { x: 1, y: 2 }]]) }),
    ),
    ",a,b\na,0,1\nb,1,0",
    "0 1 0\n0 0 1\n1 0 0",
    "[[0, 1], [1, 0]]",
    "a: b, c\nb:",
    "a b c\nb c",
    'graph [ node [ id 1 label "x" ] edge [ source 1 target 1 ] ]',
    '*Vertices 2\n1 "a"\n*Arcs\n1 2\n*Matrix\n0 1\n1 0',
    "%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n1",
    "graph TD\nA[x] -->|y| B & C",
    '{"nodes":[{"id":"a"},{"id":1}],"links":[{"source":0,"target":1,"weight":2}]}',
    "{'a': {'b': 1}, 'b': [('a', 2)]}",
    ...readdirSync(SAMPLES).map((name) => readFileSync(new URL(name, SAMPLES), "utf8")),
    "1. A --> {B, C} (3)\n2. $B \\to 'C'$.",
    "V = {1, ..., 3}\nE = {(1,2), (2,3)}",
    "e = [(1, 2)]\nG = nx.DiGraph(e)\nG.add_edge(2, 3, weight=2)\nnx.add_cycle(G, range(3))",
    "p edge 2 1\nn 1 a\ne 1 2",
    "a\t0.25\tb,c\nb\t0.25\ta",
    "Id,Label,x,y\n1,a,0,0\n2,b,1,1",
  ];
  const piece = fc.constantFrom(...PIECES);
  const damaged = fc
    .tuple(
      fc.constantFrom(...SEEDS),
      fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.string({ unit: piece, maxLength: 2 })), { maxLength: 4 }),
    )
    .map(([seed, edits]) =>
      edits.reduce(
        (text, [at, cut, added]) =>
          text.slice(0, at % (text.length + 1)) + added + text.slice((at % (text.length + 1)) + cut),
        seed,
      ),
    );
  const options = fc.record(
    {
      format: fc.constantFrom(...FORMAT_NAMES),
      header: fc.boolean(),
      separator: fc.constantFrom("comma", "spaces"),
    },
    { requiredKeys: [] },
  );

  function attempt(read) {
    try {
      return read();
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(/^[A-Z"][^]*\.$/);
    }
  }

  test.each([
    ["bytes", fc.uint8Array()],
    ["marks", fc.string({ unit: piece, maxLength: 30 })],
    ["damaged files", damaged],
  ])("%s", (_, inputs) => {
    fc.assert(
      fc.property(inputs, fc.oneof(fc.constant({}), options), (input, chosen) => {
        const graph = attempt(() => readGraph(input, chosen).graph);
        if (graph) {
          expect(graph.targets.every((target) => target >= 0 && target < graph.ids.length)).toBe(true);
          expect(graph.starts.at(-1)).toBe(graph.targets.length);
        }
        expect(previewFile(input, chosen).rows.length).toBeLessThanOrEqual(8);
        attempt(() => readScores(input));
      }),
      RUNS,
    );
  });
});
