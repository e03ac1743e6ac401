import { GraphBuilder } from "../../graph/builder";
import type { Graph } from "../../graph/graph";
import type { Example } from "./example";
import facts from "./gitManual.txt?raw";

/** `scripts/gitManual.js` writes the sections, then a row for each page: its name, section and targets, in base 36. */
function readFacts(): Graph {
  const [headings, ...rows] = facts.trimEnd().split(/\r?\n/);
  const sections = headings.split("|");
  const builder = new GraphBuilder();
  const pages = rows.map((row) => row.split(" "));
  for (const [name] of pages) builder.node(name);
  pages.forEach(([, ...digits], page) => {
    const [section, ...targets] = digits.map((number) => parseInt(number, 36));
    builder.describe(page, "section", sections[section]);
    for (const target of targets) builder.link(page, target);
  });
  return builder.build();
}

export const GIT_MANUAL: Example = {
  id: "git-manual",
  title: "The Git manual",
  summary: "A real web of 196 pages. Its front page comes first, but why is git-config second?",
  kind: "teaching",
  edges: readFacts,
  layout: {},
  settings: {},
  source: {
    author: "Linus Torvalds and others",
    title: "The Git manual",
    venue: "Debian's git-doc 2.39.5",
    url: "https://packages.debian.org/bookworm/git-doc",
  },
};
