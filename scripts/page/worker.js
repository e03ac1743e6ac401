// A build plugin. Vite would bundle the worker apart, with its own copy of the engine. This makes it one more chunk.
const SUFFIX = "?worker&inline";

export const WORKER_CHUNK = "worker.js";

/** What an import with the suffix gives. Where workers are barred, the page runs `code` itself. */
const MODULE = `
export const { code } = __workers;
export default function () {
  return __workers.take();
}`;

export function workerFromChunks() {
  return {
    name: "worker-from-chunks",
    apply: "build",
    enforce: "pre",
    async resolveId(source, importer) {
      if (!source.endsWith(SUFFIX)) return undefined;
      const { id } = await this.resolve(source.slice(0, -SUFFIX.length), importer);
      this.emitFile({ type: "chunk", id, fileName: WORKER_CHUNK });
      return "\0worker";
    },
    load: (id) => (id === "\0worker" ? MODULE : undefined),
  };
}
