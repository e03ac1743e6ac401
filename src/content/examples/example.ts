import type { PrintedLayout, Walk, WalkStop } from "../../document/lesson/walk";
import type { Settings } from "../../rank/settings";

export interface Citation {
  readonly author: string;
  readonly title: string;
  /** Where it was published. */
  readonly venue?: string;
  readonly url?: string;
}

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly kind: "article" | "teaching";
  /** Arrow text. */
  readonly edges: string;
  readonly layout: PrintedLayout;
  readonly settings: Partial<Settings>;
  readonly source?: Citation;
  /** An article's stops, or a teaching example's things to try. */
  readonly walk: Walk;
  /** The stops at which the source's text does not give its numbers, by a short name for each. */
  readonly differences?: Readonly<Record<string, WalkStop>>;
}

/** The rows of a printed matrix, each written with spaces between its entries; a dot is an entry left out. */
export const rowsOf = (...rows: string[]): string[][] =>
  rows.map((row) => row.split(/ +/).map((entry) => (entry === "." ? "" : entry)));

/** Markdown, in which TeX keeps its backslashes. Lines may be indented with the code around them. */
export const words = ({ raw }: TemplateStringsArray): string => raw.join("").replace(/^ +/gm, "").trim();
