// A walk is plain JSON, so an article's stops, the guided lesson and a teacher's own file are one thing.
import * as v from "valibot";
import { parseArrows } from "../../formats/arrows";
import { lineAt } from "../../formats/lines";
import { InputError, messageOf } from "../../graph/errors";
import { nodeOf } from "../../graph/graph";
import { shortened } from "../../graph/words";
import type { Settings } from "../../rank/settings";
import type { Printed } from "../../study/printed/printedTypes";
import { LESSON_SCHEMA, STOP_SCHEMA, type STOP_TABS } from "./lessonSchema";

const FORMAT = "pagerank-explorer-lesson";
const VERSION = 1;

/** Where nodes are drawn, by id, with y downwards. */
export type Layout = Readonly<Record<string, readonly [x: number, y: number]>>;

/** A graph and its settings. What it leaves out comes from its example, or else from the walk's own. */
export interface Scene {
  readonly example?: string;
  /** Arrow text. */
  readonly edges?: string;
  readonly layout?: Layout;
  readonly settings?: Partial<Settings>;
}

export interface StopRun {
  readonly name?: string;
  /** Laid over the stop's settings. */
  readonly settings: Partial<Settings>;
}

export interface Stop extends Scene {
  readonly title: string;
  /** Plain text. */
  readonly text: string;
  /** One thing to try. */
  readonly task?: string;
  /** The step to show, paused; or "play" to play from the start. */
  readonly at?: number | "end" | "play";
  /** The id of a node. */
  readonly select?: string;
  readonly tab?: (typeof STOP_TABS)[number];
  /** Runs kept side by side. */
  readonly runs?: readonly StopRun[];
  /** The scene whose final ranks are pinned for before and after. What it leaves out is the stop's. */
  readonly pin?: Scene;
  readonly printed?: readonly Printed[];
}

export interface Walk {
  readonly title: string;
  readonly stops: readonly Stop[];
}

/** Whether the text is meant as a lesson, even one that cannot be read. */
export const isLesson = (text: string): boolean =>
  /^\s*\{/.test(text) && (new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text) || hasOnlyStops(text));

const hasOnlyStops = (text: string): boolean =>
  /"stops"\s*:\s*\[\s*\{\s*"title"/.test(text) && !/"(?:nodes|links|edges|elements)"\s*:\s*[[{]/.test(text);

export const writeLesson = ({ title, stops }: Walk): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, title, stops }, null, 2)}\n`;

/** Given `exampleIds`, a stop that names any other example is refused here rather than when it is reached. */
export function readLesson(text: string, exampleIds?: readonly string[]): Walk {
  const json = parseJson(text);
  if (!v.is(v.object({ format: v.literal(FORMAT) }), json)) {
    throw new InputError(`This is not a lesson: it lacks "format": "${FORMAT}".`);
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), json)) {
    throw new InputError(
      `This lesson is of version ${json.version}, so it needs a newer PageRank Explorer; this one reads version ${VERSION}.`,
    );
  }
  const { title, stops } = parsed(LESSON_SCHEMA, json, "The lesson");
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

function readStop(json: unknown, place: string, exampleIds?: readonly string[]): Stop {
  const stop: Stop = parsed(STOP_SCHEMA, json, place);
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
  return stop;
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
