import { InputError, messageOf, type InputErrorCode } from "../graph/errors";
import type { Graph } from "../graph/graph";

/** Sends a part of a job's answer, or its progress, ahead of the result. */
export type Emit<Part> = (part: Part, transfer?: Transferable[]) => void;

export interface Request {
  readonly job: string;
  readonly input: { readonly graph?: Graph };
  /** The input's graph is the one that this worker was last sent, so it is left out. */
  readonly sameGraph: boolean;
}

export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "part"; readonly part: unknown }
  | { readonly kind: "result"; readonly result: unknown }
  | {
      readonly kind: "error";
      readonly message: string;
      readonly line?: number;
      readonly code?: InputErrorCode;
    };

export function failure(error: unknown): Reply {
  const { line, code } = error instanceof InputError ? error : {};
  return { kind: "error", message: messageOf(error), line, code };
}

/** A worker holds on to a graph that it has read, so that the page need not send it straight back. */
export const graphIn = (result: unknown): Graph | undefined =>
  (result as { graph?: Graph } | undefined)?.graph;

/** What the worker's code has for `self` where it runs on the page's own thread. */
export interface StandInScope {
  onmessage?: (event: { data: Request }) => void;
  postMessage(reply: Reply): void;
  /** Settles once the page has had its turn; never, if the job has been cancelled. */
  giveWay(): Promise<void>;
}
