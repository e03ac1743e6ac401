import { expect, test } from "vitest";
import { writePython } from "../../src/formats/writers/python/index";
import { resolveSettings } from "../../src/rank/resolve";
import { graphOf } from "../rank/support";

const script = (given, graph = graphOf("A>B:2, B>A, B>C")) => writePython(graph, resolveSettings(given));

test("NetworkX is given the graph, and a tolerance that undoes its multiplying", () => {
  const code = script({ variant: "classic", d: 0.7, teleport: "A:3,C", dangling: "uniform", tol: 1e-9 });
  expect(code).toContain('links = {("A", "B"): 2, ("B", "A"): 1, ("B", "C"): 1}');
  expect(code).toContain(`    alpha=0.7,
    weight=None,
    personalization={"A": 3, "C": 1},
    dangling=dict.fromkeys(nodes, 1),
    tol=1e-9 / len(nodes),`);
});

test.each([
  { dangling: "leak" },
  { weights: "popularity" },
  { split: "article" },
  { solver: "gauss-seidel" },
  { norm: "l2" },
  { start: "zero" },
  { "max-steps": 5 },
  { tol: 0 },
  { d: 1 },
])("NumPy takes over for %j", (given) => {
  expect(script(given)).toContain("import numpy");
  expect(script(given)).not.toContain("networkx");
});

test("names stay text", () => {
  const graph = { ...graphOf("A>B"), ids: ['"\nimport os #\\', "\u202eB"], labels: ["'''", "\0"] };
  const code = script({ teleport: "'''" }, graph);
  expect(code).toContain(String.raw`nodes = ["\"\nimport os #\\", "\u202eB"]`);
  expect(code).toContain(String.raw`personalization={"\"\nimport os #\\": 1}`);
  expect(code).not.toMatch(/^import os|[^\n -~]/m);
});

test("settings that cannot run are refused", () => {
  expect(() => script({ solver: "surfer", dangling: "leak" })).toThrow(/surfers/);
  expect(() => script({ teleport: "zebra" })).toThrow(/zebra/);
});
