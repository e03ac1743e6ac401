// Derives the facts of the example git-manual from the manual itself, with the product's own reader:
//   apt-get download git-doc && dpkg -x git-doc_*.deb doc
//   node scripts/gitManual.js doc/usr/share/doc/git-doc
import { Parser } from "htmlparser2";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runnerImport } from "vite";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name the folder that holds git.html.");

/** By file name, the heading under which git.html first has the page as a term of a list. */
function sectionsIn(html) {
  const sections = new Map();
  let [heading, inside] = ["", ""];
  new Parser({
    onopentag(name, { href }) {
      if (/^h[23]$/.test(name)) heading = "";
      if (/^(?:h[23]|dt)$/.test(name)) inside = name;
      if (name === "a" && inside === "dt" && !sections.has(href)) sections.set(href, heading);
    },
    ontext: (text) => inside.startsWith("h") && (heading += text),
    onclosetag: (name) => name === inside && (inside = ""),
  }).end(html);
  return sections;
}

/** Short enough for a legend. */
const briefly = (heading) =>
  heading
    .replace(/ commands$| repositories$| with others$/i, "")
    .replace(/^Repository, .*/, "User interfaces")
    .replace(/^File formats, .*/, "File formats");

const { readWeb } = (await runnerImport("./src/formats/pages/web.ts")).module;
const { graph, summary } = readWeb(
  readdirSync(folder)
    .filter((name) => /^git.*\.html$/.test(name))
    .map((name) => ({ name, content: () => readFileSync(join(folder, name)) })),
);
const sections = sectionsIn(readFileSync(join(folder, "git.html"), "utf8"));
const headings = [...new Set(["", ...sections.values()])];
const rows = graph.ids.map((id, node) => {
  const targets = [...graph.targets.subarray(graph.starts[node], graph.starts[node + 1])];
  const numbers = [headings.indexOf(sections.get(id) ?? ""), ...targets.sort((a, b) => a - b)];
  return [id.replace(/\.html$/, ""), ...numbers.map((number) => number.toString(36))].join(" ");
});
writeFileSync(
  "src/content/examples/gitManual.txt",
  `${headings.map(briefly).join("|")}\n${rows.join("\n")}\n`,
);
console.log(summary);
