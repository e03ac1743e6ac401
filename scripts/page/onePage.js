// A build plugin: the whole product as one HTML file. Each chunk lies in it as text, and is not even parsed until it is imported.
import { readFileSync } from "node:fs";
import { noticesText } from "../notices.js";
import { boot, compileAside, functionOf, requirer, workersOf } from "./loader.js";
import { WORKER_CHUNK } from "./worker.js";

/** Nothing may be fetched from anywhere. All that the page uses is inside it. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline' blob:",
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

function headOf(css) {
  const logo = readFileSync("src/ui/panels/header/logo.svg", "utf8").trim();
  return [
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(logo)}" />`,
    `<style>${css}</style>`,
  ].join("");
}

/** The chunk, and all that it may come to import. */
function usedBy(name, bundle) {
  const used = new Set([name]);
  for (const each of used)
    for (const other of [...bundle[each].imports, ...bundle[each].dynamicImports]) used.add(other);
  return [...used];
}

/**
 * These would end the element early, or keep it from ending, and HTML reads a NUL as U+FFFD. In a script they stand
 * only in strings and patterns.
 */
const escaped = (code) => code.replace(/<(?=\/script|!--)/gi, "\\x3C").replaceAll("\0", "\\x00");

function tailOf(bundle) {
  const chunks = Object.values(bundle).filter(({ type }) => type === "chunk");
  const entry = chunks.find(({ isEntry, fileName }) => isEntry && fileName !== WORKER_CHUNK);
  const workerUses = usedBy(WORKER_CHUNK, bundle);
  function held({ fileName, code }) {
    const uses = fileName === WORKER_CHUNK ? ` data-uses="${workerUses.join(" ")}"` : "";
    return `<script type="text/plain" id="${fileName}"${uses}>${escaped(code)}</script>`;
  }
  const notices = noticesText(["@fontsource-variable/inter"]).replaceAll("<", "(").replaceAll(">", ")");
  const first = [entry.fileName, ...entry.imports];
  const second = workerUses.filter((name) => !first.includes(name));
  return [
    ...first.map((name) => held(bundle[name])),
    `<script>var compiling = (${compileAside})(${JSON.stringify(first)}, ${functionOf})</script>`,
    ...second.map((name) => held(bundle[name])),
    `<script>var workers = (${workersOf})("${WORKER_CHUNK}", ${requirer}, ${functionOf})</script>`,
    ...chunks.filter(({ fileName }) => ![...first, ...second].includes(fileName)).map(held),
    // As a module it waits for the rest of the file, where a saved page has its document.
    `<script type="module">compiling.then((compiled) => (${boot})("${entry.fileName}", ${requirer}, ${functionOf}, workers, compiled))</script>`,
    `<script type="text/plain" id="licences">\n${notices}\n</script>`,
  ].join("\n");
}

export function onePage() {
  return {
    name: "one-page",
    apply: "build",
    enforce: "post",
    config: () => ({
      base: "./",
      build: {
        assetsDir: "",
        assetsInlineLimit: () => true,
        cssCodeSplit: false,
        modulePreload: false,
        rolldownOptions: {
          transform: { define: { "import.meta": "{}" } },
          // One character past ASCII would make a whole chunk twice the size in memory, and slower to read.
          output: { format: "cjs", strict: true, charset: "ascii" },
        },
      },
    }),
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const { "index.html": page, ...parts } = bundle;
        const sheets = Object.values(parts).filter(({ fileName }) => fileName.endsWith(".css"));
        page.source = page.source
          .replace(/<script type="module".*?<\/script>|<link rel="stylesheet".*?>/g, "")
          .replace("<title>", () => `${headOf(sheets.map(({ source }) => source).join(""))}<title>`)
          .replace("</body>", () => `${tailOf(parts)}</body>`);
        for (const name of Object.keys(parts)) Reflect.deleteProperty(bundle, name);
      },
    },
  };
}
