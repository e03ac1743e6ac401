// The worker: does one job at a time, from start to end.
import type { Graph } from "../graph/graph";
import type { JobName } from "./jobs";
import { streamRuns } from "./jobs/runs";
import { failure, graphIn, type Emit, type Reply, type Request, type StandInScope } from "./protocol";

/** Where this runs on the page's own thread, a job that yields gives way after this long. */
const SLICE_MS = 12;

let heldGraph: Graph | undefined;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

const isGenerator = (value: unknown): value is Generator => Object(value)[Symbol.toStringTag] === "Generator";

async function finish(work: Generator, giveWay?: () => Promise<void>): Promise<unknown> {
  for (let due = performance.now() + SLICE_MS; ;) {
    const { done, value } = work.next();
    if (done) return value;
    if (!giveWay || performance.now() < due) continue;
    await giveWay();
    due = performance.now() + SLICE_MS;
  }
}

/** The page's first ranks wait for one job, so the others are evaluated only once one of them is wanted. */
const jobNamed = async (name: JobName): Promise<unknown> =>
  name === "streamRuns" ? streamRuns : (await import("./jobs")).JOBS[name];

self.onmessage = async ({ data: { job, input, sameGraph } }: MessageEvent<Request>): Promise<void> => {
  heldGraph = input.graph ?? heldGraph;
  try {
    const work = (await jobNamed(job as JobName)) as (input: object, emit: Emit<unknown>) => unknown;
    const begun = work(sameGraph ? { ...input, graph: heldGraph } : input, (part, transfer) =>
      reply({ kind: "part", part }, transfer),
    );
    const result = isGenerator(begun)
      ? await finish(begun, (self as unknown as Partial<StandInScope>).giveWay)
      : await begun;
    heldGraph = graphIn(result) ?? heldGraph;
    reply({ kind: "result", result });
  } catch (error) {
    reply(failure(error));
  }
};

reply({ kind: "ready" });
