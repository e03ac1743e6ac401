import { version } from "../../package.json";
import { InputError, messageOf } from "../graph/errors";
import { printable } from "../graph/words";
import { readRequest } from "./arguments";
import { helpText } from "./help";
import { rank } from "./rank";
import { serve } from "./serve";
import { EXIT, type Surroundings } from "./surroundings";

/** Returns the exit status. A server goes on running after it. */
export async function runCommand(args: string[], surroundings: Surroundings): Promise<number> {
  try {
    const request = readRequest(args);
    if (request.action === "rank") return await rank(request, surroundings);
    // The others are loaded only when asked for, so that `rank` starts sooner.
    if (request.action === "match") return await (await import("./match")).match(request, surroundings);
    if (request.action === "advise") return await (await import("./advise")).advise(request, surroundings);
    if (request.action === "check") return await (await import("./check")).check(request, surroundings);
    if (request.action === "serve") await serve(request, surroundings);
    else surroundings.print(request.action === "help" ? helpText() : version);
    return EXIT.done;
  } catch (error) {
    const lead = error instanceof InputError ? "" : "The command failed: ";
    surroundings.warn(printable(lead + messageOf(error)));
    return EXIT.badInput;
  }
}
