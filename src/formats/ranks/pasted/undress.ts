// Takes off what programs and typesetters put around numbers, and leaves the lines where they are.
import { unfenced } from "../../text/foreign";

const DRESSINGS: [RegExp, string][] = [
  // LaTeX
  [/\\[dt]?frac\s*\{\s*([\d.]+)\s*\}\s*\{\s*([\d.]+)\s*\}/g, " $1/$2 "],
  [/\\(?:begin|end)\{\w+\*?\}(?:\{[lcr|]+\})?|\\(?:left|right|hline|quad|[,;!\\])|\$/g, " "],
  [/\\approx/g, "≈"],
  [/\\times|\\cdot/g, "×"],
  [/_\{(\w+)\}/g, "_$1"],
  [/\\(?=%|pi)/g, ""],
  [/(?<=\d) ?[×x*·] ?10\^[{(]?([-+]?\d+)[})]?/g, "e$1"],
  // A step's number, or a transpose, as a superscript.
  [/\^(?:\{[^}\n]*\}|\(\w+\)|\w+)/g, ""],
  // NumPy, pandas, R and MATLAB
  [/(?<=[\d.]) ?[-+] ?0\.?0*(?:e\+0+)?[ij]\b/g, ""],
  [
    /\bdtype[:=] ?[\w.]+|\bLength: \d+|\bColumns? \d+(?: (?:through|to|and) \d+)?|\b\d+ ?[×x] ?\d+\b(?= ?[a-z]| *$)/gim,
    "",
  ],
  [/^ *\[\d+,?\](?= +[-\d.])|\[,\d+\]|\b(?:In|Out) ?\[\d+\]:/gm, ""],
  [/\*\*/g, ""],
];

const SUPERSCRIPTS = /[⁻⁰¹²³⁴-⁹]+/g;

export function undressed(pasted: string): string {
  const plain = unfenced(pasted)
    .replace(SUPERSCRIPTS, (raised) => `^${raised.normalize("NFKC")}`)
    .replace(/[¼-¾⅐-⅞₀-₉\u00a0\u2009\u202f]/g, (sign) => sign.normalize("NFKC"))
    .replaceAll("⁄", "/")
    .replaceAll("−", "-")
    .normalize("NFC");
  const text = DRESSINGS.reduce((rest, [dressing, left]) => rest.replace(dressing, left), plain);
  return hasDecimalCommas(text) ? text.replace(/(?<=\d),(?=\d)/g, ".") : text;
}

/** In `0,25 0,75` they are; in `[0,1,1]`, `1/3,2/3` and `(1,0.5)` they are not. */
const hasDecimalCommas = (text: string): boolean => !/\.\d|\d,\d+,\d|\d\/\d/.test(text);
