import type { Graph } from "../../graph/graph";
import { quoted, writeNumber } from "../../graph/notation";
import { CAPTION_WORD, NO_TARGET } from "../draft/clues";
import { itemsInNodeOrder } from "./items";

/** Marks of arrow text itself, and those by which a file would be taken for another format. */
const UNSAFE =
  /[,;"<>→↔←{}[\]|`\p{Cc}]|^[^\p{L}\p{N}_/]|^\/[/*]|=|-$|^(?:graph|flowchart|sep=)|^(?:source|from|src)\s/iu;
const BARE_HOST = /^\w+:\/\/[^/]*$/;
const URL_WITHOUT_PORT = /^\w+:\/\/[^:]*$/;

const needsQuotes = (name: string): boolean =>
  UNSAFE.test(name) || (name.includes(":") && !URL_WITHOUT_PORT.test(name));

/** In a file, a name that looks like a slip would be judged one. */
const mayMislead = (name: string): boolean =>
  !/^[\p{L}\p{N}_]+$|^\w+:\/\/[\w./-]*[\w/]$/u.test(name) ||
  NO_TARGET.test(name) ||
  CAPTION_WORD.test(name) ||
  /^(?:and|or|from|source)$/i.test(name);

/** Arrow text that reads back to the same node order, links and weights. It has no room for labels. */
export function writeArrows(graph: Graph, separator = "\n", asFile = false): string {
  const names = graph.ids.map((id) => (needsQuotes(id) || (asFile && mayMislead(id)) ? quoted(id) : id));
  const hasLinks = graph.targets.length > 0;
  const items: string[] = [];
  let afterWeight = false;
  for (const item of itemsInNodeOrder(graph)) {
    if (typeof item === "number") {
      // Unquoted, `New York` in a file without arrows is a row of a table, and `:1,5` looks like a slip.
      const id = graph.ids[item];
      const slip = (afterWeight && separator === "," ? /^\d+(?:\.\d+)?$/ : /^\d+\.\d+$/).test(id);
      const misleads = slip || (!hasLinks && /\s/.test(id));
      items.push(misleads ? quoted(id) : names[item]);
    } else {
      const weight = item.weight === 1 ? "" : `:${writeNumber(item.weight)}`;
      // After a bare host, a weight looks like a port.
      const target =
        weight && BARE_HOST.test(names[item.target]) ? quoted(names[item.target]) : names[item.target];
      items.push(`${names[item.source]}>${target}${weight}`);
    }
    afterWeight = typeof item !== "number" && item.weight !== 1;
  }
  return items.join(separator);
}
