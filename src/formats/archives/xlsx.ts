// The sheets of an Excel workbook, each as the text that copying its cells would give.
import { InputError } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { quoted } from "../../graph/notation";
import { checkSize, decode } from "../text/decode";
import { Draft } from "../draft/draft";
import { readXml, type XmlHandler } from "../grammars/xml";
import { pathFrom } from "./paths";
import type { ArchiveEntry } from "./entries";
import { damaged } from "./inflate";

type WorkbookSheet = { readonly name: string; readonly content: () => string };

/** Built-in number formats that show a date or a time, by ECMA-376, 18.8.30. */
const DATE_FORMAT_IDS = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const DAY = 86_400_000;

/** A character that XML cannot hold is written as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const showsDate = (code: string): boolean => /[dmyhs]/i.test(code) && !/standard/i.test(code);

/** Undefined unless the archive is a workbook. */
export function sheetsOf(entries: readonly ArchiveEntry[]): WorkbookSheet[] | undefined {
  const find = (path = ""): ArchiveEntry | undefined =>
    entries.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  function walk(path: string, root: string, handler: Partial<XmlHandler>): void {
    const entry = find(path);
    if (!entry) throw damaged();
    readXml(decode(entry.content()).text, root, new Draft(), { open() {}, close() {}, ...handler });
  }
  /** The parts that a part refers to. Their paths are relative to its own. */
  function related(part: string): { id?: string; type: string; path: string }[] {
    const found: ReturnType<typeof related> = [];
    const listing = part.replace(/[^/]*$/, "_rels/$&.rels");
    if (find(listing))
      walk(listing, "relationships", {
        open(_, { Id: id, Type = "", Target = "" }) {
          const path = pathFrom(part, Target) ?? "";
          found.push({ id, type: Type.replace(/.*\//, ""), path });
        },
      });
    return found;
  }

  const book = related("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const parts = related(book);
  if (!book.endsWith(".xml") || !parts.some(({ type }) => type === "worksheet")) return undefined;
  const pathOf = (wanted: string): string | undefined =>
    parts.find(({ type, path }) => type === wanted && find(path))?.path;

  const [sharedPath, stylesPath] = [pathOf("sharedStrings"), pathOf("styles")];
  const shared: string[] = [];
  let text = "";
  if (sharedPath)
    walk(sharedPath, "sst", {
      close(name, content, parent) {
        if (name === "t" && parent !== "rPh") text += content;
        if (name !== "si") return;
        shared.push(text);
        text = "";
      },
    });

  const codes = new Map<string, string>();
  const dateStyles: boolean[] = [];
  if (stylesPath)
    walk(stylesPath, "stylesheet", {
      open(name, { numFmtId = "", formatCode = "" }, parent) {
        if (parent === "numFmts")
          codes.set(numFmtId, formatCode.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, ""));
        const code = codes.get(numFmtId);
        if (name === "xf" && parent === "cellXfs")
          dateStyles.push(code === undefined ? DATE_FORMAT_IDS.test(numFmtId) : showsDate(code));
      },
    });

  let epoch = Date.UTC(1899, 11, 30);
  function shown(number: string, style: number): string {
    if (!dateStyles[style] || !(Math.abs(Number(number)) < 3e6)) return plain(number);
    return new Date(epoch + Math.round(Number(number) * DAY))
      .toISOString()
      .replace(/(?:T00:00:00)?\.\d+Z/, "");
  }
  function textOf(path: string): string {
    const cells = new SheetCells(shared, shown);
    walk(path, "worksheet", cells.handler);
    return cells.text();
  }

  const sheets: WorkbookSheet[] = [];
  walk(book, "workbook", {
    open(name, attributes) {
      if (/^(?:1|true)$/.test(attributes.date1904 ?? "")) epoch = Date.UTC(1904, 0, 1);
      const [, wanted] = Object.entries(attributes).find(([key]) => key.endsWith(":id")) ?? [];
      const part = parts.find(({ id }) => id === wanted);
      if (name === "sheet" && !/hidden/i.test(attributes.state ?? "") && part?.type === "worksheet")
        sheets.push({ name: attributes.name ?? "", content: () => textOf(part.path) });
    },
  });
  return sheets;
}

/** The column of "AB7", from 0. */
const columnOf = (place: string): number =>
  [...(/^[A-Z]{1,3}/.exec(place)?.[0] ?? "")].reduce(
    (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
    0,
  ) - 1;

class SheetCells {
  private readonly rows: string[][] = [];
  private width = 0;
  private size = 0;
  private cell = { column: -1, type: "", style: 0, text: "", formula: false, place: "" };

  constructor(
    private readonly shared: readonly string[],
    private readonly shown: (number: string, style: number) => string,
  ) {}

  readonly handler: XmlHandler = {
    open: (name, { r = "", t = "n", s = "0", ref = "" }) => {
      if (name === "row") {
        // An empty row is kept, so that a line's number is the row's.
        const wanted = Math.min(Number(r) || 0, 2 ** 20);
        do this.rows.push([]);
        while (this.rows.length < wanted);
        this.cell.column = -1;
      } else if (name === "c") {
        const column = columnOf(r) < 0 ? this.cell.column + 1 : columnOf(r);
        this.cell = { column, type: t, style: Number(s), text: "", formula: false, place: r };
      } else if (name === "mergeCell") this.merge(ref.split(":"));
    },
    close: (name, content, parent) => {
      if (name === "v" || (name === "t" && parent !== "rPh")) this.cell.text += content;
      else if (name === "f") this.cell.formula = true;
      else if (name === "c") this.add();
    },
  };

  private add(): void {
    const { column, type, style, text, formula, place } = this.cell;
    if (formula && text === "" && type !== "str")
      throw new InputError(
        `The formula in ${place} has no stored result: open the workbook in a spreadsheet and save it.`,
      );
    if (type === "e")
      throw new InputError(
        `The cell ${place} holds the error ${text}: mend it in the spreadsheet.`,
        this.rows.length,
      );
    const value = unescaped(this.written(text, type, style)).trim();
    const cell = /[\t\r\n]|^"/.test(value) ? quoted(value.replace(/\r\n?/g, "\n")) : value;
    if (cell && this.rows.length > 0) this.put(this.rows.length - 1, column, cell);
  }

  private written(text: string, type: string, style: number): string {
    if (type === "s") return this.shared[Number(text)] ?? "";
    if (type === "b") return String(text === "1");
    return type === "n" && text ? this.shown(text, style) : text;
  }

  /** Merged cells repeat their value, but for a title that has its row to itself. */
  private merge([first, last = first]: readonly string[]): void {
    const [top, bottom] = [first, last].map((place) => Number(place.replace(/\D/g, "")) - 1);
    const value = this.rows[top]?.[columnOf(first)];
    if (!value || (top === bottom && this.rows[top].filter(Boolean).length === 1)) return;
    for (let row = top; row <= Math.min(bottom, this.rows.length - 1); row++)
      for (let column = columnOf(first); column <= columnOf(last); column++) this.put(row, column, value);
  }

  private put(row: number, column: number, value: string): void {
    this.rows[row][column] = value;
    this.width = Math.max(this.width, column + 1);
    // One shared string, or one cell far to the right, may stand for much text.
    checkSize((this.size += value.length) + this.width * Math.min(this.rows.length, LIMITS.links));
  }

  text(): string {
    const last = this.rows.findLastIndex(({ length }) => length > 0);
    const lines = this.rows
      .slice(0, last + 1)
      .map((row) => Array.from({ length: this.width }, (_, at) => row[at] ?? "").join("\t"));
    return `${lines.join("\n")}\n`;
  }
}

/** Some programs store the whole number 2 as 2.0 or 2E0. */
const plain = (number: string): string =>
  /[.E]/i.test(number) && Number.isFinite(Number(number)) ? String(Number(number)) : number;
