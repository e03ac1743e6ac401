import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readDocument } from "../../src/document/readFile";
import { readGraph } from "../../src/formats/read";
import { bytes, expectRefusal, noticesOf, sketch } from "./reading";

const LINKS = "Source,Target\n1,2\n2,3\n3,1\n";
const NODES = "Id,Label,x,y\n1,Home,0,1\n2,Shop,5,2\n3,Blog,9,3\n4,Help,7,4\n";
const zip = (files, options?) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? bytes(text) : text]),
    ),
    options,
  );

function tar(name, text) {
  const archive = new Uint8Array(2048);
  for (const [at, field] of [
    [0, name],
    [124, text.length.toString(8)],
    [156, "0"],
    [257, "ustar"],
    [512, text],
  ])
    archive.set(bytes(field), at);
  return archive;
}

/** A cell is a number, a shared string or, with "!" before it, an inline one. */
function workbook(sheets) {
  const shared = [];
  const cell = (value, place) =>
    typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : value.startsWith("!")
        ? `<c r="${place}" t="inlineStr"><is><t>${value.slice(1)}</t></is></c>`
        : `<c r="${place}" t="s"><v>${shared.push(`<si><r><t>${value}</t></r><rPh><t>x</t></rPh></si>`) - 1}</v></c>`;
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => (value === null ? "" : cell(value, "ABCDE"[column] + (at + 1)))).join("")}</row>`;
  const all = Object.entries(sheets);
  return zip({
    ...Object.fromEntries(
      all.map(([, rows], at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
    "xl/workbook.xml": `<workbook><sheets>${all.map(([name], at) => `<sheet name="${name}" r:id="r${at}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/>${all.map((_, at) => `<Relationship Id="r${at}" Type="x/worksheet" Target="worksheets/${at}.xml"/>`).join("")}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${shared.join("")}</sst>`,
  });
}

