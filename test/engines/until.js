import { setTimeout } from "node:timers/promises";

const PATIENCE_MS = 60_000;

/** Asks until the answer is truthy, and gives it. */
export async function until(what, ask) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await setTimeout(100)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting until ${what}.`);
}
