// Claims, actions and names in a lesson of one's own.
import { expect, it } from "vitest";
import { parseMarkdown } from "../../src/document/lesson/parser";
import { plainText } from "../../src/document/lesson/tree";
import { read } from "../content/scenes";

// By hand: step 1 is A 1/3, B 1/6, C 1/2, and the limit is A 2/5, B 1/5, C 2/5.
const SCENE = "## One\n\n[scene](#edges=A>B,A>C,B>C,C>A&d=1&at=0)\n\n";

const slipsOf = async (words) => (await read(SCENE + words)).stops.flatMap(({ slips }) => slips);

it.each([
  ["rank:1:B", "0.17", "0.16", /it is 0.166667/],
  ["rank:1:B", "1/6", "0.2", /two significant digits/],
  ["rank:end:A", "40%", "a lot", /must be a number/],
  ["total:2", "1", "0.99", /it is 1/],
  ["leader:1", "**C**", "A", /C leads/],
  ["leader:end", "A", "B", /A and C lead/],
  ["place:1:A", "2", "1", /place 2 of 3/],
  ["place:end:B", "last", "second", /place 3 of 3/],
  ["place:1:B", "3rd", "first", /place 3/],
  ["steps&max-steps=1200&tol=0", "1,200 steps", "1,201", /takes 1,200 steps/],
  ["sum:end:A,B", "3/5", "1/2", /it is 0.6/],
  ["entry:H:A>C", "1/2", "1", /it is 0.5/],
  ["entry:G:B>A&d=0.7", "0.1", "0", /it is 0.1/],
  ["carries:2:C>A", "1/2", "1/3", /it is 0.5/],
  ["eigenvalue:2", "0.707", "0.5", /it is 0.707107/],
  ["period&remove=A>C&start=A", "three", "two", /it is 3/],
  ["in:C", "two", "no", /it is 2/],
  ["out:C&add=C>D", "2", "one", /it is 2/],
])("%s holds as %s, and not as %s", async (claim, right, wrong, why) => {
  expect(await slipsOf(`[${right}](#claim=${claim})\n[${wrong}](#claim=${claim})`)).toEqual([
    expect.stringMatching(new RegExp(`^Stop 1, line 6: The claim "${wrong}" is false: .*${why.source}`)),
  ]);
});

it.each([
  ["order:end:A=C>B", "order:end:A>C", /A = C/],
  ["rises:B&d=0.5", "falls:B&d=0.5", /B goes from 0.2000 to 0.2564/],
  ["ends:converged", "ends:diverged", /ends as converged/],
])("%s holds, and %s does not", async (right, wrong, why) => {
  expect(await slipsOf(`[so](#claim=${right}) [so](#claim=${wrong})`)).toEqual([expect.stringMatching(why)]);
});

it.each([
  ["[first](#claim=place:end:A)", /A ties with C/],
  ["[1](#claim=rank:end:Z)", /"Z", which is not in the graph/],
  ["[1](#claim=rank:A)", /rank:STEP:NODE/],
  ["[1](#claim=steps:1)", /must be steps/],
  ["[1](#claim=lift:1:A)", /must start with rank/],
  ["[1](#colour=red&claim=total:1)", /"colour"/],
  ["[1](#edges=A<>B:9&split=raw&claim=total:end)", /cannot be checked/],
  ["[1](#teleport=A, B&claim=total:1)", /space/],
  ["[more](#d=2)", /"d"/],
  ["[there](#teleport=Z)", /Z/],
  ["[cut](#remove=A>Z)", /"Z" is not in the graph/],
  ["[on](#stop=two)", /no stop "two"/],
  ["[try](#ask=total:1)", /Only a scene/],
  ["$\\frac{1}{$", /The maths .* cannot be read/],
  ["$\\mathbb{R} \\nonsense$", /Undefined control sequence: \\nonsense/],
  ["<!-- to do", /never ends/],
])("reports %s with its line", async (words, why) => {
  expect(await slipsOf(words)).toEqual([
    expect.stringMatching(new RegExp(`^Stop 1, line 5: .*${why.source}`)),
  ]);
});

it("finds no slip in prices, anchors, code, comments or tables", async () => {
  const words = [
    "$5 # or $6, [up](#top), `[1](#claim=x)` <!-- [2](#claim=total:1) $\\no$ -->",
    "| $\\mathcal M$ | b |\n|-|-|\n| [1](#claim=total:1) | [less](#d=0.5) |",
  ];
  const [{ slips, claims, actions }] = (await read(SCENE + words.join("\n\n"))).stops;
  expect([slips, claims.length, actions]).toEqual([[], 1, ["d=0.5"]]);
  expect(plainText(parseMarkdown("a<!-- b -->c\n\n<!--\n\n## d\n-->\n\n<b>"))).toBe("ac<b>");
});

it("never takes a claim for the scene", async () => {
  const { stops } = await read(`${SCENE}## Two\n\nIt is [1/3](#d=0&claim=rank:end:B).`);
  expect([stops[1].doc.settings.d, stops[1].slips, stops[1].claims.length]).toEqual([1, [], 1]);
});

it("names each stop, and gives it its part", async () => {
  const headings = [
    "## Dead ends",
    "## Dead ends!",
    "# More",
    "## 3",
    "## Who's next? {#Last}",
    "## مرحبا",
    "## ?",
  ];
  const { stops } = await read(["# T", ...headings].join("\n\n"));
  expect(stops.map(({ name }) => name)).toEqual([
    "dead-ends",
    "dead-ends-2",
    "stop-3",
    "last",
    "مرحبا",
    "stop",
  ]);
  expect([stops[1].part, stops[3].part, stops[3].title]).toEqual([undefined, "More", "Who's next?"]);
});

it("pins the ranks of the scene with the keys of its pin", async () => {
  const [{ doc }] = (await read("## P\n\n[scene](#edges=A>B,B>C&pin.d=0)")).stops;
  expect([doc.settings.d, doc.pinned.get("A")]).toEqual([0.85, expect.closeTo(1 / 3, 12)]);
});

it.each([
  ["Now [lower d](#d=0.5).", /line 7: "lower d" is the stop's first link, so it sets the scene/],
  ["It has [1/3](#claim=rank:0:A). [Go on](#at=end).", /"Go on" is the stop's first link/],
  ["- A fact\n\n- [ ] No\n- [x] Yes", /line 7: "A fact" has no box/],
  ["- [x] Yes\n- No", /line 8: "No" has no box/],
  ["[Half](#d=0.5)\n\nNow [raise d](#d=0.9)."],
  ["See [scene](#d=0.5) and [raise d](#d=0.9)."],
  ["See [this graph](#edges=A>B)."],
  ["- A fact\n\nWhich?\n\n- [ ] No\n- [x] Yes"],
])("the author of %j is warned only of what may surprise them", async (words, ...expected) => {
  const { slips, warnings } = (await read(`${SCENE}## Two\n\n${words}`)).stops[1];
  expect(slips).toEqual([]);
  expect(warnings).toEqual(expected.map((warning) => expect.stringMatching(warning)));
});
