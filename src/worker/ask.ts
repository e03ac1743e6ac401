// How a job is asked for, whoever does it.
import type { JobInput, JobName, JobPart, JobResult } from "./jobs";

export interface AskOptions<Name extends JobName> {
  /** After an abort nothing more is heard from the job, and the promise rejects: see `wasCancelled`. */
  readonly signal?: AbortSignal;
  readonly onPart?: (part: JobPart<Name>) => void;
}

export type Ask = <Name extends JobName>(
  job: Name,
  input: JobInput<Name>,
  options?: AskOptions<Name>,
) => Promise<JobResult<Name>>;

export const wasCancelled = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "AbortError";
