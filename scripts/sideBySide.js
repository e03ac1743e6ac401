// Runs the commands that it is given at once, prints each one's output whole, and fails if any of them does.
import { exec } from "node:child_process";

for (const command of process.argv.slice(2)) {
  exec(command, { maxBuffer: Infinity }, (failure, output, errors) => {
    process.stdout.write(`${failure ? "Failed" : "Passed"}: ${command}\n${output}${errors}`);
    if (failure) process.exitCode = 1;
  });
}
