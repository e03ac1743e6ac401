import type { PrintedLayout, StopScene } from "../../document/lesson/walk";
import type { Graph } from "../../graph/graph";
import type { Settings } from "../../rank/settings";
import type { Printed } from "../../study/printed/printedTypes";

export interface Citation {
  readonly author: string;
  readonly title: string;
  /** Where it was published. */
  readonly venue?: string;
  readonly url?: string;
}

/** Its walk is the lesson in `walks/` that has its id as a name. */
export interface Example {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly kind: "article" | "teaching";
  /** Arrow text, or what makes a graph that is too big for that. */
  readonly edges: string | (() => Graph);
  /** Empty where the graph is laid out as a file's is. */
  readonly layout: PrintedLayout;
  readonly settings: Partial<Settings>;
  readonly source?: Citation;
  /** The scene whose final ranks it opens with, pinned. What that leaves out is the example's. */
  readonly pin?: StopScene;
  /** The source's numbers, by the name of the stop that shows them. */
  readonly printed?: Readonly<Record<string, readonly Printed[]>>;
  /** The names of the stops at which the source's text does not give its numbers, by a short label for each. */
  readonly differences?: Readonly<Record<string, string>>;
}

/** The rows of a printed matrix, each written with spaces between its entries; a dot is an entry left out. */
export const rowsOf = (...rows: string[]): string[][] =>
  rows.map((row) => row.split(/ +/).map((entry) => (entry === "." ? "" : entry)));
