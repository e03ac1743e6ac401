// The worker's side of the door: does one job at a time, from start to end.
import { InputError, messageOf } from "../graph/errors";
import type { Graph } from "../graph/graph";
import { JOBS } from "./jobs";
import { graphIn, type Emit, type Reply, type Request } from "./protocol";

let heldGraph: Graph | undefined;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

self.onmessage = ({ data: { job, input, sameGraph } }: MessageEvent<Request>): void => {
  heldGraph = input.graph ?? heldGraph;
  const work = JOBS[job as keyof typeof JOBS] as (input: object, emit: Emit<unknown>) => unknown;
  try {
    const result = work(sameGraph ? { ...input, graph: heldGraph } : input, (part, transfer) =>
      reply({ kind: "part", part }, transfer),
    );
    heldGraph = graphIn(result) ?? heldGraph;
    reply({ kind: "result", result });
  } catch (error) {
    const ofInput = error instanceof InputError;
    reply({ kind: "error", message: messageOf(error), line: ofInput ? error.line : undefined, ofInput });
  }
};
