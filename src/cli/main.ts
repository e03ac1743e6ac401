import { runCommand } from "./command";

// A reader that has seen enough, as `head` does, closes the pipe. That is no fault.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    if (stream === process.stdout) process.stderr.write(`The output cannot be written (${error.code}).\n`);
    process.exit(2);
  });
}

process.exitCode = await runCommand(process.argv.slice(2), {
  input: () => process.stdin,
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
  page: new URL("index.html", import.meta.url),
});
