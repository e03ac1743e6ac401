// The sheets of an Excel workbook, each as the text that copying its cells would give.
import { InputError } from "../../graph/errors";
import { LIMITS } from "../../graph/limits";
import { quoted } from "../../graph/notation";
import { checkSize, decode } from "../text/decode";
import { Draft } from "../draft/draft";
import { readXml, type XmlHandler } from "../grammars/xml";
import type { ArchiveEntry } from "./entries";
import { damaged } from "./inflate";

export interface Sheet {
  readonly name: string;
  readonly content: () => string;
}

export const isWorkbook = (entries: readonly ArchiveEntry[]): boolean =>
  entries.some(({ name }) => name === "xl/workbook.xml");

export function sheetsOf(entries: readonly ArchiveEntry[]): Sheet[] {
  const find = (path: string): ArchiveEntry | undefined => entries.find(({ name }) => name === path);
  function walk(path: string, root: string, handler: Partial<XmlHandler>): void {
    const entry = find(path);
    if (!entry) throw damaged();
    readXml(decode(entry.content()).text, root, new Draft(), { open() {}, close() {}, ...handler });
  }

  const paths = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", "relationships", {
    open(_, { Id, Target = "" }) {
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`);
    },
  });

  const shared: string[] = [];
  const sharedPath = [...paths.values()].find((path) => /sharedStrings/i.test(path) && find(path));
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

  const sheets: Sheet[] = [];
  walk("xl/workbook.xml", "workbook", {
    open(name, attributes) {
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]) ?? "";
      if (name !== "sheet" || /hidden/i.test(attributes.state ?? "") || /chartsheets/.test(path)) return;
      const content = (): string => {
        const cells = new SheetCells(shared);
        walk(path, "worksheet", cells.handler);
        return cells.text();
      };
      sheets.push({ name: attributes.name ?? "", content });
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
  private cell = { column: -1, type: "", text: "", formula: false, place: "" };

  constructor(private readonly shared: readonly string[]) {}

  readonly handler: XmlHandler = {
    open: (name, { r = "", t = "n" }) => {
      if (name === "row") {
        // An empty row is kept, so that a line's number is the row's.
        const wanted = Math.min(Number(r) || 0, 2 ** 20);
        do this.rows.push([]);
        while (this.rows.length < wanted);
        this.cell.column = -1;
      } else if (name === "c") {
        const column = columnOf(r) < 0 ? this.cell.column + 1 : columnOf(r);
        this.cell = { column, type: t, text: "", formula: false, place: r };
      }
    },
    close: (name, content, parent) => {
      if (name === "v" || (name === "t" && parent !== "rPh")) this.cell.text += content;
      else if (name === "f") this.cell.formula = true;
      else if (name === "c") this.add();
    },
  };

  private add(): void {
    const { column, type, text, formula, place } = this.cell;
    if (formula && text === "" && type !== "str")
      throw new InputError(
        `The formula in ${place} has no stored result: open the workbook in a spreadsheet and save it.`,
      );
    const row = this.rows.at(-1);
    const value =
      type === "s"
        ? this.shared[Number(text)]
        : type === "b"
          ? String(text === "1")
          : type === "n"
            ? plain(text)
            : text;
    if (!row || !value) return;
    row[column] = /[\t\r\n]|^"/.test(value) ? quoted(value) : value;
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
