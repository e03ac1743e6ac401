import { badSetting } from "../graph/errors";
import { cleanName, parseNumber, quoted, writeNumber } from "../graph/notation";

/** Some nodes, by name, each with a weight: the value of `teleport` and `start`. Empty means all alike. */
export type NodeMix = readonly (readonly [name: string, weight: number])[];

export const ZERO_START = "zero";

const ITEM = /\s*(?:"((?:[^"]|"")*)"\s*(?::([^,;]*))?|([^,;"][^,;]*)?)(?:[,;]|$)/y;

/** Reads `A,B` or `A:3,B:1`. Names are quoted as in arrow text. */
export function parseNodeMix(text: string): NodeMix {
  const mix: [string, number][] = [];
  for (let at = 0; at < text.length; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const match = ITEM.exec(text);
    if (!match) throw badSetting("a quoted name is not closed, or has text after it");
    const [, inQuotes, weight, bare] = match;
    if (inQuotes !== undefined)
      mix.push([cleanName(inQuotes.replaceAll('""', '"')), parseWeight(weight ?? "1")]);
    else if (bare?.trim()) mix.push(parseBareItem(bare));
  }
  if (mix.length > 0 && mix.every(([, weight]) => weight === 0)) throw badSetting("its weights total 0");
  return mix;
}

function parseBareItem(item: string): [string, number] {
  const colon = item.lastIndexOf(":");
  const weight = item.slice(colon + 1);
  if (colon < 1 || parseNumber(weight) === undefined) return [cleanName(item), 1];
  return [cleanName(item.slice(0, colon)), parseWeight(weight)];
}

function parseWeight(text: string): number {
  const weight = parseNumber(text);
  if (weight === undefined || !Number.isFinite(weight))
    throw badSetting(`the weight ${text.trim()} is not a finite number`);
  if (weight < 0) throw badSetting(`the weight ${text.trim()} is negative`);
  return weight;
}

export function writeNodeMix(mix: NodeMix): string {
  return mix
    .map(([name, weight]) => {
      const safeName = name === ZERO_START || /[,;:"\r\n]/.test(name) ? quoted(name) : name;
      return weight === 1 ? safeName : `${safeName}:${writeNumber(weight)}`;
    })
    .join(",");
}
