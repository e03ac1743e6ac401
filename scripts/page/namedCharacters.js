// Stands in for the Markdown parser's own look-up of `&amp;` and the like, which needs a DOM that the worker lacks.
import { decodeHTMLStrict } from "entities/decode";

export function decodeNamedCharacterReference(name) {
  const written = `&${name};`;
  const character = decodeHTMLStrict(written);
  return character !== written && character;
}
