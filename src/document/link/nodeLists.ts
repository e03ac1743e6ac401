// A link's `labels` and `columns`: JSON, with a text for each node.
import * as v from "valibot";
import { InputError } from "../../graph/errors";
import type { Graph, NodeColumn } from "../../graph/graph";
import { LIMITS } from "../../graph/limits";

const textsFor = ({ ids }: Graph): v.GenericSchema<string[]> =>
  v.pipe(v.array(v.string()), v.length(ids.length));

function parsed<Value>(text: string, schema: v.GenericSchema<Value>, wanted: string): Value {
  try {
    return v.parse(schema, JSON.parse(text));
  } catch {
    throw new InputError(`it must be a JSON list ${wanted}. The link may have been cut off.`);
  }
}

export const readLabels = (text: string, graph: Graph): string[] =>
  parsed(text, textsFor(graph), "with one text for each node");

export function readColumns(text: string, graph: Graph): NodeColumn[] {
  const column = v.object({ name: v.string(), values: textsFor(graph) });
  const columns = v.pipe(v.array(column), v.maxLength(LIMITS.columns));
  return parsed(
    text,
    columns,
    `of up to ${LIMITS.columns} columns, each a "name" and its "values", one for each node`,
  );
}
