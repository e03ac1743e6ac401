import { expect, it } from "vitest";
import { curveBetween, drawArrow } from "../../src/picture/paths";
import { writeTikz } from "../../src/picture/pens/tikz";

const palette = { panel: "#fff", ink: "#112233", nodes: [] };
const lettering = { size: 20, colour: palette.ink };
const discsNamed = (...names) => names.map((name, place) => ({ name, x: 300 * place, y: 0, radius: 30 }));

const tikz = (discs, draw) =>
  writeTikz(draw, {
    discs,
    palette,
    comments: ["A title\n\\input{secret}"],
    textWidth: (text, size) => text.length * size * 0.5,
    trace: () => [{ left: -0.5, top: -0.5, right: 0.5, bottom: 0.5 }],
  });

it("joins named nodes by arrows, and hangs their labels on them", () => {
  const [a, b] = discsNamed("A", "B");
  const code = tikz([a, b], (pen) => {
    drawArrow(pen, curveBetween(a, b, 0, 4), { stroke: palette.ink, width: 2 }, 12);
    drawArrow(pen, curveBetween(b, a, 42, 4), { stroke: palette.ink, width: 2 }, 12);
    pen.text("A", { x: 0, y: -45 }, lettering);
  });
  expect(code.match(/\\path\[link.*/g).map((line) => line.replace(/^.*?\] /, ""))).toEqual([
    "(A) -- (B);",
    "(B) to[bend left=13] (A);",
  ]);
  expect(code).toContain("at ([shift={(0,-45)}]A.center) {A};");
  expect(code).toContain("\\definecolor{pr-ink}{HTML}{112233}");
});

it("keeps names as text, and draws those that pdfLaTeX cannot set", () => {
  const discs = discsNamed("a.b) {\\x%", "a b x", "Zoë", "Москва");
  const code = tikz(discs, (pen) => discs.forEach((disc) => pen.text(disc.name, disc, lettering)));
  expect([...code.matchAll(/\\node\[page.*?\] \((.*?)\)/g)].map(([, name]) => name)).toEqual([
    "a-b-x",
    "a-b-x-2",
    "Zoe",
    "node-4",
  ]);
  expect(code).toContain("{a.b) \\{\\textbackslash{}x\\%};");
  const uncommented = code.replace(/^ *%.*/gm, "");
  expect(uncommented).toMatch(/\{Zoë\};\s+\\fill.*node-4.*\s+\(-50,-50\)rectangle\(50,50\);/);
  expect(uncommented).not.toMatch(/Москва|secret/);
});
