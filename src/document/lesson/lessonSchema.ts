// The shape of a lesson in JSON. Each message completes a sentence that starts with the key's name.
import * as v from "valibot";
import { parseArrows } from "../../formats/grammars/arrowText";
import { messageOf } from "../../graph/errors";
import { parseNumber } from "../../graph/notation";
import { listed, shortened } from "../../graph/words";
import { parseSetting } from "../../rank/resolve";
import { isSettingKey, type Settings } from "../../rank/settings";
import { PRINTABLE_MATRICES } from "../../study/printed/printedTypes";
import { MOST_KEPT_RUNS } from "../document";

const STOP_TABS = ["convergence", "damping", "compare", "matrix", "steps"] as const;

const AN_OBJECT = "must be an object, in braces";
const A_LIST = "must be a list, in square brackets";
const A_STEP = "must be a whole number of 0 or more";
const A_POINT = "must be two numbers, [x, y]";

const text = v.string("must be text, in quotes");
const step = v.pipe(v.number(A_STEP), v.integer(A_STEP), v.minValue(0, A_STEP));
const coordinate = v.pipe(v.number(A_POINT), v.finite(A_POINT));

const oneOf = <const Values extends readonly string[]>(values: Values): v.GenericSchema<Values[number]> =>
  v.picklist(values, `must be ${listed(values, "or")}`);

/** An action that passes its input through a reader, whose error becomes the issue. */
const readBy = <Input, Output>(read: (input: Input) => Output): v.RawTransformAction<Input, Output> =>
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return read(dataset.value);
    } catch (error) {
      addIssue({ message: `cannot be read: ${messageOf(error)}` });
      return NEVER;
    }
  });

/** `v.record` drops keys such as "constructor", which are names like any other. */
const byName = <Value>(
  value: v.GenericSchema<unknown, Value>,
): v.GenericSchema<unknown, Record<string, Value>> =>
  v.pipe(
    v.custom<object>(
      (input) => typeof input === "object" && input !== null && !Array.isArray(input),
      AN_OBJECT,
    ),
    v.transform((input) => new Map(Object.entries(input))),
    v.map(v.string(), value),
    v.transform((entries) => Object.fromEntries(entries)),
  );

function readSettings(given: Record<string, string | number>): Partial<Settings> {
  const entries = Object.entries(given).map(([key, value]) => {
    if (!isSettingKey(key)) throw new Error(`there is no setting "${shortened(key)}"`);
    return [key, parseSetting(key, String(value))];
  });
  return Object.fromEntries(entries) as Partial<Settings>;
}

const settings = v.pipe(
  byName(v.union([v.string(), v.number()], "must be text or a number")),
  readBy(readSettings),
);

const edges = v.pipe(
  text,
  readBy((arrows: string) => {
    parseArrows(arrows);
    return arrows;
  }),
);

const scene = {
  example: v.optional(text),
  edges: v.optional(edges),
  layout: v.optional(byName(v.tuple([coordinate, coordinate], A_POINT))),
  settings: v.optional(settings),
};

const figure = v.pipe(
  text,
  v.check(
    (printed) => printed === "" || Number.isFinite(parseNumber(printed)),
    "must be a decimal or a fraction",
  ),
);

const captioned = { label: text, settings: v.optional(settings) };

const printed = v.variant(
  "kind",
  [
    v.strictObject({
      kind: v.literal("ranks"),
      ...captioned,
      step: v.optional(step),
      values: byName(figure),
    }),
    v.strictObject({
      kind: v.literal("matrix"),
      ...captioned,
      matrix: oneOf(PRINTABLE_MATRICES),
      source: oneOf(["row", "column"]),
      rows: v.array(v.array(figure, A_LIST), A_LIST),
    }),
  ],
  "must be ranks or matrix",
);

const runs = v.pipe(
  v.array(v.strictObject({ name: v.optional(text), settings }, AN_OBJECT), A_LIST),
  v.maxLength(MOST_KEPT_RUNS, `may hold at most ${MOST_KEPT_RUNS} runs`),
);

export const STOP_SCHEMA = v.strictObject({
  title: text,
  text,
  task: v.optional(text),
  ...scene,
  at: v.optional(v.union([step, v.picklist(["end", "play"])], 'must be a step, "end" or "play"')),
  select: v.optional(text),
  tab: v.optional(oneOf(STOP_TABS)),
  runs: v.optional(runs),
  pin: v.optional(v.strictObject(scene, AN_OBJECT)),
  printed: v.optional(v.array(printed, A_LIST)),
});

export const LESSON_SCHEMA = v.object({
  version: v.literal(1, "must be 1"),
  title: text,
  stops: v.pipe(v.array(v.unknown(), A_LIST), v.minLength(1, "must hold at least one stop")),
});
