// How people type names and numbers: shared by arrow text, the settings and the page's fields.

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A decimal or a fraction; undefined for any other text. `1/0` is infinite, for the caller to refuse. */
export function parseNumber(text: string): number | undefined {
  const parts = text.split("/").map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return undefined;
  if (parts.length === 1) return Number(parts[0]);
  return Number(parts[1]) === 0 ? Infinity : Number(parts[0]) / Number(parts[1]);
}

/** The fraction with a denominator up to `largest` that equals the value but for rounding, if there is one. */
export function simpleFraction(value: number, largest = 99): [top: number, bottom: number] | undefined {
  for (let bottom = 1; bottom <= largest; bottom++) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= 1e-13 * Math.abs(value)) return [top, bottom];
  }
  return undefined;
}

/** The shortest text that `parseNumber` reads back as exactly this value: `0.25`, `7/12`. */
export function writeNumber(value: number): string {
  const decimal = String(value);
  const fraction = decimal.length > 8 ? simpleFraction(value, 999) : undefined;
  return fraction && fraction[1] > 1 && fraction[0] / fraction[1] === value ? fraction.join("/") : decimal;
}

export const cleanName = (text: string): string => text.trim().normalize("NFC");

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** A, B, … Z, AA, AB, … */
export function letterName(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterName(Math.floor(index / 26) - 1) + last;
}
