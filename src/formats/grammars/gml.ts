import { keepAttributes } from "../draft/attributes";
import type { Draft } from "../draft/draft";
import { checkDepth } from "../text/lines";
import { decodeEntities } from "../text/markup";
import { required, Scanner } from "../text/scanner";
import type { SourceText } from "../tables/source";

const GAP = /\s+|#.*/y;
const KEY = /[^\s"[\]\d][^\s"[\]]*/y;
const BARE_VALUE = /[^\s"[\]]+/y;

/** A list's pairs as they are written, with those of a list inside it as `graphics.x`. */
type Fields = [key: string, value: string, inner: boolean][];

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
    if (graphs > 1) draft.notice("The file holds several graphs; only the first was read.");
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
    const pairs = readFields(scan, 2);
    const fields = new Map(pairs.map(([name, value]) => [name.toLowerCase(), value]));
    const field = (name: string): string => required(fields.get(name), `The ${key} has no ${name}.`);
    scan.blame(at);
    if (key === "node") {
      const node = draft.declare(field("id"));
      const label = ["label", "name", "labelgraphics.text"].find((name) => fields.get(name));
      draft.label(node, fields.get(label ?? "") ?? "");
      keepAttributes(
        draft,
        node,
        pairs.filter(([, , inner]) => !inner),
        ["id", label],
      );
      const [x, y] = ["x", "y"].map((axis) => fields.get(`graphics.${axis}`) ?? fields.get(axis));
      draft.place(node, x, y, yAxis);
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
      draft.notice('The graph does not say "directed 1", so each link goes both ways.', "direction");
    scan.blame(link.at);
    draft.connect(link.source, link.target, link.weight, !/^(?:1|true)$/i.test(direction ?? ""));
  }
}

const readKey = (scan: Scanner): string => scan.need(KEY, "a key or a closing ]");

function readFields(scan: Scanner, depth: number, prefix = "", fields: Fields = []): Fields {
  checkDepth(depth);
  while (!scan.skip("]")) {
    const key = prefix + readKey(scan);
    if (scan.skip("[")) readFields(scan, depth + 1, prefix ? "inner." : `${key}.`, fields);
    else fields.push([key, readValue(scan), prefix !== ""]);
  }
  return fields;
}

function readValue(scan: Scanner): string {
  if (!scan.skip('"')) return scan.need(BARE_VALUE, "a value");
  // GML has no backslash escapes, so a string may end in one; but some programs write \" for a quote.
  const pieces = [scan.until('"')];
  while (
    pieces[pieces.length - 1].endsWith("\\") &&
    !/^[ \t]*[\r\n\]]/.test(scan.text.slice(scan.at, scan.at + 40))
  )
    pieces.push(scan.until('"'));
  return decodeEntities(pieces.join('"').replaceAll('\\"', '"'));
}
