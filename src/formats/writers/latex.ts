// Text and numbers as LaTeX reads them, with no package.

/** The marks that a backslash alone does not protect. `[` and `*` would be read as part of the row end before them. */
const LATEX_WORDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
};

const superscripts = [..."⁰¹²³⁴⁵⁶⁷⁸⁹⁻"].map((mark, at) => [mark, `{}^{${"0123456789-"[at]}}`]);

/** Signs that the page writes, and that text mode lacks. */
const MATHS: Record<string, string> = {
  "→": "\\to",
  "←": "\\gets",
  "−": "-",
  "×": "\\times",
  "·": "\\cdot",
  "≈": "\\approx",
  "≤": "\\le",
  "≥": "\\ge",
  "∞": "\\infty",
  "▲": "\\uparrow",
  "▼": "\\downarrow",
  α: "\\alpha",
  λ: "\\lambda",
  ...Object.fromEntries(superscripts),
};

/** Letters of other scripts stay as they are, for a document that is set up for them. */
export const latexText = (text: string): string =>
  text
    .replace(/[\\~^<>|[*#$%&_{}]/g, (mark) => LATEX_WORDS[mark] ?? `\\${mark}`)
    .replace(/[\r\n]+/g, " ")
    .replace(/-(?=-)/g, "-{}")
    .replace(/[^ -~]/gu, (mark) => (MATHS[mark] ? `\\ensuremath{${MATHS[mark]}}` : mark));

/** Those that pdfLaTeX sets in its default fonts. Eth, thorn, the ogonek and a few more need another encoding. */
const SET_BY_DEFAULT = /^[ -~À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-ž–—‘’“”…]*$/u;

/** Whether pdfLaTeX can set the text, in a document that loads no fonts. */
export const isPlainLatex = (text: string): boolean => SET_BY_DEFAULT.test(latexText(text));

/** In maths mode: 7/24 as a fraction, and 1e-7 as a power of ten. */
export const latexNumbers = (text: string): string =>
  text.replace(/(\d+)\/(\d+)/g, "\\frac{$1}{$2}").replace(/e\+?(-?\d+)/, " \\times 10^{$1}");

/** Whatever the text holds, it stays inside the comment. */
export const latexComment = (text: string): string => `% ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}`;
