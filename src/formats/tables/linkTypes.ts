// The Type column of an edge list: Gephi's says which links go both ways, and a crawler's which rows are links.
import { counted } from "../../graph/words";
import { findColumn } from "./delimited/header";
import type { Rows } from "./delimited/rows";
import { columnOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import { someOf, type Draft } from "../draft/draft";

const DIRECTED = /^(?:|directed|orientée?|dirigée?|gerichtet|dirigid[oa]|direcionad[oa]|orientato)$/i;
const UNDIRECTED = /^(?:undirected|mutual)$/i;
const UNDIRECTED_ABROAD =
  /^(?:non[ -](?:orient|dirig|dirett)\S+|ungerichtet|n[oã]o? (?:dirigid|direcionad|orientad)[oa]|ongericht|nieskierowan\S+|неориентированн\S+|无向的?|無向)$/i;
const HYPERLINK = /^(?:hyperlink|ahref|hyperlien|hipervínculo)$/i;
const OF_A_CRAWL =
  /image|img|bild|imagen|script|^js$|css|style|font|redirect|canonical|hreflang|frame|sitemap|video|audio|flash|swf|pdf|misc|^rel|^amp|^form/i;
const ADDRESS = /^(?:\w+:\/\/|\/|www\.)|\.[a-z]{2,5}(?:\/|$)/i;
const MOST_TYPES = 50;

export class LinkTypes {
  private readonly column?: number;
  private readonly crawl: boolean;
  private readonly seen = new Set<string>();
  private leftOut = 0;

  constructor(table: Table) {
    this.column = findColumn(table.headings, "type");
    this.crawl = this.column !== undefined && isCrawl(table, this.column);
  }

  get matters(): boolean {
    return this.column !== undefined;
  }

  of(rows: Rows): "directed" | "undirected" | "no link" {
    if (this.column === undefined) return "directed";
    const type = rows.cell(this.column);
    if (this.crawl && !HYPERLINK.test(type)) {
      this.leftOut++;
      return "no link";
    }
    if (this.seen.size < MOST_TYPES) this.seen.add(type);
    return UNDIRECTED.test(type) || UNDIRECTED_ABROAD.test(type) ? "undirected" : "directed";
  }

  report(draft: Draft): void {
    const abroad = [...this.seen].filter((type) => UNDIRECTED_ABROAD.test(type));
    const unknown = [...this.seen].filter(
      (type) => ![DIRECTED, UNDIRECTED, UNDIRECTED_ABROAD, HYPERLINK].some((known) => known.test(type)),
    );
    if (this.leftOut > 0)
      draft.notice(
        `Only the Hyperlink rows are links; ${counted(this.leftOut, "row of another type was", "rows of other types were")} left out.`,
      );
    if (abroad.length > 0)
      draft.notice(`Links of the Type ${someOf(abroad)} go both ways.`, "undirected type");
    if (unknown.length > 0) draft.notice(`Links of the Type ${someOf(unknown)} go one way, like any other.`);
  }
}

/** A site crawl lists images, scripts and redirects beside its hyperlinks, and its nodes are addresses. */
function isCrawl(table: Table, column: number): boolean {
  const { firstRows, layout, text, headings } = table;
  if (!/hyperli[ne]|ahref|hipervínculo/i.test(text)) return false;
  const ofAddresses = columnOf(firstRows, layout.columns?.source ?? 0).every((cell) => ADDRESS.test(cell));
  const headedAsCrawl = headings.some((heading) =>
    /^(?:destination|ziel|anchor|status code)$/i.test(heading),
  );
  let [hyperlinks, resources] = [false, false];
  for (const rows = table.body(); (ofAddresses || headedAsCrawl) && rows.next();) {
    hyperlinks ||= HYPERLINK.test(rows.cell(column));
    resources ||= OF_A_CRAWL.test(rows.cell(column));
    if (hyperlinks && resources) return true;
  }
  return false;
}
