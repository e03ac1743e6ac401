// Lessons in JSON, version 1, which must always open.
import * as v from "valibot";
import { parseArrows } from "../../formats/grammars/arrowText";
import { lineAt } from "../../formats/text/lines";
import { InputError, messageOf } from "../../graph/errors";
import { nodeOf } from "../../graph/graph";
import { shortened } from "../../graph/words";
import { asMarkdown, checkStopCount, JSON_FORMAT } from "./lesson";
import { LESSON_SCHEMA, STOP_SCHEMA } from "./lessonSchema";
import type { Walk, WalkStop } from "./walk";

const VERSION = 1;

/** Given `exampleIds`, a stop that names any other example is refused here rather than when it is reached. */
export function readWalk(text: string, exampleIds?: readonly string[]): Walk {
  const json = parseJson(text);
  if (!v.is(v.object({ format: v.literal(JSON_FORMAT) }), json)) {
    throw new InputError(`This is not a lesson: it lacks "format": "${JSON_FORMAT}".`);
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json)) {
    throw new InputError(
      `This lesson is of version ${json.version}, so it needs a newer PageRank Explorer; this one reads version ${VERSION}.`,
    );
  }
  const { title, stops } = parsed(LESSON_SCHEMA, json, "The lesson");
  checkStopCount(stops.length);
  return { title, stops: stops.map((stop, index) => readStop(stop, `Stop ${index + 1}`, exampleIds)) };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    // Browsers do not agree on how to say where, but a comma before a closing bracket is the usual slip.
    const comma = /,\s*[\]}]/.exec(
      text.replace(/"(?:[^"\\\n]|\\.)*"/g, (quoted) => "_".repeat(quoted.length)),
    );
    const cause = comma
      ? `on line ${lineAt(text, comma.index)}, a comma has nothing after it`
      : messageOf(error);
    throw new InputError(`The lesson is not valid JSON: ${cause}.`);
  }
}

function readStop(json: unknown, place: string, exampleIds?: readonly string[]): WalkStop {
  const stop: WalkStop = parsed(STOP_SCHEMA, json, place);
  if (stop.example === undefined && stop.edges === undefined) {
    throw new InputError(`${place} needs a graph: give it "example" or "edges".`);
  }
  for (const { example } of [stop, stop.pin ?? {}]) {
    if (example !== undefined && exampleIds?.includes(example) === false) {
      throw new InputError(
        `${place}: "example" must be one of ${exampleIds.join(", ")}, not "${shortened(example)}".`,
      );
    }
  }
  if (stop.edges !== undefined && stop.select !== undefined) {
    if (nodeOf(parseArrows(stop.edges).graph, stop.select) < 0) {
      throw new InputError(
        `${place}: "select" names "${shortened(stop.select)}", which is not in its graph.`,
      );
    }
  }
  return { ...stop, text: asMarkdown(stop.text), task: stop.task && asMarkdown(stop.task) };
}

function parsed<Schema extends v.GenericSchema>(
  schema: Schema,
  json: unknown,
  place: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const key = shortened(v.getDotPath(issue) ?? "");
  if (!key) throw new InputError(`${place} must be an object, in braces.`);
  if (issue.expected === "never") throw new InputError(`${place} has an unknown key, "${key}".`);
  if (issue.input === undefined) throw new InputError(`${place} lacks "${key}".`);
  throw new InputError(`${place}: "${key}" ${issue.message.replace(/\.$/, "")}.`);
}