describe("archives", () => {
  test.each([
    ["gzip", gzipSync(bytes(LINKS))],
    [
      "gzip in two members",
      Uint8Array.of(...gzipSync(bytes(LINKS.slice(0, 16))), ...gzipSync(bytes(LINKS.slice(16)))),
    ],
    ["zip", zip({ "data/": "", "__MACOSX/._links.csv": "\0", "data/links.csv": LINKS })],
    ["stored zip", zip({ "links.csv": LINKS }, { level: 0 })],
    ["gzip in zip", zip({ "links.csv.gz": gzipSync(bytes(LINKS)) })],
    ["tar in gzip", gzipSync(tar("links.csv", LINKS))],
  ])("%s", (_, input) => {
    const { graph, notices } = readGraph(input);
    expect([sketch(graph), notices]).toEqual(["1>2 2>3 3>1", []]);
  });

  test("the first entry with links is read, and the others are named", () => {
    const { graph, notices } = readGraph(
      zip({ "about.txt": "Week three", "a.csv": LINKS, "b.csv": "x,y\ny,x" }),
    );
    expect([sketch(graph), notices]).toEqual([
      "1>2 2>3 3>1",
      [{ id: "other parts", text: expect.stringMatching(/"a.csv".*"about.txt" and "b.csv"/) }],
    ]);
  });

  test("no entry is passed over for its name, and zeros may pad a gzip", () => {
    for (const input of [
      zip({ "README.md": "a b\nb a", "citations.csv": LINKS }),
      zip({ "notes.txt": LINKS }),
      Uint8Array.of(...gzipSync(bytes(LINKS)), ...new Uint8Array(40)),
      Uint8Array.of(...tar("README", "a b\nb a").subarray(0, 1024), ...tar("x".repeat(100), LINKS)),
    ])
      expect(sketch(readGraph(input).graph)).toBe("1>2 2>3 3>1");
  });

  test("a workbook's path, dates, errors, escapes and merged cells", () => {
    const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    const book = (heading, cell) =>
      zip({
        "_rels/.rels":
          '<Relationships><Relationship Type="x/officeDocument" Target="/b/main.xml"/></Relationships>',
        "b/main.xml": '<workbook><sheets><sheet name="S" r:id="r"/></sheets></workbook>',
        "b/_rels/main.xml.rels":
          '<Relationships><Relationship Id="r" Type="x/worksheet" Target="../s.xml"/><Relationship Type="x/styles" Target="t.xml"/></Relationships>',
        "b/t.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
        "s.xml": `<worksheet><row>${["from", "to", heading].map(text).join("")}</row><row>${text("a")}${text("b_x000D_")}${cell}</row><row><c/>${text("c")}</row><mergeCell ref="A2:A3"/></worksheet>`,
      });
    const date = '<c s="1"><v>45000</v></c>';
    expect(sketch(readGraph(book("when", date)).graph)).toBe("a>b a>c");
    expectRefusal(book("weight", date), /"2023-03-15", which is a date/);
    expectRefusal(book("weight", '<c r="C2" t="e"><v>#REF!</v></c>'), /C2.*#REF!/);
  });

  test("a saved document opens whole", () => {
    const saved =
      '{"format":"pagerank-explorer","version":1,"title":"T","settings":{},"kept":[],"positions":[],"graph":{"ids":["a"],"linkCounts":[0],"targets":[]}}';
    expect(readDocument(gzipSync(bytes(saved))).doc.title).toBe("T");
  });

  const flipped = (archive, at) => archive.map((byte, place) => (place === at ? byte ^ 1 : byte));
  const megabyte = gzipSync(new Uint8Array(2 ** 20));
  const claiming = (size) => {
    const archive = zip({ "links.csv": LINKS.repeat(99) });
    new DataView(archive.buffer).setUint32(archive.length - 22 - 55 + 24, size, true);
    return archive;
  };
  test.each([
    ["a cut-off gzip", gzipSync(bytes(LINKS)).slice(0, -9), /damaged/],
    ["a wrong checksum in gzip", flipped(gzipSync(bytes(LINKS), { level: 0 }), 30), /damaged/],
    ["a cut-off zip", zip({ "links.csv": LINKS }).slice(0, -30), /damaged/],
    ["a wrong checksum in zip", flipped(zip({ "links.csv": LINKS }, { level: 0 }), 55), /damaged/],
    ["a zip that claims too little", claiming(10), /damaged/],
    ["a zip that claims too much", claiming(2 ** 31), /100 MB/],
    [
      "a gzip that unpacks past the limit",
      Buffer.concat(Array(101).fill(megabyte)),
      /unpacks to more.*100 MB/,
    ],
    ["an empty zip", zip({}), /no graph file/],
    [
      "another office document",
      zip({ "[Content_Types].xml": "", "word/document.xml": "" }),
      /office document/,
    ],
    [
      "a fault in an entry",
      zip({ "about.txt": "Week three", "a.csv": "a,b,1\nb,a,-1" }),
      /"a.csv".*line 2.*negative/,
    ],
  ])("refuses %s", (_, input, message) => expectRefusal(input, message));
});

describe("workbooks", () => {
  test.each([
    [
      {
        Links: [
          ["My web"],
          [],
          [null, "From", "To", "Weight"],
          [null, "Lee, K.", "!b c", 0.1 + 0.2],
          [null, "b c", 7],
        ],
      },
      "Lee, K.>b c:0.30000000000000004 b c>7",
    ],
    [
      {
        Matrix: [
          [null, "A", "B"],
          ["A", null, 2],
          ["B", 1],
        ],
      },
      "A>B:2 B>A",
    ],
    [
      {
        Notes: [["Read this first"], ["Links are on the next sheet"]],
        Empty: [],
        Links: [
          ["a", "b"],
          ["b", "a"],
        ],
      },
      "a>b b>a",
    ],
    [{ Typed: [["A -> B, C"], ["B -> A"]] }, "A>B A>C B>A"],
    [
      {
        Nodes: [
          ["Id", "Label"],
          [1, "x"],
          [2, "y"],
          [3, "z"],
        ],
        Edges: [
          ["Source", "Target"],
          [1, 2],
        ],
      },
      "1>2 3",
    ],
  ])("%j", (sheets, wanted) => expect(sketch(readGraph(workbook(sheets)).graph)).toBe(wanted));

  test("a fault names its row", () =>
    expectRefusal(workbook({ S: [["from", "to", "weight"], [], ["a", "b", -1]] }), /line 3.*negative/));
});

describe("a node table", () => {
  const files = [
    { name: "nodes.csv", content: NODES },
    { name: "edges.csv", content: LINKS },
  ];

  test.each([[files], [[...files].reverse()], [zip({ "n.csv": NODES, "e.csv": LINKS })]])(
    "gives labels, positions and the nodes without links",
    (input) => {
      const { graph, positions } = readGraph(input);
      expect([sketch(graph), graph.labels]).toEqual(["1>2 2>3 3>1 4", ["Home", "Shop", "Blog", "Help"]]);
      expect(positions.get("2")).toEqual({ x: 5, y: -2 });
    },
  );

  test("of another graph is left out, with a notice", () => {
    const { graph, notices } = readGraph([files[0], { name: "e.csv", content: "a,b\nb,a" }]);
    expect([sketch(graph), noticesOf({ notices }).join()]).toEqual([
      "a>b b>a",
      expect.stringMatching(/left out: "nodes.csv"/),
    ]);
  });

  test.each([
    NODES,
    "id;name;group\na;Ann;1\nb;Bob;2",
    "node\tx\ty\na\t1\t2\nb\t2\t1",
    "name,age\nAnn,31\nBob,40",
    "pageId:ID,title,:LABEL\n1,Home,Page\n2,Shop,Page",
  ])("alone is named for what it is: %j", (text) => expectRefusal(text, /table of nodes/));
});
