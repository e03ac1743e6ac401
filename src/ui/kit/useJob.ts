import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../graph/errors";
import { wasCancelled } from "../../worker/ask";
import { ask } from "../../worker/client";
import type { JobInput, JobName, JobPart, JobResult } from "../../worker/jobs";
import { useNewScene, useWaiting } from "./waiting";

interface JobAnswer<Name extends JobName> {
  /** The input that this answers. While `busy`, it may be an earlier one, of the same scene. */
  readonly input?: JobInput<Name>;
  readonly result?: JobResult<Name>;
  /** The newest part that the job has sent ahead. */
  readonly part?: JobPart<Name>;
  readonly error?: string;
  readonly cancelled?: boolean;
}

export interface Job<Name extends JobName> extends JobAnswer<Name> {
  readonly busy: boolean;
  readonly cancel: () => void;
  readonly retry: () => void;
}

/** Has the worker do a job whenever `input`, which must be memoised, changes. Undefined asks nothing. */
export function useJob<Name extends JobName>(name: Name, input: JobInput<Name> | undefined): Job<Name> {
  const [answer, setAnswer] = useState<JobAnswer<Name> & { done?: boolean }>({});
  const [attempt, setAttempt] = useState(0);
  const running = useRef<AbortController>(null);
  useNewScene(() => answer.input === input || setAnswer({}));
  useWaiting(input !== undefined && answer.input !== input);

  useEffect(() => {
    if (input === undefined) return;
    const controller = (running.current = new AbortController());
    ask(name, input, { signal: controller.signal, onPart: (part) => setAnswer({ input, part }) }).then(
      (result) => setAnswer({ input, result, done: true }),
      (error: unknown) => wasCancelled(error) || setAnswer({ input, error: messageOf(error), done: true }),
    );
    return () => controller.abort();
  }, [name, input, attempt]);

  return {
    ...(input === undefined ? {} : answer),
    busy: input !== undefined && !(answer.done && answer.input === input),
    cancel() {
      running.current?.abort();
      setAnswer(({ part, input: answered }) => ({
        input,
        part: answered === input ? part : undefined,
        cancelled: true,
        done: true,
      }));
    },
    retry() {
      setAnswer({});
      setAttempt(attempt + 1);
    },
  };
}
