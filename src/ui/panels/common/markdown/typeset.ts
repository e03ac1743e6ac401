// KaTeX, with only the fonts that ordinary formulas use: all of them would add 1 MB. Import it dynamically.
import katex from "katex";
import ams from "katex/dist/fonts/KaTeX_AMS-Regular.woff2?inline";
import calligraphic from "katex/dist/fonts/KaTeX_Caligraphic-Regular.woff2?inline";
import main from "katex/dist/fonts/KaTeX_Main-Regular.woff2?inline";
import italic from "katex/dist/fonts/KaTeX_Math-Italic.woff2?inline";
import size1 from "katex/dist/fonts/KaTeX_Size1-Regular.woff2?inline";
import size2 from "katex/dist/fonts/KaTeX_Size2-Regular.woff2?inline";
import size3 from "katex/dist/fonts/KaTeX_Size3-Regular.woff2?inline";
import size4 from "katex/dist/fonts/KaTeX_Size4-Regular.woff2?inline";
import rules from "katex/dist/katex.min.css?raw";

const FONTS = {
  AMS: ams,
  Caligraphic: calligraphic,
  Main: main,
  Math: italic,
  Size1: size1,
  Size2: size2,
  Size3: size3,
  Size4: size4,
};

for (const [name, data] of Object.entries(FONTS))
  document.fonts.add(
    new FontFace(`KaTeX_${name}`, `url(${data})`, { style: name === "Math" ? "italic" : "normal" }),
  );
document.head.prepend(
  Object.assign(document.createElement("style"), { textContent: rules.replace(/@font-face{[^}]*}/g, "") }),
);

/** Without `trust`, no command can make a link, an image or an attribute. What cannot be read is shown as it was typed. */
export function typeset(tex: string, into: HTMLElement, displayMode: boolean): void {
  try {
    katex.render(tex, into, {
      displayMode,
      trust: false,
      strict: "ignore",
      maxSize: 10,
      throwOnError: false,
      errorColor: "var(--bad)",
    });
  } catch {
    into.textContent = tex;
  }
}
