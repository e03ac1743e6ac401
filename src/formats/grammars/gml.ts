import { InputError } from "../../graph/errors";
import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import { checkDepth } from "../text/lines";
import { decodeEntities } from "../text/markup";
import { Scanner } from "../text/scanner";
import type { SourceText } from "../tables/source";

const GAP = /\s+|#.*/y;
const KEY = /[^\s"[\]\d][^\s"[\]]*/y;
const BARE_VALUE = /[^\s"[\]]+/y;

/** A list's values by lower-case key, and those of a list inside it as `graphics.x`; then its own, as they are written. */
interface Fields {
  readonly values: Map<string, string>;
  readonly own: [key: string, value: string][];
}

/** `graph [`, after a few pairs such as `Creator "…"`. DOT's `graph [key=value]` is never at the start. */
export function isGml(head: string): boolean {
  const scan = new Scanner(head, GAP);
  for (let pairs = 0; pairs < 10; pairs++) {
    const key = scan.take(KEY);
    if (key?.toLowerCase() === "graph")
      return scan.take(/\[(?=\s|\]|#|[a-z_]\w*(?:\s+[^\s=]|["[])|$)/iy) !== undefined;
    if (!key || !scan.take(/"[^"]*"|[\d.]+/y)) break;
  }
  return false;
}

export function readGml({ text }: SourceText, draft: Draft): void {
  const scan = new Scanner(text, GAP);
  scan.run(() => {
    let yAxis: "down" | "up" = "down";
    let graphs = 0;
    while (scan.peek()) {
      const key = readKey(scan).toLowerCase();
      if (key === "graph" && ++graphs === 1) readGraphList(scan, draft, yAxis);
      else if (!scan.skip("[")) yAxis = /gephi/i.test(readValue(scan)) ? "up" : yAxis;
      else readFields(scan, 1);
    }
    if (graphs > 1) draft.notice("several graphs", "The file holds several graphs; only the first was read.");
  });
}

function readGraphList(scan: Scanner, draft: Draft, yAxis: "down" | "up"): void {
  // `directed` may come after the links.
  const links: { source: number; target: number; weight?: string; directed?: string; at: number }[] = [];
  let directed: string | undefined;
  scan.expect("[");
  while (!scan.skip("]")) {
    const key = readKey(scan).toLowerCase();
    const { at } = scan;
    if (!scan.skip("[")) {
      const value = readValue(scan);
      if (key === "directed") directed = value;
      continue;
    }
    const { values: fields, own } = readFields(scan, 2);
    const field = (name: string): string => {
      const value = fields.get(name);
      if (value === undefined) throw new InputError(`The ${key} has no ${name}.`);
      return value;
    };
    scan.blame(at);
    if (key === "node") {
      const node = draft.declare(field("id"));
      const label = ["label", "name", "labelgraphics.text"].find((name) => fields.get(name));
      draft.label(node, fields.get(label ?? "") ?? "");
      keepAttributes(draft, node, own, ["id", label]);
      draft.place(
        node,
        fields.get("graphics.x") ?? fields.get("x"),
        fields.get("graphics.y") ?? fields.get("y"),
        yAxis,
      );
    } else if (key === "edge") {
      const [source, target] = [draft.mention(field("source")), draft.mention(field("target"))];
      const weight = fields.get("weight") ?? fields.get("value");
      draft.expectLinks(links.push({ source, target, weight, directed: fields.get("directed"), at }));
    }
    draft.progress(at / scan.text.length);
  }

  for (const link of links) {
    const direction = link.directed ?? directed;
    if (direction === undefined)
      draft.notice("direction", 'The graph does not say "directed 1", so each link goes both ways.');
    scan.blame(link.at);
    draft.connect(link.source, link.target, link.weight, !/^(?:1|true)$/i.test(direction ?? ""));
  }
}

function readKey(scan: Scanner): string {
  const key = scan.take(KEY);
  if (key === undefined) throw scan.unexpected("a key or a closing ]");
  return key;
}

function readFields(
  scan: Scanner,
  depth: number,
  prefix = "",
  fields: Fields = { values: new Map(), own: [] },
): Fields {
  checkDepth(depth);
  while (!scan.skip("]")) {
    const written = readKey(scan);
    const key = prefix + written.toLowerCase();
    if (scan.skip("[")) {
      readFields(scan, depth + 1, prefix ? "inner." : `${key}.`, fields);
      continue;
    }
    const value = readValue(scan);
    fields.values.set(key, value);
    if (!prefix) fields.own.push([written, value]);
  }
  return fields;
}

function readValue(scan: Scanner): string {
  if (!scan.skip('"')) {
    const value = scan.take(BARE_VALUE);
    if (value === undefined) throw scan.unexpected("a value");
    return value;
  }
  // GML has no backslash escapes, so a string may end in one; but some programs write \" for a quote.
  const pieces = [scan.until('"')];
  while (
    pieces[pieces.length - 1].endsWith("\\") &&
    !/^[ \t]*[\r\n\]]/.test(scan.text.slice(scan.at, scan.at + 40))
  )
    pieces.push(scan.until('"'));
  return decodeEntities(pieces.join('"').replaceAll('\\"', '"'));
}
