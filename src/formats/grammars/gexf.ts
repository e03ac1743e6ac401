import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import type { SourceText } from "../tables/source";
import { readXml, required, rootOf, type Attributes } from "./xml";

export const isGexf = (head: string): boolean => rootOf(head) === "gexf";

export function readGexf({ text }: SourceText, draft: Draft): void {
  /** The lower-case titles of the links' attributes by id, then their defaults and the open link's values by title. */
  const titles = new Map<string | undefined, string>();
  const defaults = new Map<string | undefined, string>();
  const values = new Map<string | undefined, string | undefined>();
  /** The same of the nodes' attributes, whose titles are kept as they are written. */
  const columns = { titles: new Map<string, string>(), defaults: new Map<string, string>() };
  const nodes: { node: number; values: Map<string, string> }[] = [];
  let defaultType: string | undefined;
  let attributeClass: string | undefined;
  let title = "";
  let link: Attributes | undefined;

  readXml(text, "gexf", draft, {
    open(name, attributes, parent) {
      if (name === "graph") {
        defaultType = attributes.defaultedgetype;
        if (attributes.mode === "dynamic")
          draft.notice(
            "dynamic graph",
            "The graph changes with time; all its nodes and links were read as one graph.",
          );
      } else if (name === "attributes") {
        attributeClass = attributes.class;
      } else if (name === "attribute" && attributeClass === "edge") {
        titles.set(attributes.id, (title = (attributes.title ?? attributes.id ?? "").toLowerCase()));
      } else if (name === "attribute") {
        columns.titles.set(attributes.id ?? "", (title = attributes.title || (attributes.id ?? "")));
      } else if (name === "node") {
        const node = draft.declare(required(attributes, "id", name));
        draft.label(node, attributes.label ?? "");
        nodes.push({ node, values: new Map(columns.defaults) });
      } else if (name === "position" && parent === "node") {
        draft.place(nodes[nodes.length - 1].node, attributes.x, attributes.y, "up");
      } else if (name === "edge") {
        link = attributes;
        values.clear();
      } else if (name === "attvalue" && link) {
        const id = attributes.for ?? attributes.id;
        const of = titles.get(id) ?? id?.toLowerCase();
        if (of === "weight" && values.has(of))
          draft.notice("dynamic weights", "Some weights change with time; the last value of each was taken.");
        values.set(of, attributes.value);
      } else if (name === "attvalue") {
        const id = attributes.for ?? attributes.id ?? "";
        nodes.at(-1)?.values.set(columns.titles.get(id) ?? id, attributes.value ?? "");
      }
    },

    close(name, content, parent) {
      if (name === "default" && parent === "attribute")
        (attributeClass === "edge" ? defaults : columns.defaults).set(title, content);
      const closed = name === "node" && nodes.pop();
      if (closed) keepAttributes(draft, closed.node, [...closed.values]);
      if (name !== "edge" || !link) return;
      const source = draft.mention(required(link, "source", name));
      const target = draft.mention(required(link, "target", name));
      const weight =
        link.weight ??
        values.get("weight") ??
        defaults.get("weight") ??
        values.get("value") ??
        defaults.get("value");
      const type = link.type ?? defaultType;
      if (!type)
        draft.notice(
          "direction",
          "The graph has no defaultedgetype, so its links are undirected, as GEXF lays down.",
        );
      draft.connect(source, target, weight, /^(?:undirected|mutual)$/i.test(type ?? "undirected"));
      link = undefined;
    },
  });
}
