import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import type { SourceText } from "../tables/source";
import { attribute, readXml, rootOf, type Attributes } from "./xml";

export const isGexf = (head: string): boolean => rootOf(head) === "gexf";

/** What is declared of the nodes' attributes, or of the links'. */
const noAttributes = (): Record<"titles" | "defaults", Map<string, string>> => ({
  titles: new Map(),
  defaults: new Map(),
});

export function readGexf({ text }: SourceText, draft: Draft): void {
  const declared = { node: noAttributes(), edge: noAttributes() };
  /** The nodes and links that are open, with their values by title. A link's titles are in lower case. */
  const open: { kind: "node" | "edge"; node: number; own: Attributes; values: Map<string, string> }[] = [];
  const folded = (title: string, kind: string): string => (kind === "edge" ? title.toLowerCase() : title);
  let declaring: "node" | "edge" = "node";
  let defaultType: string | undefined;
  let title = "";

  function connect(link: Attributes, values: ReadonlyMap<string, string>): void {
    const [source, target] = ["source", "target"].map((end) => draft.mention(attribute(link, end, "edge")));
    const type = link.type ?? defaultType;
    if (!type)
      draft.notice(
        "The graph has no defaultedgetype, so its links are undirected, as GEXF lays down.",
        "direction",
      );
    const weight = link.weight ?? values.get("weight") ?? values.get("value");
    draft.connect(source, target, weight, /^(?:undirected|mutual)$/i.test(type ?? "undirected"));
  }

  readXml(text, "gexf", draft, {
    open(name, own, parent) {
      const element = open.at(-1);
      if (name === "graph") {
        defaultType = own.defaultedgetype;
        if (own.mode === "dynamic")
          draft.notice("The graph changes with time; all its nodes and links were read as one graph.");
      } else if (name === "attributes") declaring = own.class === "edge" ? "edge" : "node";
      else if (name === "attribute")
        declared[declaring].titles.set(
          own.id ?? "",
          (title = folded(own.title || (own.id ?? ""), declaring)),
        );
      else if (name === "node" || name === "edge") {
        const node = name === "node" ? draft.declare(attribute(own, "id", name)) : -1;
        if (node >= 0) draft.label(node, own.label ?? "");
        open.push({ kind: name, node, own, values: new Map() });
      } else if (name === "position" && parent === "node" && element)
        draft.place(element.node, own.x, own.y, "up");
      else if (name === "attvalue" && element) {
        const { kind, values } = element;
        const id = own.for ?? own.id ?? "";
        const of = declared[kind].titles.get(id) ?? folded(id, kind);
        if (kind === "edge" && of === "weight" && values.has(of))
          draft.notice("Some weights change with time; the last value of each was taken.");
        values.set(of, own.value ?? "");
      }
    },

    close(name, content, parent) {
      if (name === "default" && parent === "attribute") declared[declaring].defaults.set(title, content);
      const closed = (name === "node" || name === "edge") && open.pop();
      if (!closed) return;
      const values = new Map([...declared[closed.kind].defaults, ...closed.values]);
      if (name === "edge") connect(closed.own, values);
      else keepAttributes(draft, closed.node, [...values]);
    },
  });
}
