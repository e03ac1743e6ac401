// A build plugin. Fonts do not compress, so each is cut down to what the page uses of it.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const CACHE = resolve("node_modules/.cache/fonts");

const charactersTo = (last) => String.fromCodePoint(...Array(last + 1).keys());
const katex = (name) => `katex/dist/fonts/KaTeX_${name}.woff2`;

/** Each loses its hinting too. Without `text`, it keeps every glyph. */
const FONTS = {
  "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2": {
    text: charactersTo(0x2300),
    keepFeatures: ["kern", "tnum", "mark", "ccmp"],
    variationAxes: { wght: { min: 400, max: 700 } },
  },
  // For \mathbb. Its rare symbols come from the system's fonts.
  [katex("AMS-Regular")]: { text: charactersTo(0x7f) },
  [katex("Math-Italic")]: {},
  ...Object.fromEntries(
    ["Main", "Caligraphic", "Size1", "Size2", "Size3", "Size4"].map((name) => [katex(`${name}-Regular`), {}]),
  ),
};

async function slimmed(path, { text, ...options }) {
  const font = readFileSync(join("node_modules", path));
  const digest = createHash("sha256")
    .update(font)
    .update(JSON.stringify([text, options]))
    .digest("hex");
  const file = join(CACHE, `${digest.slice(0, 16)}.woff2`);
  if (existsSync(file)) return file;
  const { default: subsetFont } = await import("subset-font");
  const all = { targetFormat: "woff2", noHinting: true, keepAllGlyphs: text === undefined, ...options };
  mkdirSync(CACHE, { recursive: true });
  writeFileSync(file, await subsetFont(font, text, all));
  return file;
}

export function slimFonts() {
  return {
    name: "slim-fonts",
    apply: "build",
    async config() {
      const alias = [];
      for (const [path, cut] of Object.entries(FONTS))
        alias.push({ find: new RegExp(`^${path}`), replacement: await slimmed(path, cut) });
      return { resolve: { alias } };
    },
  };
}
