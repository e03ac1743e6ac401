import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleDoc, EXAMPLES } from "../../src/content/examples";
import { readLink } from "../../src/document/link/link";
import { buildModel } from "../../src/rank/model";
import { TAB_IDS } from "../../src/state/view/view";

const ROOT = join(import.meta.dirname, "../..");
const EXAMPLE_DOCS = new Map(EXAMPLES.map((example) => [example.id, exampleDoc(example)]));

const pages = [".", "docs"].flatMap((folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name)),
);

const links = pages.flatMap((page) =>
  Array.from(
    readFileSync(join(ROOT, page), "utf8").matchAll(/#(?!claim=)([a-z][\w.-]*=[^\s`")]*)/g),
    ([, fragment]) => [page, fragment.replaceAll("&amp;", "&")],
  ),
);

test("the docs' links are found", () => expect(links.length).toBeGreaterThan(10));

test.each(links)("%s: #%s loads and can be ranked", (_, fragment) => {
  const { doc, view, problems } = readLink(fragment, EXAMPLE_DOCS, EXAMPLE_DOCS.get("attard"));
  expect(problems).toEqual([]);
  expect([undefined, ...TAB_IDS]).toContain(view.tab);
  expect([undefined, ...doc.graph.ids]).toContain(view.select);
  for (const { settings } of [doc, ...doc.kept]) expect(() => buildModel(doc.graph, settings)).not.toThrow();
});
