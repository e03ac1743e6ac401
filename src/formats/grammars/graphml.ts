import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import type { SourceText } from "../tables/source";
import { attribute, readXml, rootOf, type Attributes } from "./xml";

/** An open node or link, with its data by lower-case name. */
interface Element {
  readonly ends: readonly number[];
  readonly undirected?: boolean;
  readonly data: Map<string, string>;
}

/** Where the text that yEd draws on a node is kept among its data; no key can have this name. */
const DRAWN_LABEL = "Drawn";

const isFor = (key: Attributes, kind: string): boolean => [kind, "all", undefined].includes(key.for);

export const isGraphml = (head: string): boolean => rootOf(head) === "graphml";

export function readGraphml({ text }: SourceText, draft: Draft): void {
  const keyNames = new Map<string | undefined, string>();
  /** By lower-case name, the names of the nodes' keys as they are written; undefined for a key of yEd's drawing. */
  const titles = new Map<string, string | undefined>([[DRAWN_LABEL, undefined]]);
  const defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  const undirected: boolean[] = [];
  const elements: Element[] = [];
  let key: Attributes = {};
  let dataKey = "";
  let dataDepth = 0;
  let graphs = 0;

  function openStructure(name: string, attributes: Attributes): void {
    if (name === "graph") {
      if (!attributes.edgedefault && undirected.length === 0)
        draft.notice("The graph has no edgedefault, so its links were taken as directed.", "direction");
      undirected.push(
        attributes.edgedefault ? attributes.edgedefault === "undirected" : undirected.at(-1) === true,
      );
    } else if (name === "node") {
      const data = new Map(attributes.label ? [["label", attributes.label]] : []);
      elements.push({ ends: [draft.declare(attribute(attributes, "id", name))], data });
    } else if (name === "edge") {
      const ends = ["source", "target"].map((end) => draft.mention(attribute(attributes, end, name)));
      const { directed, weight } = attributes;
      const data = new Map(weight ? [["weight", weight]] : []);
      const both = directed ? /^(?:false|0)$/i.test(directed) : undirected.at(-1);
      elements.push({ ends, undirected: both, data });
    } else if (name === "hyperedge") {
      draft.notice("Hyperedges, which join more than two nodes, were left out.");
    }
  }

  function finish(kind: "node" | "edge", { ends, undirected, data }: Element): void {
    const value = (name: string): string | undefined => data.get(name) ?? defaults[kind].get(name);
    if (kind === "edge")
      return draft.connect(ends[0], ends[1], value("weight") ?? value("value"), undirected);
    const label = ["label", DRAWN_LABEL, "name"].find((name) => data.has(name));
    draft.label(ends[0], data.get(label ?? "") ?? "");
    const attributes = [...new Map([...defaults.node, ...data])].map(
      ([name, text]) => [(titles.has(name) ? titles.get(name) : name) ?? "", text] as const,
    );
    keepAttributes(draft, ends[0], attributes, ["label", label]);
    draft.place(ends[0], value("x"), value("y"), "up");
  }

  readXml(text, "graphml", draft, {
    open(name, attributes, parent) {
      if (dataDepth === 0 && name === "graph" && parent === "graphml" && ++graphs === 2)
        draft.notice("The file holds several graphs; only the first was read.");
      if (graphs > 1) return;
      if (dataDepth > 0) {
        dataDepth++;
        const { x, y, width = 0, height = 0 } = attributes;
        const node = elements.at(-1)?.ends;
        if (name === "Geometry" && node?.length === 1)
          draft.place(node[0], Number(x) + Number(width) / 2, Number(y) + Number(height) / 2);
      } else if (name === "data") {
        dataDepth = 1;
        dataKey = keyNames.get(attributes.key) ?? attributes.key?.toLowerCase() ?? "";
      } else if (name === "key") {
        key = attributes;
        const title = key["attr.name"] ?? key.id ?? "";
        keyNames.set(key.id, title.toLowerCase());
        if (isFor(key, "node")) titles.set(title.toLowerCase(), key["yfiles.type"] ? undefined : title);
      } else {
        openStructure(name, attributes);
      }
    },

    close(name, content, parent) {
      if (graphs > 1) return;
      const data = content.trim() ? elements.at(-1)?.data : undefined;
      if (dataDepth > 0) {
        if (--dataDepth === 0 && (parent === "node" || parent === "edge")) data?.set(dataKey, content);
        else if (/^(?:NodeLabel|Label\.Text)$/.test(name) && !data?.has(DRAWN_LABEL))
          data?.set(DRAWN_LABEL, content.replace(/\s+/g, " "));
      } else if (name === "default" && parent === "key") {
        for (const kind of ["node", "edge"] as const)
          if (isFor(key, kind)) defaults[kind].set(keyNames.get(key.id) ?? "", content);
      } else if (name === "graph") {
        undirected.pop();
      } else if (name === "node" || name === "edge") {
        finish(name, elements.pop() as Element);
      }
    },
  });
}
