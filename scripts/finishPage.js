// A build plugin: the last touches to the one HTML file, after its script and styles have been inlined.
import { readFileSync } from "node:fs";
import { noticesText } from "./notices.js";

/** Nothing may be fetched from anywhere. All that the page uses is inside it. */
const POLICY = [
  "default-src 'none'",
  "script-src 'unsafe-inline'",
  "worker-src blob:",
  "style-src 'unsafe-inline'",
  "img-src data: blob:",
  "font-src data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

function finish(html) {
  const start = html.indexOf('<script type="module"');
  const end = html.indexOf("</script>", start) + "</script>".length;
  const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("src/ui/panels/header/logo.svg", "utf8").trim())}`;
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" /><link rel="icon" href="${icon}" /><link rel="apple-touch-icon" href="icon.png" />`;
  const notices = noticesText(["@fontsource-variable/inter"]).replaceAll("<", "(").replaceAll(">", ")");
  // The script goes last, so that the page's frame is painted before it is read.
  const tail = `${html.slice(start, end)}<script type="text/plain" id="licences">\n${notices}\n</script>`;
  return (html.slice(0, start) + html.slice(end))
    .replace("<title>", () => `${head}<title>`)
    .replace("</body>", () => `${tail}</body>`);
}

export function finishPage() {
  return {
    name: "finish-page",
    enforce: "post",
    // Where workers are barred the page runs their code itself, from the one copy that Vite inlines.
    transform(code, id) {
      if (!id.endsWith("?worker&inline")) return undefined;
      return `${code}\nexport const code = ${code.includes("const jsContent") ? "jsContent" : "undefined"};`;
    },
    generateBundle(_, { "index.html": page }) {
      page.source = finish(page.source);
    },
  };
}
