import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { afterAll } from "vitest";
import { runCommand } from "../../src/cli/command";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pagerank-explorer-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Surroundings that keep what is printed. `input` is text, or chunks of bytes. */
export function standIn(input = "", page = "") {
  const said = { out: "", errors: [] };
  const surroundings = {
    input: () => Readable.from(typeof input === "string" ? [Buffer.from(input)] : input),
    print: (text) => (said.out += `${text}\n`),
    warn: (text) => said.errors.push(text),
    page,
  };
  return { said, surroundings };
}

export async function command(args, input?) {
  const { said, surroundings } = standIn(input);
  const exit = await runCommand(args, surroundings);
  return { exit, ...said };
}
