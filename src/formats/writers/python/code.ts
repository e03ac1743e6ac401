import type { Graph } from "../../../graph/graph";
import { printable } from "../../../graph/words";
import { mixWeights } from "../../../rank/mixVector";

/** A stretch of the script. Empty paragraphs are left out. */
export interface ScriptPart {
  readonly packages?: readonly string[];
  readonly imports?: readonly string[];
  readonly paragraphs: readonly string[];
}

const WIDTH = 88;

/** JSON's escapes are all Python's too. */
export const pythonText = (text: string): string => printable(JSON.stringify(text));

/** On one line if it is short, else filling indented lines. */
export function pythonList(open: string, items: readonly string[], close: string): string {
  const lines: string[] = [];
  let line = "";
  for (const item of items) {
    if (line && line.length + item.length > WIDTH - 6) {
      lines.push(line);
      line = "";
    }
    line += line ? ` ${item},` : `${item},`;
  }
  if (lines.length === 0 && line.length < WIDTH - 16) return open + items.join(", ") + close;
  return `${open}\n    ${[...lines, line].join("\n    ")}\n${close}`;
}

/** `teleport` or `start` as a dictionary of weights by node; undefined where it is even. */
export function pythonMix(graph: Graph, key: "teleport" | "start", text: string): string | undefined {
  const items = [...mixWeights(graph, key, text)].map(
    ([node, weight]) => `${pythonText(graph.ids[node])}: ${weight}`,
  );
  return items.length > 0 ? pythonList("{", items, "}") : undefined;
}
