import { once } from "node:events";
import { readdir, readFile } from "node:fs/promises";
import type { RequestListener, Server } from "node:http";
import type { AddressInfo } from "node:net";
import { networkInterfaces } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError, messageOf } from "../graph/errors";
import { shortened } from "../graph/words";
import type { ServeRequest } from "./arguments";
import { openBrowser } from "./openBrowser";
import type { Surroundings } from "./surroundings";

export const USUAL_PORT = 8585;
const PORTS_TRIED = 100;

export async function serve({ port, host, open }: ServeRequest, surroundings: Surroundings): Promise<Server> {
  const page = await readFile(surroundings.page).catch(() => {
    throw new InputError("The page, index.html, is missing from beside the command: run npm run build.");
  });
  // Loaded only here, since that would slow the start of every other command.
  const { createServer } = await import("node:http");
  const server = createServer(answerWith(page, await companionsOf(surroundings.page)));
  await listen(server, host, port);

  const [own, ...shared] = addressesOf(server.address() as AddressInfo);
  surroundings.print(`PageRank Explorer is at ${own}`);
  for (const address of shared) surroundings.print(`Others on your network can open ${address}`);
  surroundings.print("Press Ctrl+C to stop.");
  if (open) await openBrowser(own);
  return server;
}

/** The pictures and the sample files that lie beside the page, by their paths. The page needs none of them. */
async function companionsOf(page: URL | string): Promise<Map<string, Buffer>> {
  const folder = dirname(typeof page === "string" ? page : fileURLToPath(page));
  const samples = await readdir(join(folder, "samples")).catch(() => []);
  const companions = new Map<string, Buffer>();
  for (const name of ["icon.png", "preview.png", ...samples.map((sample) => `samples/${sample}`)]) {
    const bytes = await readFile(join(folder, name)).catch(() => undefined);
    if (bytes) companions.set(`/${name}`, bytes);
  }
  return companions;
}

/** No request ever names a file: all that is served was read at the start. */
function answerWith(page: Buffer, companions: ReadonlyMap<string, Buffer>): RequestListener {
  return ({ method, url = "" }, response) => {
    const [path] = url.split("?");
    const body = path === "/" || path === "/index.html" ? page : companions.get(path);
    if (method !== "GET" && method !== "HEAD") {
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } else if (body) {
      response.writeHead(200, {
        "Content-Type": path.endsWith(".png")
          ? "image/png"
          : `text/${body === page ? "html" : "plain"}; charset=utf-8`,
        "Content-Length": body.length,
        "Cache-Control": "no-cache",
        "X-Content-Type-Options": "nosniff",
      });
      response.end(body);
    } else {
      response
        .writeHead(404, { "Content-Type": "text/plain; charset=utf-8" })
        .end("Not found. The page is at /\n");
    }
  };
}

async function listen(server: Server, host: string, asked: number | undefined): Promise<void> {
  for (let port = asked ?? USUAL_PORT; ; port++) {
    try {
      await once(server.listen(port, host), "listening");
      return;
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows refuses the ports that it has reserved with EACCES.
      const isTaken = code === "EADDRINUSE" || code === "EACCES";
      if (isTaken && asked === undefined && port < USUAL_PORT + PORTS_TRIED) continue;
      if (!isTaken)
        throw new InputError(
          `The page cannot be served on "${shortened(host)}" (${code ?? messageOf(error)}): give --host an address of this computer.`,
        );
      const state = code === "EACCES" ? "is not open to this user" : "is in use";
      throw new InputError(`Port ${port} ${state}: choose another with --port.`);
    }
  }
}

/** The address for this computer, then any for others on its networks. */
export function addressesOf({ address, port }: AddressInfo, interfaces = networkInterfaces): string[] {
  const url = (host: string): string => `http://${host.includes(":") ? `[${host}]` : host}:${port}/`;
  if (address !== "0.0.0.0" && address !== "::") return [url(address)];
  const outward = Object.values(interfaces())
    .flatMap((entries) => entries ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal);
  return [url("127.0.0.1"), ...outward.map((entry) => url(entry.address))];
}
