import type { Table } from "../tables/delimited/table";
import type { Draft } from "../draft/draft";
import type { FormatName } from "../text/options";

/** One way in which a reader can take a text. Whether it is the right way is for the judge to say. */
export interface Offer {
  /** It tells this offer from the others for the same text. */
  readonly id: string;
  readonly format: FormatName;
  /** What completes "Read as …". */
  readonly way: string;
  /** Whether this is how its format is read unless there is cause, so that it needs no notice. */
  readonly usual?: boolean;
  /** Whether the text is so plainly in this form that its refusal is better than a doubtful reading. */
  readonly firm?: boolean;
  /** Of a small square of numbers: whether it is less like this than like the other. */
  readonly unlikely?: boolean;
  /** Whether a grammar or a matrix says what the names are, so that odd ones are no sign of a misread. */
  readonly exact?: boolean;
  /** Whether its reader has accounted for the words round the names. */
  readonly framed?: boolean;
  /** The rows of cells that it reads, where they are the file's own. */
  readonly table?: Table;
  readonly read: (draft: Draft) => void;
}

type Traits = Omit<Offer, "id" | "format" | "way" | "read">;

export const offerOf = (
  id: string,
  format: FormatName,
  way: string,
  read: Offer["read"],
  traits?: Traits,
): Offer => ({ id, format, way, read, ...traits });
