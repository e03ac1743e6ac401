// Mermaid's flowcharts.
import type { Draft } from "../draft/draft";
import { textOfHtml } from "../text/markup";
import { isNumeric } from "../text/numbers";
import { Scanner } from "../text/scanner";
import type { SourceText } from "../tables/source";

/** A line end is a token here: it ends a statement. */
const GAP = /[^\S\r\n]+|%%\{[^]{0,5000}?\}%%|%%.*/y;
const BREAKS = /[;\r\n]+/y;
const FRONT_MATTER = /---[ \t]*[\r\n][^]*?[\r\n]---/y;
const HEADER =
  /(?:graph|flowchart(?:-elk)?)(?:[ \t]+(?:T[BD]|BT|RL|LR|[<>^v])(?![^\s;])|(?=[ \t]*[;\r\n][^]{0,2000}?(?:--|==|-\.)))/iy;
const NOT_OF_THE_GRAPH =
  /accDescr\s*\{[^}]*\}|(?:acc(?:Title|Descr)[ \t]*:|click[ \t]+(?![-=&~<])).*|(?:subgraph|direction|style|classDef|class|linkStyle)[ \t]+(?![-=&~<])(?:"[^"]*"|[^;\r\n"]+){1,99}|(?:end|subgraph)(?=[ \t]*(?:[;\r\n]|%%|$))/y;
const ID = /(?:[^\s[\](){}<>|&;:@"=~.,-]|-(?![-.>])|\.(?!\.{0,20}-)|:(?!:)|(?<=[^\s&])&(?=[^\s&])){1,20000}/y;
const LINK_ID = /[\w-]+@(?=[-=~<xo.])/y;
const WHOLE_LINK = /[<xo]?(?:-{2,}[-xo>]|={2,}[=xo>]|-?\.+-[xo>]?)|~{3,}/y;
/** `-- text -->`, `== text ==>` and `-. text .->`. */
const LINK_ROUND_TEXT =
  /[<xo]?(?:--(?:"[^"]*"|[^"]){1,2000}?-{2,50}[-xo>]|==(?:"[^"]*"|[^"]){1,2000}?={2,50}[=xo>]|-\.(?:"[^"]*"|[^"]){1,2000}?\.{1,50}-[xo>]?)/y;
/** A link may start on the line after its source. */
const BREAK_BEFORE_LINK =
  /[\r\n](?:\s|%%.*){0,2000}?(?=<?(?:--|==|-\.|~~~)|[xo](?:--|==|-\.)[^>\r\n]{0,9}[xo]\s)/y;
const SUBGRAPH_ID = /^subgraph[ \t]+([^\s["]+)/;
const SHAPE = /\(\(\(|\(\(|\(\[|\[\[|\[\(|\{\{|[[({>]/y;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", ">": "]" };

/** Mermaid writes `&#35;` as `#35;`, and `&quot;` as `#quot;`. */
const asEntity = (_: string, code?: string, name?: string): string => (code ? `&#${code};` : `&${name};`);
const closerOf = (shape: string): string => [...shape].reduce((close, mark) => CLOSERS[mark] + close, "");

function passHeader(scan: Scanner): boolean {
  while (scan.take(BREAKS) ?? scan.take(FRONT_MATTER));
  return scan.take(HEADER) !== undefined;
}

export const isMermaid = (head: string): boolean => passHeader(new Scanner(head, GAP));

export function readMermaid({ text }: SourceText, draft: Draft): void {
  const scan = new Scanner(text, GAP);
  const linkIds = new Set<string>();
  const subgraphs = new Set<string>();
  scan.run(() => {
    passHeader(scan);
    while (scan.peek()) {
      const passed = scan.take(BREAKS) ?? scan.take(NOT_OF_THE_GRAPH);
      const subgraph = SUBGRAPH_ID.exec(passed ?? "")?.[1];
      if (subgraph) subgraphs.add(subgraph);
      if (passed) continue;
      readChain(scan, draft, linkIds);
      if (scan.peek() && !scan.take(BREAKS))
        throw scan.unexpected("a link such as --> or the end of the line");
      draft.progress(scan.at / text.length);
    }
  });
  for (const id of subgraphs) if (draft.has(id)) draft.clue("subgraph", id);
}

function readChain(scan: Scanner, draft: Draft, linkIds: Set<string>): void {
  let sources = readNodes(scan, draft, linkIds);
  for (;;) {
    scan.take(BREAK_BEFORE_LINK);
    const linkId = scan.take(LINK_ID);
    if (linkId) linkIds.add(linkId.slice(0, -1));
    const link = scan.take(WHOLE_LINK) ?? scan.take(LINK_ROUND_TEXT);
    if (!link) return;
    while (scan.take(/[\r\n]+/y));
    const caption = scan.skip("|") ? readText(scan, "|") : link.slice(2, -3);
    if (isNumeric(caption))
      draft.notice("Numbers that label links are not weights in Mermaid, so every link has weight 1.");
    while (scan.take(/[\r\n]+/y));
    const targets = readNodes(scan, draft, linkIds);
    // An invisible link only arranges the picture. One with no head, or with two, goes both ways.
    if (!link.startsWith("~")) {
      const undirected = /^[<xo]/.test(link) === /[xo>]$/.test(link);
      const backwards = link.startsWith("<") && !undirected;
      draft.expectLinks(sources.length * targets.length);
      for (const source of sources)
        for (const target of targets)
          draft.connect(backwards ? target : source, backwards ? source : target, undefined, undirected);
    }
    sources = targets;
  }
}

/** `A[text]:::class & B@{ shape: circle }`. The same `@{…}` after a link's id styles that link. */
function readNodes(scan: Scanner, draft: Draft, linkIds: ReadonlySet<string>): number[] {
  const nodes: number[] = [];
  do {
    const id = scan.need(ID, "a node");
    const shape = scan.take(SHAPE);
    const inShape = shape && readText(scan, closerOf(shape));
    scan.take(/:::\w+(?:-\w+){0,20}/y);
    const settings = scan.take(/@\{(?:"[^"]*"|[^"}]){0,20000}\}/y);
    if (settings && linkIds.has(id)) continue;
    const set = /\blabel:\s*("[^"]*"|'[^']*'|[^,}\r\n]*)/.exec(settings ?? "")?.[1];
    const label = set?.replace(/^["']|["']$/g, "") ?? inShape;
    const node = draft.node(id);
    if (label) draft.label(node, textOfHtml(label.replace(/#(?:(\d{1,8})|(\w{1,8}));/g, asEntity)));
    nodes.push(node);
  } while (scan.skip("&"));
  return nodes;
}

/** Text up to a closing bracket, which quotes protect. The slashes of `[/text\]` belong to the shape. */
function readText(scan: Scanner, close: string): string {
  if (!scan.take(/[/\\]?"/y)) return scan.until(close).replace(/^[/\\]([^]*)[/\\]$/, "$1");
  return (scan.until('"') + scan.until(close).replace(/[/\\]$/, "")).replace(/^`([^]*)`$/, "$1");
}
