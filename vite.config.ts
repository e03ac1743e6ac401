import react from "@vitejs/plugin-react";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { finishPage } from "./scripts/finishPage.js";
import { collectPackages } from "./scripts/notices.js";

const FORMULA_FONTS = /KaTeX_(Main-Regular|Math-Italic|Size1-Regular)\.woff2/;

/** KaTeX's style sheet names twenty fonts in three formats, over a megabyte. Our formulas use three. */
function onlyFormulaFontsInUse(): Plugin {
  return {
    name: "only-formula-fonts-in-use",
    enforce: "pre",
    transform(css, id) {
      if (!id.endsWith("katex.min.css")) return;
      return css.replace(/@font-face\{[^}]*\}/g, (face) =>
        FORMULA_FONTS.test(face) ? face.replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, "") : "",
      );
    },
  };
}

export default defineConfig({
  plugins: [onlyFormulaFontsInUse(), react(), collectPackages(), viteSingleFile(), finishPage()],
  // A module worker never answers when the page is opened from disk.
  worker: { format: "iife", plugins: () => [collectPackages()] },
  build: { modulePreload: false, reportCompressedSize: false },
});
