// The worker's client: the page's one way to everything that takes time. Jobs are plain synchronous functions, so
// the way to cancel a long one is to end its worker; a new worker is started when one is next needed.
import { InputError } from "../graph/errors";
import { linkCount, type Graph } from "../graph/graph";
import type { AskOptions } from "./ask";
import { mayHoldBlobs, withBytes } from "./blobs";
import type { JobInput, JobName, JobResult } from "./jobs";
import { failure, graphIn, type Reply, type Request } from "./protocol";
import { StandIn } from "./standIn";
import JobWorker from "./worker?worker&inline";

const MOST_WORKERS = 4;

/** A cancelled job gets this long to end by itself, which is cheaper than a new worker. */
const GRACE_MS = 120;

/** A copy of a graph with this many links costs so much that a job first waits for the worker that has one. */
const COSTLY_LINKS = 100_000;
const PATIENCE_MS = 1000;

interface Task {
  readonly job: JobName;
  readonly input: Request["input"];
  readonly signal?: AbortSignal;
  readonly onPart?: (part: never) => void;
  readonly resolve: (result: never) => void;
  readonly reject: (error: unknown) => void;
  patient?: boolean;
}

interface Slot {
  readonly worker: Worker | StandIn;
  task?: Task;
  graph?: Graph;
}

const slots = new Set<Slot>();
let waiting: Task[] = [];
/** Whether workers run here, once one has been tried. */
let workersRun: boolean | undefined;

export function ask<Name extends JobName>(
  job: Name,
  input: JobInput<Name>,
  { signal, onPart }: AskOptions<Name> = {},
): Promise<JobResult<Name>> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const task: Task = { job, input: input as Task["input"], signal, onPart, resolve, reject };
    signal?.addEventListener("abort", () => cancel(task), { once: true });
    if (task.input.graph && linkCount(task.input.graph) >= COSTLY_LINKS) bePatient(task);
    waiting.push(task);
    startWaiting();
  });
}

function bePatient(task: Task): void {
  task.patient = true;
  setTimeout(() => {
    task.patient = false;
    startWaiting();
  }, PATIENCE_MS);
}

function cancel(task: Task): void {
  task.reject(task.signal?.reason);
  waiting = waiting.filter((other) => other !== task);
  const slot = [...slots].find((each) => each.task === task);
  if (slot) setTimeout(() => slot.task === task && close(slot), GRACE_MS);
}

function startWaiting(): void {
  for (const task of waiting) {
    const slot = slotFor(task);
    if (!slot) continue;
    waiting = waiting.filter((other) => other !== task);
    slot.task = task;
    send(slot, task);
  }
}

function send(slot: Slot, task: Task): void {
  const { graph, ...rest } = task.input;
  const sameGraph = graph !== undefined && graph === slot.graph;
  slot.graph = graph ?? slot.graph;
  const request: Request = { job: task.job, input: sameGraph ? rest : task.input, sameGraph };
  if (!mayHoldBlobs(rest)) return slot.worker.postMessage(request, []);
  withBytes(rest).then(
    ([read, buffers]) =>
      slot.task === task &&
      slot.worker.postMessage({ ...request, input: { ...request.input, ...read } }, buffers),
    (error: unknown) => slot.task === task && receive(slot, failure(error)),
  );
}

function slotFor({ input, patient }: Task): Slot | undefined {
  const holders = [...slots].filter((slot) => slot.graph === input.graph);
  const isIdle = (slot: Slot): boolean => !slot.task;
  if (patient && holders.length > 0) return holders.find(isIdle);
  const idle = [...holders, ...slots].find(isIdle);
  if (idle) return idle;
  const oneIsAboutToEnd = [...slots].some((slot) => slot.task?.signal?.aborted);
  return oneIsAboutToEnd || slots.size >= MOST_WORKERS ? undefined : open();
}

function open(): Slot {
  const worker = workersRun === false ? undefined : startWorker();
  const slot: Slot = { worker: worker ?? new StandIn((reply) => receive(slot, reply)) };
  slots.add(slot);
  if (!worker) return slot;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    workersRun = true;
    receive(slot, data);
  };
  worker.onerror = worker.onmessageerror = (event: Event) => {
    event.preventDefault();
    workersRun ??= false;
    if (workersRun)
      slot.task?.reject(
        new Error("The background worker stopped, perhaps for lack of memory. Your graph is unchanged."),
      );
    else if (slot.task && !slot.task.signal?.aborted) waiting.push(slot.task);
    close(slot);
  };
  return slot;
}

/** Some browsers refuse a barred worker at once, and others with an error event. */
function startWorker(): Worker | undefined {
  try {
    return new JobWorker();
  } catch {
    workersRun ??= false;
    return undefined;
  }
}

function close(slot: Slot): void {
  slot.worker.terminate();
  slot.task = undefined;
  slots.delete(slot);
  startWaiting();
}

function receive(slot: Slot, reply: Reply): void {
  const { task } = slot;
  if (!task || reply.kind === "ready") return;
  if (reply.kind === "part") {
    if (!task.signal?.aborted) task.onPart?.(reply.part as never);
    return;
  }
  slot.task = undefined;
  if (reply.kind === "result") {
    slot.graph = graphIn(reply.result) ?? slot.graph;
    task.resolve(reply.result as never);
  } else {
    // A graph that was refused on its way in is not held.
    slot.graph = undefined;
    task.reject(
      reply.code ? new InputError(reply.message, reply.line, reply.code) : new Error(reply.message),
    );
  }
  startWaiting();
}
