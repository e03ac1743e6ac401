// Leaving out rows of a table of links: by what a column says, or for leading off the site.
import { InputError } from "../../graph/errors";
import { cleanName } from "../../graph/notation";
import { commonestHost, hostOf } from "../../graph/sites";
import { counted, formatCount, inQuotes, listed, shortened } from "../../graph/words";
import type { Draft } from "../draft/draft";
import type { ReadOptions, RowCondition } from "../text/options";
import { unusedColumns } from "./delimited/columns";
import type { Rows } from "./delimited/rows";
import { columnOf, widestOf } from "./delimited/sample";
import type { Table } from "./delimited/table";
import { LinkTypes } from "./linkTypes";

/** What could be left out of a table, counted in rows that are links. */
export interface RowChoices {
  readonly columns: readonly {
    readonly name: string;
    readonly counts: readonly (readonly [string, number])[];
  }[];
  readonly site?: { readonly host: string; readonly rows: number };
}

/** A column with more values than this is not offered, though it can be named. */
const MOST_VALUES = 12;

export const leavesRowsOut = ({ where, withinSite }: ReadOptions): boolean =>
  Boolean(where?.length || withinSite);

const endsOf = ({ layout }: Table): { source: number; target: number } =>
  layout.columns ?? { source: 0, target: 1 };

const namesOf = ({ headings, layout }: Table): string[] =>
  Array.from(
    { length: widestOf(layout.rows) },
    (_, at) => cleanName(headings[at] ?? "") || `Column ${at + 1}`,
  );

/** The same cursor each time, moved on to the next row that is a link. */
function* linkRows(table: Table): Generator<Rows> {
  const types = new LinkTypes(table);
  for (const rows = table.body(); rows.next();) if (types.of(rows) !== "no link") yield rows;
}

function* cellsIn(table: Table, column: number): Generator<string> {
  for (const rows of linkRows(table)) yield cleanName(rows.cell(column));
}

/** A row without a target names a node. */
function isWithin(table: Table, host: string, rows: Rows): boolean {
  const { source, target } = endsOf(table);
  return hostOf(rows.cell(source)) === host && (rows.isEmpty(target) || hostOf(rows.cell(target)) === host);
}

/** As it is written, or failing that in any letter case. */
function matching(wanted: string, known: readonly string[]): string[] {
  const name = cleanName(wanted);
  return known.includes(name) ? [name] : known.filter((each) => each.toLowerCase() === name.toLowerCase());
}

function testFor(table: Table, { column: wanted, values }: RowCondition): (rows: Rows) => boolean {
  const names = namesOf(table);
  const column = names.indexOf(matching(wanted, names)[0]);
  if (column < 0)
    throw new InputError(
      `There is no column "${shortened(wanted)}"; the columns are ${listed(inQuotes(names), "and", 50)}.`,
    );
  const known = [...new Set(cellsIn(table, column))];
  const missing = values.find((value) => matching(value, known).length === 0);
  // A value may itself hold the commas at which it was split.
  const kept = new Set(
    (missing === undefined ? values : [values.join()]).flatMap((value) => matching(value, known)),
  );
  if (missing !== undefined && kept.size === 0)
    throw new InputError(
      `No link has "${shortened(missing)}" under ${shortened(names[column])}; the values are ${listed(inQuotes(known), "and", 20)}.`,
    );
  return (rows) => kept.has(cleanName(rows.cell(column)));
}

export class RowFilter {
  private readonly tests: ((rows: Rows) => boolean)[];
  private readonly host?: string;
  private seen = 0;
  private kept = 0;

  constructor(table: Table, { where = [], withinSite }: ReadOptions) {
    this.tests = where.map((condition) => testFor(table, condition));
    if (!withinSite) return;
    const host = (this.host = commonestHost(cellsIn(table, endsOf(table).source)));
    if (host === undefined)
      throw new InputError(
        "There is no site to keep within: no source is an address such as https://example.org/a.",
      );
    this.tests.push((rows) => isWithin(table, host, rows));
  }

  keeps(rows: Rows): boolean {
    const keeps = this.tests.every((test) => test(rows));
    this.seen++;
    this.kept += Number(keeps);
    return keeps;
  }

  report(draft: Draft): void {
    if (this.kept === 0) throw new InputError("Every row was left out: no link meets all of the conditions.");
    const site = this.host === undefined ? "" : `, all within ${shortened(this.host)}`;
    draft.notice(`Kept ${formatCount(this.kept)} of ${counted(this.seen, "row")} of links${site}.`);
  }
}

export function rowChoicesOf(table: Table): RowChoices {
  const { headings, firstRows } = table;
  const names = namesOf(table);
  const ends = endsOf(table);
  const tallies = new Map(
    unusedColumns(ends, headings, firstRows)
      .filter((column) => names.indexOf(names[column]) === column)
      .map((column) => [column, new Map<string, number>()]),
  );
  const hasAddresses = columnOf(firstRows, ends.source).some((cell) => hostOf(cell) !== undefined);
  const host = hasAddresses ? commonestHost(cellsIn(table, ends.source)) : undefined;
  let [all, within] = [0, 0];
  for (const rows of linkRows(table)) {
    if (tallies.size === 0 && host === undefined) break;
    all++;
    if (host !== undefined && isWithin(table, host, rows)) within++;
    for (const [column, tally] of tallies) {
      const value = cleanName(rows.cell(column));
      if (tally.set(value, (tally.get(value) ?? 0) + 1).size > MOST_VALUES) tallies.delete(column);
    }
  }
  return {
    columns: [...tallies]
      .filter(([, { size }]) => size > 1)
      .map(([column, tally]) => ({ name: names[column], counts: [...tally].sort((a, b) => b[1] - a[1]) })),
    site: host !== undefined && within < all ? { host, rows: within } : undefined,
  };
}
