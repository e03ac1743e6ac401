// Of several files, entries or sheets, the first with links is read, and a node table joins it.
import { InputError } from "../../graph/errors";
import { linkCount } from "../../graph/graph";
import { unlessRefused } from "../../graph/refusal";
import { shortened } from "../../graph/words";
import { isHidden, type UnpackedFile } from "../archives/unpack";
import { someOf } from "../draft/draft";
import { decode, type Decoded } from "../text/decode";
import type { ReadOptions } from "../text/options";
import { NodeTableAlone, nodeTableIn, withNodes } from "./nodeTable";
import { readDecoded, withId, type Reading } from "./reading";

const leadsOn = ({ graph: { starts, targets }, doubt }: Reading): boolean =>
  !doubt && targets.some((target) => starts[target + 1] > starts[target]);

/** Notes on a first sheet can be read as links too, but none of those leads on to another. */
export const isConvincing = (reading: Reading): boolean =>
  leadsOn(reading) || (!reading.doubt && linkCount(reading.graph) > 0 && reading.choices.header === true);

const NAMED_FOR_NODES = /nodes|vertices|attributes/i;

/** `own` may take a part for something of its own; the first that it so takes is the answer. */
export function readParts<Own>(
  parts: readonly UnpackedFile[],
  options: ReadOptions,
  own: (decoded: Decoded) => Own | undefined,
): Reading | Own {
  let hasNodeTable = false;
  const readings: { part: UnpackedFile; reading: Reading }[] = [];
  let refusal: InputError | undefined;
  for (const part of parts) {
    if (readings.some(({ reading }) => leadsOn(reading))) break;
    try {
      const decoded = decode(part.content(), options.encoding);
      const ours = readings.some(({ reading }) => isConvincing(reading)) ? undefined : own(decoded);
      if (ours) return ours;
      const asLinks = parts.length === 1 && (options.format ?? options.columns);
      const beside = parts.length > 1 && NAMED_FOR_NODES.test(part.name ?? "");
      if (!asLinks && nodeTableIn(decoded.text, beside)) hasNodeTable = true;
      else readings.push({ part, reading: readDecoded(decoded, { ...options, fileName: part.name }) });
    } catch (error) {
      if (!(error instanceof InputError) || parts.length === 1) throw error;
      const named = new InputError(
        `In "${shortened(part.name ?? "")}": ${error.message}`,
        error.line,
        error.code,
      );
      if (error.line !== undefined || error.code === "limit" || !refusal) refusal = named;
    }
  }

  function join(reading: Reading, { name = "the node table", content }: UnpackedFile): Reading | undefined {
    const text = unlessRefused(() => decode(content(), options.encoding).text);
    const table = text ? nodeTableIn(text, true, reading.graph) : undefined;
    return table && withNodes(reading, table, name);
  }
  // A table of nodes can be read as links too, from each node to its title.
  const describesLater = (part: UnpackedFile, at: number): boolean =>
    readings
      .slice(at + 1)
      .some(({ reading }) => isConvincing(reading) && unlessRefused(() => join(reading, part)));
  const linked = readings.filter(
    ({ part, reading }, at) => linkCount(reading.graph) > 0 && !describesLater(part, at),
  );
  // A table with a faulty row is better refused than passed over for one that does not convince.
  const isFaulty = refusal?.line !== undefined || refusal?.code === "limit";
  const found =
    linked.find(({ reading }) => isConvincing(reading)) ??
    (isFaulty ? undefined : (linked[0] ?? readings[0]));
  if (!found && hasNodeTable && !isFaulty) throw new NodeTableAlone();
  if (!found) throw refusal ?? new InputError("The file is empty.");
  let { reading } = found;
  const reasons: string[] = [];
  const leftOut = parts.filter((part) => {
    if (part === found.part || isHidden(part)) return false;
    try {
      const joined = reading.described ? undefined : join(reading, part);
      reading = joined ?? reading;
      return !joined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reasons.push(`"${shortened(part.name ?? "")}" was not joined as a table of nodes. ${error.message}`);
      return true;
    }
  });
  if (leftOut.length === 0) return reading;
  const names = someOf(leftOut.map(({ name = "" }) => name));
  const notice = `The links are from "${shortened(found.part.name ?? "")}"; the other ${leftOut.length > 1 ? "files or sheets were" : "file or sheet was"} left out: ${names}.`;
  const notices = withId("other parts", [[notice, ...reasons.slice(0, 1)].join(" ")]);
  return { ...reading, text: undefined, notices: [...notices, ...reading.notices] };
}
