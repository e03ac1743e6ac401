import { nodeOf, type Graph } from "../graph/graph";

const AMBIGUOUS = -1;

/** Finds the node of each pasted name: by id, else by a label, else by either in any letter case, if only one fits. */
export function findNamed<Named extends { readonly name: string }>(
  graph: Graph,
  items: readonly Named[],
): { known: (Named & { readonly node: number })[]; unknown: string[] } {
  let others: Map<string, number>[] | undefined;
  const known: (Named & { node: number })[] = [];
  const unknown: string[] = [];
  for (const item of items) {
    let node = nodeOf(graph, item.name);
    if (node < 0) {
      const labels = graph.labels ?? [];
      others ??= [
        indexOf([labels], (name) => name),
        indexOf([graph.ids, labels], (name) => name.toLowerCase()),
      ];
      node = others[0].get(item.name) ?? others[1].get(item.name.toLowerCase()) ?? AMBIGUOUS;
    }
    if (node < 0) unknown.push(item.name);
    else known.push({ ...item, node });
  }
  return { known, unknown };
}

function indexOf(lists: (readonly string[])[], keyOf: (name: string) => string): Map<string, number> {
  const index = new Map<string, number>();
  for (const names of lists) {
    names.forEach((name, node) => {
      const key = keyOf(name);
      index.set(key, (index.get(key) ?? node) === node ? node : AMBIGUOUS);
    });
  }
  return index;
}
