import { layOut } from "../../graph/layout";
import type { Emit } from "../protocol";
import * as claims from "./claims";
import * as comparisons from "./comparisons";
import * as files from "./files";
import * as groups from "./groups";
import * as questions from "./questions";
import * as runs from "./runs";
import * as workings from "./workings";

/** Everything that the worker can do. A job is `(input, emit) => result`, all of it plain data. */
export const JOBS = {
  layOut,
  ...claims,
  ...comparisons,
  ...files,
  ...groups,
  ...questions,
  ...runs,
  ...workings,
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;
export type JobPart<Name extends JobName> =
  Parameters<(typeof JOBS)[Name]> extends [unknown, Emit<infer Part>] ? Part : never;
