// Where a host's content policy bars workers, the worker's own code runs on the page's thread, as an inline script.
import { InputError } from "../graph/errors";
import { linkCount, nodeCount } from "../graph/graph";
import { STAND_IN_LIMITS } from "../graph/limits";
import { formatCount } from "../graph/words";
import { failure, graphIn, type Reply, type Request, type StandInScope } from "./protocol";
import * as bundled from "./worker?worker&inline";

type Start = (self: StandInScope) => void;

let start: Start | undefined;

/** The page's policy allows inline scripts but not `eval`. The build exports the code that Vite has inlined. */
function compile(): Start {
  const script: HTMLScriptElement & { start?: Start } = document.createElement("script");
  script.textContent = `document.currentScript.start = function (self) {${(bundled as { code?: string }).code}\n}`;
  document.head.append(script);
  script.remove();
  if (!script.start)
    throw new Error(
      "This site's content policy bars both workers and inline scripts, so nothing can be ranked here.",
    );
  return script.start;
}

const TOO_BIG = `This site bars background workers, so the page takes at most ${formatCount(STAND_IN_LIMITS.links)} nodes or links, and files of ${STAND_IN_LIMITS.bytes / 2 ** 20} MB. Save the page and open it from disk for more.`;

function isTooBig(message: unknown): boolean {
  const graph = graphIn(message);
  const { size } = (message ?? {}) as { size?: { nodes?: number; links?: number } };
  const counts = graph?.starts ? [nodeCount(graph), linkCount(graph)] : [size?.nodes ?? 0, size?.links ?? 0];
  return Math.max(...counts) > STAND_IN_LIMITS.links;
}

/** As much of a Worker as the client uses. */
export class StandIn {
  private ended = false;
  private scope?: StandInScope;

  constructor(private readonly receive: (reply: Reply) => void) {}

  postMessage(request: Request, files: readonly ArrayBuffer[]): void {
    this.send(request, files).catch((error: unknown) => this.refuse(error));
  }

  terminate(): void {
    this.ended = true;
  }

  private async send(request: Request, files: readonly ArrayBuffer[]): Promise<void> {
    if (isTooBig(request.input) || files.some(({ byteLength }) => byteLength > STAND_IN_LIMITS.bytes))
      throw new InputError(TOO_BIG);
    await this.giveWay();
    if (!this.scope) {
      const scope = { postMessage: (reply: Reply) => this.answer(reply), giveWay: () => this.giveWay() };
      (start ??= compile())(scope);
      this.scope = scope;
    }
    this.scope.onmessage?.({ data: request });
  }

  private giveWay(): Promise<void> {
    return new Promise((resume) => setTimeout(() => this.ended || resume()));
  }

  private answer(reply: Reply): void {
    if (reply.kind === "result" && isTooBig(reply.result)) return this.refuse(new InputError(TOO_BIG));
    // A job goes on to change what it has sent.
    const copy = structuredClone(reply);
    queueMicrotask(() => this.ended || this.receive(copy));
  }

  private refuse(error: unknown): void {
    if (!this.ended) this.receive(failure(error));
  }
}
