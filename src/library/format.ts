import { FORMAT_NAMES, type FormatName } from "../formats/text/options";
import { listed } from "../graph/words";
import { notA } from "./values";

/** The format that a caller or `--format` names, in any case of letters. */
export function formatNamed(given: unknown): FormatName | undefined {
  const format = FORMAT_NAMES.find((name) => typeof given === "string" && name === given.toLowerCase());
  if (format || given === undefined) return format;
  throw notA("format", listed(FORMAT_NAMES, "or"), given);
}
