// An ESLint rule: no circle of imports among the files and folders that stand side by side, types included.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import typescript from "typescript";

const ENDINGS = [".ts", ".tsx", `${sep}index.ts`];

/** The source file that an import names; a style sheet or a picture counts as one. */
function targetOf(file, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(file), specifier.replace(/\?.*/, ""));
  return [...ENDINGS, ""].map((ending) => path + ending).find(existsSync);
}

/** An import, as a link between the two siblings in which its ends lie. */
function siblingsOf(file, target) {
  const [from, to] = [file.split(sep), target.split(sep)];
  const depth = from.findIndex((part, at) => part !== to[at]) + 1;
  return [from, to].map((parts) => parts.slice(0, depth).join(sep));
}

function linksUnder(root) {
  const links = new Map();
  for (const name of readdirSync(root, { recursive: true }).filter((each) => /\.tsx?$/.test(each))) {
    const file = join(root, name);
    for (const { fileName } of typescript.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
      const target = targetOf(file, fileName);
      if (!target) continue;
      const [from, to] = siblingsOf(file, target);
      links.set(from, (links.get(from) ?? new Set()).add(to));
    }
  }
  return links;
}

function shortestPath(links, from, to) {
  const paths = new Map([[from, [from]]]);
  for (const [here, path] of paths) {
    if (here === to) return path;
    for (const next of links.get(here) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
}

/** An editor keeps the rule loaded, so the sources are read again after this long. */
const FRESH_MS = 30_000;

export function noCircles(root) {
  let read;
  function links() {
    if (!read || Date.now() - read.time > FRESH_MS) read = { links: linksUnder(root), time: Date.now() };
    return read.links;
  }
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      function check({ source }) {
        const target = typeof source?.value === "string" && targetOf(context.filename, source.value);
        if (!target) return;
        const [from, to] = siblingsOf(context.filename, target);
        const back = shortestPath(links(), to, from);
        if (!back) return;
        const circle = [from, ...back].map((path) => relative(root, path)).join(" → ");
        context.report({ node: source, message: `This import closes a circle: ${circle}.` });
      }
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
      };
    },
  };
}
