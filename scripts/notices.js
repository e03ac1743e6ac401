// A build plugin: each built file carries the licences of the libraries and fonts inside it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PERMISSIVE = /^(MIT|ISC|BSD-[23]-Clause|0BSD|Apache-2\.0|OFL-1\.1)$/;
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/.][^\\/]*/;

const bundled = new Set();

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (!license.split(" AND ").every((part) => PERMISSIVE.test(part)))
    throw new Error(`${name} has the licence ${license}, which is not known to be permissive.`);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(folder, file), "utf8").trim()
    : `By ${author?.name ?? author ?? "its authors"}, under the ${license} licence.`;
  return { title: `${name} ${version} (${license})`, text };
}

/** Packages with the very same licence text share one copy of it. */
export function noticesText(alsoBundled = []) {
  const titlesByText = new Map();
  for (const folder of [...bundled, ...alsoBundled.map((name) => join("node_modules", name))].sort()) {
    const { title, text } = noticeOf(folder);
    titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);
  }
  const own = `PageRank Explorer\n\n${readFileSync("LICENSE", "utf8")}\nIt includes the following work of others.`;
  return [own, ...[...titlesByText].map(([text, titles]) => `${titles.join("\n")}\n\n${text}`)].join(
    "\n\n====\n\n",
  );
}

/** Ends each script that holds a library with the notices. */
export const appendNotices = () => ({
  name: "append-notices",
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ type }) => type === "chunk"))
      if (chunk.moduleIds.some((id) => PACKAGE_FOLDER.test(id)))
        chunk.code += `\n${noticesText().replace(/^/gm, "// ")}\n`;
  },
});

export function collectPackages() {
  return {
    name: "collect-packages",
    renderChunk(_, { modules }) {
      for (const [id, { renderedLength }] of Object.entries(modules)) {
        const folder = PACKAGE_FOLDER.exec(id)?.[0];
        if (folder && renderedLength > 0 && !id.startsWith("\0")) bundled.add(folder);
      }
    },
  };
}
