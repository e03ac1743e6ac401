import { InputError } from "../../graph/errors";
import { counted, shortened } from "../../graph/words";
import { findColumn } from "../delimited/header";
import type { Layout } from "../delimited/layout";
import { NodeCache } from "../delimited/nodeCache";
import { Rows } from "../delimited/rows";
import { widestOf } from "../delimited/sample";
import type { Draft } from "../draft";
import type { Source } from "../source";

const WEIGHT_ATTRIBUTES = ["weight", "value"].map(
  (key) => new RegExp(`['"]${key}['"]: *(?:np\\.\\w+\\(|['"])?([^,'")}]*)`, "i"),
);

export function readEdges(file: Source, draft: Draft): void {
  const { text, layout } = file;
  const { source, target, weight } = layout.columns ?? { source: 0, target: 1 };
  const headings = layout.header ? (layout.rows[0]?.cells ?? []) : [];
  const [type, sourceLabel, targetLabel] = (["type", "sourceLabel", "targetLabel"] as const).map((role) =>
    findColumn(headings, role),
  );
  const crawl = type !== undefined && isCrawl(text, layout, type);
  const dashed = !layout.header && target === source + 2 && layout.rows[0]?.cells[source + 1] === "--";
  const expected = widestOf(layout.rows);
  const [{ width } = { width: 0 }] = layout.rows;
  const mayBeCutOff =
    width > 2 &&
    layout.rows.length > 3 &&
    layout.rows.slice(0, -1).every((row) => row.width === width) &&
    !/[\r\n]/.test(text.slice(-1));
  let skipped = 0;

  file.readRows(draft, (rows) => {
    const nodes = new NodeCache(rows, draft);
    while (rows.next()) {
      if (rows.line % 4096 === 0) draft.progress(rows.at / text.length);
      if (mayBeCutOff && rows.at >= text.length && rows.width < width)
        draft.doubt(
          `The last row, on line ${rows.line}, is shorter than the others; the file may be cut off.`,
        );
      const kind = type === undefined ? "" : rows.cell(type).toLowerCase();
      if (crawl && kind !== "hyperlink") {
        skipped++;
        continue;
      }
      if (layout.header && rows.line > layout.rows[0].line && repeatsHeader(rows, headings, source, target)) {
        draft.notice(
          `The header is repeated on line ${rows.line}, and was skipped there.`,
          "header repeated",
        );
        continue;
      }
      if (rows.isEmpty(source)) throw new InputError("The row has no source.");
      const from = nodes.nodeIn(source);
      if (sourceLabel !== undefined) draft.label(from, rows.cell(sourceLabel));
      if (rows.isEmpty(target)) {
        if (rows.width === 1) noticeUnsplit(rows, draft);
        else if (weight !== undefined && !rows.isEmpty(weight))
          draft.doubt(
            `On line ${rows.line}, "${shortened(rows.cell(source))}" has a weight but no target, and was read as a node.`,
            "weight without target",
          );
        continue;
      }
      const to = nodes.nodeIn(target);
      if (targetLabel !== undefined) draft.label(to, rows.cell(targetLabel));
      if (
        rows.length > expected ||
        (layout.header && weight !== undefined && rows.length > Math.max(headings.length, weight + 1))
      )
        draft.doubt(
          `Line ${rows.line} has more cells than expected, and the last were left unused.`,
          "longer row",
        );
      const given = weight === undefined ? undefined : weightIn(rows, weight, draft);
      draft.connect(from, to, given, dashed || kind === "undirected" || kind === "mutual");
    }
  });

  if (skipped > 0)
    draft.notice(
      `Only the Hyperlink rows are links; ${counted(skipped, "row of another type was", "rows of other types were")} left out.`,
    );
  if (/^(?:% *sym\b|# *undirected graph)/i.test(text) && !draft.options.direction)
    draft.doubt(
      'A comment calls the graph undirected, but links were read as written; the direction "both" follows them both ways.',
    );
  if (looksLikeScores(layout))
    draft.doubt(
      "The second column holds decimals, so this may be a list of scores rather than links; each number was read as a node.",
    );
  if (/^% *bip\b/.test(text))
    draft.doubt("A comment calls the graph two-mode, but a number in both columns was read as one node.");
}

/** Two columns: different names, none of them a decimal, and mostly decimals. */
function looksLikeScores({ rows, header }: Layout): boolean {
  const pairs = rows.slice(header ? 1 : 0).map(({ cells }) => cells);
  const isDecimal = (cell = ""): boolean => /^-?\d*[.,]\d+(?:e[-+]?\d+)?$/i.test(cell);
  return (
    pairs.every((cells) => cells.length === 2 && !isDecimal(cells[0])) &&
    new Set(pairs.map(([name]) => name)).size === pairs.length &&
    pairs.filter(([, value]) => isDecimal(value)).length > pairs.length / 2
  );
}

/** A site crawl lists images, scripts and redirects beside its hyperlinks. */
function isCrawl(text: string, { separator }: Layout, type: number): boolean {
  if (!/hyperlink/i.test(text)) return false;
  const rows = new Rows(text, separator);
  while (rows.next()) if (rows.cell(type).toLowerCase() === "hyperlink") return true;
  return false;
}

/** As where several exports were joined into one file. */
const repeatsHeader = (rows: Rows, headings: readonly string[], source: number, target: number): boolean =>
  rows.ends[source] - rows.starts[source] === headings[source]?.length &&
  !rows.isEmpty(target) &&
  headings.every((heading, column) => rows.cell(column) === heading);

function weightIn(rows: Rows, column: number, draft: Draft): string | undefined {
  const cell = rows.cell(column);
  if (cell.startsWith("{")) return WEIGHT_ATTRIBUTES.map((pattern) => pattern.exec(cell)?.[1]).find(Boolean);
  if (
    rows.separator === "semicolon" &&
    /^[1-9]\d{0,2}\.\d{3}$/.test(cell) &&
    /;\d+,\d/.test(rows.text.slice(0, 2000))
  )
    draft.doubt(
      `On line ${rows.line}, the point in ${cell} was read as a decimal one, though others are commas.`,
      "point in a weight",
    );
  if (!cell.includes(",") || !/^[1-9]\d{0,2},\d{3}$/.test(cell)) return cell;
  const thousands = rows.separator === "comma";
  const taken = cell.replace(",", thousands ? "" : ".");
  draft.doubt(`On line ${rows.line}, the weight ${cell} was read as ${taken}.`, "comma in a weight");
  return taken;
}

/** A row of one cell that holds some other separator may be a link, written another way. */
function noticeUnsplit(rows: Rows, draft: Draft): void {
  const name = rows.cell(0);
  if (!rows.quoted[0] && /[\s,;|]/.test(name))
    draft.doubt(
      `On line ${rows.line}, "${shortened(name)}" was read as one node without links.`,
      "unsplit row",
    );
}
